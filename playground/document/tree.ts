import type { EffectNode } from 'particle-elements/formats';

export type Attributes = Readonly<Record<string, string>>;

/** An element of the effect. A tree is never changed: each edit gives a new one, which shares the rest. */
export interface TreeNode extends EffectNode {
  /** Stays the same through edits, and ties it to its element in the preview. */
  readonly id: number;
  readonly attributes: Attributes;
  readonly children: readonly TreeNode[];
}

let lastId = 0;

/** A copy with new ids. */
export const grow = (node: EffectNode): TreeNode => ({
  ...node,
  id: ++lastId,
  attributes: node.attributes ?? {},
  children: (node.children ?? []).map(grow),
});

/** A node and all inside it, in document order. */
export const flatten = (node: TreeNode): TreeNode[] => [node, ...node.children.flatMap(flatten)];

/** The nodes from the root down to the one with this id. Empty where there is none. */
export function pathTo(node: TreeNode, id: number): TreeNode[] {
  if (node.id === id) return [node];
  for (const child of node.children) {
    const path = pathTo(child, id);
    if (path.length) return [node, ...path];
  }
  return [];
}

export function change(root: TreeNode, id: number, edit: (node: TreeNode) => TreeNode): TreeNode {
  if (root.id === id) return edit(root);
  const children = root.children.map((child) => change(child, id, edit));
  return children.every((child, i) => child === root.children[i]) ? root : { ...root, children };
}

/** `null` removes an attribute. */
export const withAttributes = (root: TreeNode, id: number, values: Record<string, string | null>): TreeNode =>
  change(root, id, (node) => {
    if (Object.entries(values).every(([name, value]) => (node.attributes[name] ?? null) === value)) return node;
    const entries = Object.entries({ ...node.attributes, ...values }).filter(([, value]) => value !== null);
    return { ...node, attributes: Object.fromEntries(entries) as Attributes };
  });

export const insert = (root: TreeNode, parent: number, node: TreeNode, index = Infinity): TreeNode =>
  change(root, parent, (it) => ({ ...it, children: it.children.toSpliced(index, 0, node) }));

export function remove(root: TreeNode, id: number): TreeNode {
  const parent = pathTo(root, id).at(-2);
  if (!parent) return root;
  return change(root, parent.id, (it) => ({ ...it, children: it.children.filter((child) => child.id !== id) }));
}

/** Where a node goes: before the child that is at `index` now. */
export interface Slot {
  readonly parent: number;
  readonly index: number;
}

/** Gives the same tree where nothing would change, or where the slot is inside the node itself. */
export function move(root: TreeNode, id: number, { parent, index }: Slot): TreeNode {
  const [node, target] = [pathTo(root, id).at(-1), pathTo(root, parent)];
  if (!node || !target.length || target.includes(node)) return root;
  const from = target.at(-1)!.children.indexOf(node);
  const to = from >= 0 && from < index ? index - 1 : index;
  return to === from ? root : insert(remove(root, id), parent, node, to);
}

const sharedAttributes = (a: TreeNode, b: EffectNode): number =>
  Object.entries(b.attributes ?? {}).filter(([name, value]) => a.attributes[name] === value).length;

const isSame = (a: TreeNode, b: EffectNode): boolean => {
  const count = Object.keys(a.attributes).length;
  return count === Object.keys(b.attributes ?? {}).length && count === sharedAttributes(a, b);
};

/** `next`, with the ids of the nodes of `old` that it most resembles, so that typing markup restarts nothing. */
export function adopt(old: TreeNode, next: EffectNode): TreeNode {
  const free = new Set(old.children);
  const take = (node: EffectNode, fits: (candidate: TreeNode) => boolean): TreeNode | undefined => {
    let best: TreeNode | undefined;
    for (const candidate of free) {
      if (candidate.tag !== node.tag || !fits(candidate)) continue;
      if (!best || sharedAttributes(candidate, node) > sharedAttributes(best, node)) best = candidate;
    }
    if (best) free.delete(best);
    return best;
  };
  const nodes = next.children ?? [];
  const unchanged = nodes.map((node) => take(node, (candidate) => isSame(candidate, node)));
  const children = nodes.map((node, i) => {
    const match = unchanged[i] ?? take(node, () => true);
    return match ? adopt(match, node) : grow(node);
  });
  // Markup has no place for joints.
  return {
    ...(old.joints && { joints: old.joints }),
    ...next,
    id: old.id,
    attributes: next.attributes ?? {},
    children,
  };
}

/** The node as a file holds it, with each attribute's value passed through `spell`. */
export function plain(node: EffectNode, spell = (_name: string, value: string): string => value): EffectNode {
  const { tag, attributes = {}, children = [], text, joints } = node;
  return {
    tag,
    attributes: Object.fromEntries(Object.entries(attributes).map(([name, value]) => [name, spell(name, value)])),
    ...(text && { text }),
    ...(children.length && { children: children.map((child) => plain(child, spell)) }),
    ...(joints?.length && { joints }),
  };
}
