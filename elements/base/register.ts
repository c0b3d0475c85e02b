import type { ParameterElement } from './parameter-element.ts';

export type ElementClass = (new () => ParameterElement) & { readonly tag: string };

/** Marks our classes, across copies of the library. */
const OURS = Symbol.for('particle-elements');

const names = new Map<ElementClass, string>();

/** Registers a class under its tag, after a prefix if one is given. A name that is taken is left as it is. */
export function register(Class: ElementClass, prefix?: string): void {
  if (typeof customElements === 'undefined') return;
  const name = prefix ? `${prefix}-${Class.tag}` : Class.tag;
  const taken = customElements.get(name);
  if (taken) {
    if (!(OURS in taken))
      console.warn(`particle-elements: <${name}> is taken. Call defineElements({ prefix }) to use other names.`);
    return;
  }
  // A class can have one name only.
  const Defined = names.has(Class) ? class extends (Class as unknown as typeof HTMLElement) {} : Class;
  if (Defined === Class) names.set(Class, name);
  customElements.define(name, Object.assign(Defined, { [OURS]: true }));
}

/** Makes an element of a class, which gets a name of some kind if it has none. */
export function create(Class: ElementClass): ParameterElement {
  if (!customElements.get(Class.tag)) register(Class);
  for (let n = 1; !names.has(Class); n++) if (!customElements.get(`x${n}-${Class.tag}`)) register(Class, `x${n}`);
  return new Class();
}
