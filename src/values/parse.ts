import { parseExpression } from './expression.ts';
import { formReader, hasKeys } from './forms.ts';
import { findOption, parseColor, parseTexture } from './leaves.ts';
import { MAX_TEXT_LENGTH, MAX_VALUE_LENGTH } from './limits.ts';
import type { Parameter } from './parameter.ts';
import { parseQuantity, splitLiteral, type NumberRules } from './quantity.ts';
import { split } from './split.ts';
import { didYouMean } from './suggest.ts';
import { checkLimit, refuse } from './value-error.ts';
import type { Parsed, Quantity, Value } from './value.ts';

/** `100..200ms` starts at 100ms. */
function carryUnit(first: string, last: string): string {
  const [from, own] = splitLiteral(first);
  const [, suffix] = splitLiteral(last);
  // Only what looks like a unit is carried: a fault in the last end should be reported as its own.
  return !own && !Number.isNaN(from) && /^(%|ms|rad|turn)/.test(suffix) ? first + suffix : first;
}

function numberReader(rules: NumberRules & { readonly single?: boolean }): (input: unknown) => Value<Quantity> {
  const read = formReader<Quantity>(
    {
      leaf: (input) => parseQuantity(input, rules),
      single: rules.single,
      carry: carryUnit,
      isEndless: ({ amount }) => amount === Infinity,
    },
    MAX_VALUE_LENGTH,
  );
  return (input) => {
    const text = typeof input === 'string' ? input.trim() : '';
    if (text[0] !== '=') return read(input);
    if (rules.single) refuse(input, 'is an expression', 'a single value');
    return { form: 'expression', tree: parseExpression(text.slice(1).trim(), rules.unit) };
  };
}

function parseVector(input: unknown, rules: NumberRules): Parsed['vector'] {
  const parts =
    typeof input === 'string' ? split(input, ',', 2) : hasKeys(input, 'x', 'y') ? [input.x, input.y] : input;
  if (!Array.isArray(parts) || parts.length !== 2) refuse(input, 'is not a vector', 'two components such as 0, 980');
  const read = numberReader(rules);
  return [read(parts[0]), read(parts[1])];
}

const SHARED = /\s(\$[a-z]\w*)\s*$/i;

function parseAny(parameter: Parameter, input: unknown, isColor?: (css: string) => boolean): Parsed[keyof Parsed] {
  const maxLength = parameter.kind === 'texture' || parameter.kind === 'text' ? MAX_TEXT_LENGTH : MAX_VALUE_LENGTH;
  if (typeof input === 'string') checkLimit(input, input.length, maxLength, 'characters');
  const tail =
    typeof input === 'string' && /^(number|color|texture)$/.test(parameter.kind) && !/^\s*=/.test(input)
      ? SHARED.exec(input.slice(-80))
      : null;
  if (tail)
    return {
      ...(parseAny(parameter, (input as string).slice(0, -tail[0].length), isColor) as Value<string>),
      shared: tail[1].toLowerCase(),
    };
  const text = typeof input === 'string' || Number.isFinite(input) ? String(input).trim() : undefined;
  switch (parameter.kind) {
    case 'number':
      return numberReader(parameter)(input);
    case 'vector':
      return parseVector(input, parameter);
    case 'color':
      return formReader({ leaf: (leaf) => parseColor(leaf, isColor), single: parameter.single }, maxLength)(input);
    case 'texture':
      return formReader(
        { leaf: (leaf) => parseTexture(leaf, parameter.options), urls: true, single: parameter.single },
        maxLength,
      )(input);
    case 'boolean':
      if (typeof input === 'string') return !/^\s*false\s*$/i.test(input);
      return typeof input === 'boolean' ? input : refuse(input, 'is not a boolean', 'true or false');
    case 'keyword': {
      const { options } = parameter;
      const word = text ?? '';
      const option = findOption(word, options);
      return option ?? refuse(input, 'is not an option', `one of ${options.join(', ')}`, didYouMean(word, options));
    }
    case 'text':
      return text ?? refuse(input, 'is not text', 'a string');
  }
}

/**
 * Parses an attribute's text or a property's value, or throws a ValueError.
 * Without `isColor`, any token with the shape of a colour passes as one.
 */
export function parseValue<P extends Parameter>(
  parameter: P,
  input: unknown,
  isColor?: (css: string) => boolean,
): Parsed[P['kind']] {
  return parseAny(parameter, input, isColor) as Parsed[P['kind']];
}
