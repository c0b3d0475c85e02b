import { hasTag, isElement, isText } from './nodes.ts';
import { PartElement } from './part-element.ts';

/** Stands for a `<br>` while white space is collapsed. */
export const BREAK = '\u2028';

function contentOf(node: Node): string {
  if (isText(node)) return node.data;
  if (hasTag(node, 'br')) return BREAK;
  if (hasTag(node, 'slot')) return node.assignedNodes({ flatten: true }).map(contentOf).join('');
  if (!isElement(node) || node instanceof PartElement || node.matches('script, style')) return '';
  return wordsIn(node);
}

/** The text inside an element as it was written, through slots, without that of our own elements. */
export const wordsIn = (element: Element): string => [...element.childNodes].map(contentOf).join('');
