// Storybook imports this too, so it uses nothing of Node's.
import { describeElement } from '../../elements/catalog.ts';
import { findFamily, modulesOf } from '../../src/modules/registry/registry.ts';

/**
 * The tables of an element. `shared` is the one that always applies, `modules` are those that its
 * selector can name, and `meanings` maps each property name to the `{ parameter, module }` pairs that define it.
 */
export function tablesOf(tag) {
  const { parameters, selector } = describeElement(tag);
  const family = findFamily(tag);
  // A user's module may add a name.
  const shared = { ...parameters, ...(selector && { [selector]: { ...parameters[selector], open: true } }) };
  const modules = selector ? modulesOf(tag) : [];
  const meanings = new Map();
  for (const module of [undefined, ...modules]) {
    for (const [name, parameter] of Object.entries(module ? (module.params ?? {}) : shared)) {
      meanings.set(name, [...(meanings.get(name) ?? []), { parameter, module }]);
    }
  }
  return { tag, family, shared, modules, meanings };
}
