import { rendererParameters, systemParameters } from '../../elements/system/parameters.ts';
import { allPacks } from '../../src/modules/all.ts';

const pascalCase = (tag) => tag.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());

const DISABLED = { kind: 'boolean', help: 'Switches it off, and keeps it in the markup.' };

function describeChild(family) {
  const modules = allPacks.flatMap((pack) => pack.modules).filter((module) => module.element === family.element);
  const selector = family.selector && {
    [family.selector]: {
      kind: 'keyword',
      options: modules.map((module) => module.name),
      default: family.default,
      open: true,
      help: 'Which module it is.',
    },
  };
  return { tag: family.element, family, modules, shared: { ...selector, ...family.params, disabled: DISABLED } };
}

/**
 * Every element: `shared` is the table that all its modules have, and `parameters` maps each property name to the
 * `{ parameter, module }` pairs that give it a meaning.
 */
export const elements = [
  { tag: 'particle-renderer', modules: [], shared: rendererParameters },
  { tag: 'particle-system', modules: [], shared: systemParameters },
  ...allPacks.flatMap((pack) => pack.families ?? []).map(describeChild),
].map((element) => {
  const parameters = new Map();
  for (const module of [undefined, ...element.modules]) {
    for (const [name, parameter] of Object.entries(module ? (module.params ?? {}) : element.shared)) {
      parameters.set(name, [...(parameters.get(name) ?? []), { parameter, module }]);
    }
  }
  return { ...element, className: pascalCase(element.tag), parameters };
});
