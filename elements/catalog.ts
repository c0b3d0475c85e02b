import { MOTIONS, PRESETS } from '../src/formats/presets/index.ts';
import { NAMES } from '../src/modules/generated/names.ts';
import { allPacks } from '../src/modules/registry/all.ts';
import { addPack, findFamily, modulesOf } from '../src/modules/registry/registry.ts';
import type { Parameter, ParameterTable } from '../src/values/parameter.ts';
import { parseValue as parse } from '../src/values/parse.ts';
import { split } from '../src/values/split.ts';
import { splitStop } from '../src/values/stops.ts';
import type { Parsed } from '../src/values/value.ts';
import { rendererParameters, systemParameters } from './system/parameters.ts';

export type { Parameter, ParameterTable, Parsed };
export type { KeywordParameter, NumberParameter, TextureParameter } from '../src/values/parameter.ts';
export type { Easing, Quantity, Stop, Value } from '../src/values/value.ts';
export { ease } from '../src/values/easing.ts';
export { kebabCase } from '../src/values/names.ts';
export { didYouMean } from '../src/values/suggest.ts';

/** What an editor needs to know of an element. Parameters go by their property names. */
export interface ElementInfo {
  readonly tag: string;
  /** The parameter that names its module: `type`, `shape` or `mode`. */
  readonly selector?: string;
  /** Those that it always has, the selector among them. */
  readonly parameters: ParameterTable;
  /** What the selector can name, and the parameters that each adds. */
  readonly modules: readonly { readonly name: string; readonly help: string; readonly parameters: ParameterTable }[];
}

const EVERY_CHILD: ParameterTable = {
  media: { kind: 'text', help: "A media query. It is switched off while that doesn't match." },
  disabled: { kind: 'boolean', help: 'Switches it off, and keeps it in the markup.' },
};
const OWN_TABLES: Record<string, ParameterTable> = {
  'particle-system': systemParameters,
  'particle-renderer': rendererParameters,
};

/** The names of the built-in elements. */
export const tags: readonly string[] = Object.keys(NAMES);

/** The markup of each built-in preset. A motion is made to be fired at a point. */
export const presets: readonly { readonly name: string; readonly markup: string; readonly isMotion: boolean }[] =
  Object.entries(PRESETS).map(([name, markup]) => ({ name, markup, isMotion: name in MOTIONS }));

/** An element's parameter tables, with the modules that users have defined so far. Undefined where it isn't ours. */
export function describeElement(tag: string): ElementInfo | undefined {
  if (Object.hasOwn(OWN_TABLES, tag)) return { tag, parameters: OWN_TABLES[tag], modules: [] };
  allPacks.forEach(addPack);
  const family = findFamily(tag);
  if (!family) return undefined;
  const modules = modulesOf(tag).map(({ name, help = '', params = {} }) => ({ name, help, parameters: params }));
  const { selector, params } = family;
  // An element with no selector has one module, whose parameters always apply.
  if (!selector) return { tag, parameters: { ...params, ...modules[0]?.parameters, ...EVERY_CHILD }, modules: [] };
  const options = modules.map(({ name }) => name);
  const choice: Parameter = { kind: 'keyword', options, default: family.default, help: `Which ${selector} it is.` };
  return { tag, selector, parameters: { [selector]: choice, ...params, ...EVERY_CHILD }, modules };
}

/** Parses a value as an element would, or throws an error that says what is expected. */
export function parseValue<P extends Parameter>(parameter: P, input: unknown): Parsed[P['kind']] {
  const value = parse(parameter, input, globalThis.CSS && ((css) => CSS.supports('color', css)));
  if (parameter.kind === 'text') parameter.check?.(value as string);
  return value;
}

/** An end of a range, an option, a component or a stop, as it was typed. Only a stop has a position and an easing. */
export interface WrittenPart {
  readonly value: string;
  readonly at?: string;
  readonly easing?: string;
}

/** The outermost level of a value's text. What is in brackets counts as a constant. */
export interface WrittenValue {
  readonly form: 'constant' | 'range' | 'choice' | 'curve' | 'expression' | 'vector';
  readonly parts: readonly WrittenPart[];
  /** Its `$name`. */
  readonly shared?: string;
}

const SEPARATORS = { curve: ' -> ', choice: ' | ', range: '..', vector: ', ', constant: '', expression: '' };

/** Takes a value's text apart, so that one part can be changed and the rest kept. Throws as `parseValue` does. */
export function splitValue(parameter: Parameter, text: string): WrittenValue {
  const parsed = parseValue(parameter, text);
  if (typeof parsed !== 'object') return { form: 'constant', parts: [{ value: text }] };
  const { form, shared } = 'form' in parsed ? parsed : ({ form: 'vector', shared: undefined } as const);
  const end = shared ? text.lastIndexOf('$') : text.length;
  const body = text.slice(0, end).trim();
  const texts = SEPARATORS[form] ? split(body, SEPARATORS[form].trim(), body.length) : [body];
  return {
    form: SEPARATORS[form] && texts.length === 1 ? 'constant' : form,
    parts: texts.map((value) => (form === 'curve' && texts.length > 1 ? (splitStop(value) as WrittenPart) : { value })),
    shared: shared && text.slice(end).trim(),
  };
}

/** The reverse of `splitValue`. */
export function joinValue({ form, parts, shared }: WrittenValue): string {
  const words = (...list: (string | undefined)[]): string => list.filter(Boolean).join(' ');
  return words(
    parts.map(({ value, at, easing }) => words(value, at && `@${at}`, easing)).join(SEPARATORS[form]),
    shared,
  );
}
