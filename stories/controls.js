import { tablesOf } from '../scripts/manifest/tables.js';
import { kebabCase } from '../src/values/names.ts';

/** A slider where the value is a plain number with a span to cover. Text takes the whole grammar. */
function controlOf({ kind, options, range, min, max, integer, single }, value) {
  if (kind === 'boolean') return { control: 'boolean', value: value !== undefined && value !== 'false' };
  if (kind === 'keyword') return { control: 'select', options, value };
  if (kind === 'color' && single) return { control: 'color', value };
  const [from, to] = range ?? [min, max];
  if (kind !== 'number' || ![from, to, Number(value)].every(Number.isFinite)) {
    return { control: 'text', value: value?.toString() };
  }
  const step = integer ? 1 : 10 ** Math.floor(Math.log10((to - from) / 100));
  return { control: { type: 'range', min: Math.min(from, value), max: Math.max(to, value), step }, value: +value };
}

/** The name of the module that an element's markup picks. */
export function moduleOf(element) {
  const { family } = tablesOf(element.localName);
  return (family?.selector && element.getAttribute(family.selector)) ?? family?.default;
}

/** A control for each attribute that an element has with its present module. */
export function controlsOf(element) {
  const { family, shared, modules } = tablesOf(element.localName);
  const module = modules.find(({ name }) => name === moduleOf(element));
  // Another module would need other controls, and has a story of its own.
  const parameters = Object.entries({ ...module?.params, ...shared }).filter(([name]) => name !== family?.selector);
  return parameters.map(([name, parameter]) => ({
    name: kebabCase(name),
    description: parameter.help + (parameter.unit ? ` In ${parameter.unit}.` : ''),
    ...controlOf(parameter, element.getAttribute(kebabCase(name)) ?? parameter.default),
  }));
}
