// Storybook imports this too, so it uses nothing of Node's.
import { allPacks } from '../../src/modules/all.ts';

const DISABLED = { kind: 'boolean', help: 'Switches it off, and keeps it in the markup.' };

const MEDIA = { kind: 'text', help: "A media query. It is switched off while that doesn't match." };

export const families = allPacks.flatMap((pack) => pack.families ?? []);

function sharedTable(family, modules) {
  const selector = family.selector && {
    [family.selector]: {
      kind: 'keyword',
      options: modules.map((module) => module.name),
      default: family.default,
      open: true,
      help: `Which ${family.selector} it is.`,
    },
  };
  // An element with no selector has one module, whose parameters always apply.
  return { ...selector, ...family.params, ...(selector ? {} : modules[0]?.params), media: MEDIA, disabled: DISABLED };
}

/**
 * The tables of an instance of an element. `shared` is the one that always applies, `modules` are those that its
 * selector can name, and `meanings` maps each property name to the `{ parameter, module }` pairs that define it.
 */
export function tablesOf(element) {
  const { tag } = element.constructor;
  const family = families.find((candidate) => candidate.element === tag);
  const members = allPacks.flatMap((pack) => pack.modules).filter((module) => module.element === tag);
  const shared = family ? sharedTable(family, members) : element.settings.table;
  const modules = family?.selector ? members : [];
  const meanings = new Map();
  for (const module of [undefined, ...modules]) {
    for (const [name, parameter] of Object.entries(module ? (module.params ?? {}) : shared)) {
      meanings.set(name, [...(meanings.get(name) ?? []), { parameter, module }]);
    }
  }
  return { tag, family, shared, modules, meanings };
}
