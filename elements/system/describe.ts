import type { EffectNode } from '../../src/formats/effect/effect-file.ts';
import type { Part } from '../../src/modules/base/part.ts';
import { hasTag } from '../base/nodes.ts';
import { PartElement } from '../base/part-element.ts';
import { BREAK, wordsIn } from '../base/words.ts';

/** An image effect round a picture of the page belongs to the page, not to the system that it is in. */
export const isOfEffect = (node: Node): node is PartElement =>
  node instanceof PartElement &&
  (node.enginePart.element !== 'particle-effect' || [...node.children].every((child) => child instanceof PartElement));

/** The outermost of our elements among some nodes, through slots and other elements. Another system keeps its own. */
export const partsAmong = (nodes: Iterable<Element>): PartElement[] =>
  [...nodes].flatMap((node) =>
    isOfEffect(node)
      ? node
      : 'flush' in node
        ? []
        : partsAmong(
            hasTag(node, 'slot') ? node.assignedElements({ flatten: true }) : (node.shadowRoot ?? node).children,
          ),
  );

const wordsOf = (element: Element): string =>
  wordsIn(element)
    .replace(/[ \t\r\n]+/g, ' ')
    .replaceAll(BREAK, '\n')
    .trim();

export function describe(element: PartElement): EffectNode {
  const tag = element.enginePart.element;
  const attributes = element.savedAttributes();
  if (Reflect.get(element, 'disabled')) attributes.disabled = '';
  for (const name of ['id', 'class', 'hidden'])
    if (element.hasAttribute(name)) attributes[name] = element.getAttribute(name)!;
  const children = partsAmong(element.children).map(describe);
  const text = tag === 'text-layer' && wordsOf(element);
  return { tag, attributes, ...(text && { text }), ...(children.length && { children }) };
}

/** The parts of some elements, in the order of the nodes that describe them. */
export const describedParts = (elements: readonly PartElement[]): Part[] =>
  elements.flatMap((element) => [element.enginePart, ...describedParts(partsAmong(element.children))]);
