import { isShadowRoot } from './nodes.ts';

/** The node that this one is rendered inside: through slots, and out of shadow roots. */
export const flatParent = (node: Node): Node | null =>
  (node as Element).assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host ?? null;

/** From the root down to the node itself. */
export function ancestry(node: Node): Node[] {
  const path: Node[] = [];
  for (let at: Node | null = node; at; at = flatParent(at)) path.unshift(at);
  return path;
}

/** Orders two ancestries as their nodes are rendered. What is in a shadow root comes before its host's children. */
export function compareAncestries(a: readonly Node[], b: readonly Node[]): number {
  let depth = 0;
  while (depth < a.length && a[depth] === b[depth]) depth++;
  if (!a[depth] || !b[depth]) return a.length - b.length;
  if (a[depth].parentNode !== b[depth].parentNode) return isShadowRoot(a[depth]) ? -1 : 1;
  return a[depth].compareDocumentPosition(b[depth]) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

/** The matches of a selector in the nearest tree that has any: the element's own, then those round it. */
export function queryOutwards(from: Element, selector: string): Element[] {
  for (let root = from.getRootNode(); ; root = (root as ShadowRoot).host.getRootNode()) {
    const found = (root as ParentNode).querySelectorAll(selector);
    if (found.length || !isShadowRoot(root)) return [...found];
  }
}
