import { propertiesOf, type EffectContent, type EffectNode } from '../../src/formats/effect/effect-file.ts';
import { findPreset } from '../../src/formats/find-preset.ts';
import { didYouMean } from '../../src/values/suggest.ts';
import { PartElement } from '../base/part-element.ts';
import { create } from '../base/register.ts';
import { CHILDREN } from '../children.ts';

export function build({ tag, attributes = {}, children = [], text }: EffectNode): PartElement {
  const Class = CHILDREN.find((candidate) => candidate.tag === tag);
  // A layer of the user's own is known by its name alone.
  const Own = customElements.get(tag);
  if (!Class && !(Own?.prototype instanceof PartElement)) {
    const tags = CHILDREN.map((candidate) => candidate.tag);
    throw new TypeError(`A preset can't hold <${tag.slice(0, 40)}>.${didYouMean(tag, tags)}`);
  }
  const element = (Class ? create(Class) : new Own!()) as PartElement;
  for (const [name, value] of Object.entries(attributes)) {
    // An attribute such as `onclick` would be script.
    if (name.startsWith('on') && name in HTMLElement.prototype)
      throw new TypeError(`A preset can't have ${name}, which would run as script. Remove that attribute.`);
    element.setAttribute(name, value);
  }
  if (text) element.innerText = text;
  element.append(...children.map(build));
  return element;
}

/** The elements of an effect, and what it says of the system round them, by property name. */
export interface BuiltEffect {
  readonly defaults: Record<string, string>;
  readonly elements: PartElement[];
  /** Called once they are in place. */
  readonly onUse?: () => void;
}

export const buildEffect = ({ attributes, children = [] }: EffectContent): BuiltEffect => ({
  defaults: propertiesOf(attributes),
  elements: children.map(build),
});

/** Throws for a name that is no preset's. */
export const buildPreset = (name: string): BuiltEffect => buildEffect(findPreset(name));

/** Some elements and ours inside them, each before its children. */
export const withDescendants = (elements: readonly Element[]): PartElement[] =>
  elements.flatMap((element) => [element, ...element.querySelectorAll('*')]).filter((it) => it instanceof PartElement);
