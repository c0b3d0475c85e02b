import { core } from '../../src/modules/registry/core.ts';
import { PRESETS } from '../../src/formats/presets/index.ts';

/** The forms that src/values/forms.ts reads. */
export const INPUT_TYPES = `
/** Any text. Unlike \`string\`, it leaves the names beside it for an editor to offer. */
export type AnyText = string & Record<never, never>;

/** A stop of a curve. \`at\` is from 0 to 1, and \`easing\` shapes the segment that arrives here. */
export interface CurveStop<T> {
  readonly value: T;
  readonly at?: number | string;
  readonly easing?: string;
}

/** A random value between two ends. */
export type RangeInput<T> = { readonly min: T; readonly max: T } | { readonly from: T; readonly to: T };

/** One value, a choice (an array or \`oneOf\`), a curve over a particle's life, or a nesting of these. */
export type Varying<T> =
  | T
  | readonly Varying<T>[]
  | { readonly oneOf: readonly Varying<T>[] }
  | { readonly curve: readonly (Varying<T> | CurveStop<Varying<T>>)[]; readonly easing?: string };

/** A number; text such as \`50%\`, \`1..2s\`, \`4 -> 0\` or \`= sin(time)\`; or the same as arrays and objects. */
export type NumberInput = Varying<number | string | RangeInput<number | string>>;

/** Text such as \`0, 980\`, or the two components. */
export type VectorInput =
  | string
  | readonly [x: NumberInput, y: NumberInput]
  | { readonly x: NumberInput; readonly y: NumberInput };

/** A CSS colour, or channels from 0 to 255 with an alpha from 0 to 1. */
export type SingleColor = string | { readonly r: number; readonly g: number; readonly b: number; readonly a?: number };

/** A colour; text such as \`red | gold -> transparent\`; or the same as arrays and objects. */
export type ColorInput = Varying<SingleColor | RangeInput<SingleColor>>;

/** A built-in look or an image's URL, or a choice or a curve of those. */
export type TextureInput<Name extends string = never> = Varying<Name | AnyText>;
`;

const quote = (name) => `'${name}'`;

/** Text that has more to it than its table can say. */
const TEXTS = {
  follow: ["'pointer'", 'AnyText', 'Element'],
  for: ['string', 'Element'],
  preset: [...Object.keys(PRESETS).map(quote), 'AnyText'],
};

const UNIONS = {
  number: ({ single }) => (single ? ['number', 'string'] : ['NumberInput']),
  vector: () => ['VectorInput'],
  color: ({ single }) => [single ? 'SingleColor' : 'ColorInput'],
  texture: ({ options }) => [options.length ? `TextureInput<${options.map(quote).join(' | ')}>` : 'TextureInput'],
  boolean: () => ['boolean'],
  keyword: ({ options, open }) => [...options.map(quote), ...(open ? ['AnyText'] : [])],
  text: (_, name) => TEXTS[name] ?? ['string'],
};

const join = (types) => [...new Set(types)].join(' | ');

function unionOf({ kind, ...parameter }, name) {
  if (!UNIONS[kind]) throw new Error(`"${name}" is of the kind "${kind}", for which ${import.meta.url} has no type.`);
  return UNIONS[kind](parameter, name);
}

/** Whether a property has a value from the start: its table needn't load, and has a default. */
function isAlwaysSet({ family, shared }, name) {
  const parameter = shared[name];
  const loaded = !family || core.families.includes(family) || name === 'disabled';
  return loaded && (parameter?.default !== undefined || parameter?.kind === 'boolean');
}

/** The TypeScript types that a property gives and takes, and the type of its attribute. */
export function typesOf(element, name) {
  const parameters = element.meanings.get(name).map(({ parameter }) => parameter);
  const types = parameters.flatMap((parameter) => unionOf(parameter, name));
  const texts = parameters.flatMap((parameter) =>
    ['boolean', 'keyword'].includes(parameter.kind) ? unionOf(parameter, name) : 'string',
  );
  return {
    get: join([...types, ...(isAlwaysSet(element, name) ? [] : ['undefined'])]),
    set: join([...types, ...(types.includes('boolean') ? ['string'] : []), 'null', 'undefined']),
    attribute: join(texts.map((type) => (type === 'AnyText' ? '(string & {})' : type))),
  };
}

/** The parameters whose properties are made at run time, and not written in the class. */
export const generatedNames = ({ meanings, members }) =>
  [...meanings.keys()].filter((name) => !members.some((member) => member.name === name));
