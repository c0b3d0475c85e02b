// Storybook imports this too, so it uses nothing of Node's.
import { describeElement } from '../../elements/catalog.ts';
import { allPacks } from '../../src/modules/all.ts';

export const families = allPacks.flatMap((pack) => pack.families ?? []);

/**
 * The tables of an instance of an element. `shared` is the one that always applies, `modules` are those that its
 * selector can name, and `meanings` maps each property name to the `{ parameter, module }` pairs that define it.
 */
export function tablesOf(element) {
  const { tag } = element.constructor;
  const family = families.find((candidate) => candidate.element === tag);
  const members = allPacks.flatMap((pack) => pack.modules).filter((module) => module.element === tag);
  const { parameters, selector } = describeElement(tag);
  // A user's module may add a name.
  const shared = { ...parameters, ...(selector && { [selector]: { ...parameters[selector], open: true } }) };
  const modules = family?.selector ? members : [];
  const meanings = new Map();
  for (const module of [undefined, ...modules]) {
    for (const [name, parameter] of Object.entries(module ? (module.params ?? {}) : shared)) {
      meanings.set(name, [...(meanings.get(name) ?? []), { parameter, module }]);
    }
  }
  return { tag, family, shared, modules, meanings };
}
