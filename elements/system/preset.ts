import { parseMarkup, type MarkupNode } from '../../src/formats/markup.ts';
import { PRESETS } from '../../src/formats/presets/index.ts';
import { camelCase } from '../../src/values/names.ts';
import { didYouMean } from '../../src/values/suggest.ts';
import { create } from '../base/register.ts';
import { CHILDREN } from '../children.ts';

export interface Preset {
  /** The system's own attributes, by property name. */
  readonly defaults: Record<string, string>;
  readonly elements: HTMLElement[];
}

function build({ tag, attributes, children }: MarkupNode): HTMLElement {
  const element = create(CHILDREN.find((Class) => Class.tag === tag)!);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children.map(build));
  return element;
}

/** Throws for a name that is no preset's. */
export function buildPreset(name: string): Preset {
  const key = name.toLowerCase();
  if (!Object.hasOwn(PRESETS, key)) {
    const names = Object.keys(PRESETS);
    throw new Error(`there is no such preset; expected one of ${names.join(', ')}.${didYouMean(key, names)}`);
  }
  const [{ attributes, children }] = parseMarkup(PRESETS[key]);
  return {
    defaults: Object.fromEntries(Object.entries(attributes).map(([attribute, value]) => [camelCase(attribute), value])),
    elements: children.map(build),
  };
}
