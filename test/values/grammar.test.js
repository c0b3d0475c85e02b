import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { parseValue } from '../../src/values/parse.ts';
import { ValueError } from '../../src/values/value-error.ts';
import { choice, constant, curve, forAll, number, range, relative } from './notation.js';

// Each arbitrary gives a value along with the tokens that spell it.
const quantity = fc.oneof(
  fc.double({ min: -1e30, max: 1e30, noNaN: true }).map((n) => ({ value: n + 0, tokens: [`${n}`, 'px'] })),
  fc.integer({ min: -200, max: 200 }).map((n) => ({ value: relative(n / 100), tokens: [`${n}`, '%'] })),
);

const easing = fc.constantFrom(
  { value: { kind: 'linear' }, tokens: ['linear'] },
  { value: { kind: 'bezier', points: [0.42, 0, 1, 1] }, tokens: ['ease-in'] },
  { value: { kind: 'steps', count: 3, jump: 'both' }, tokens: ['steps', '(', '3', ',', 'jump-both', ')'] },
);

const plain = fc.oneof(
  quantity.map(({ value, tokens }) => ({ value: constant(value), tokens })),
  fc.tuple(quantity, quantity).map(([from, to]) => ({
    value: range(from.value, to.value),
    tokens: [...from.tokens, '..', ...to.tokens],
  })),
);

function written(depth) {
  if (!depth) return plain;
  const part = written(depth - 1).map(({ value, tokens }) => ({
    value,
    tokens: value.options || value.stops ? ['(', ...tokens, ')'] : tokens,
  }));
  const parts = fc.array(part, { minLength: 2, maxLength: 3 });
  const choices = parts.map((options) => ({
    value: choice(...options.map(({ value }) => value)),
    tokens: options.flatMap(({ tokens }) => ['|', ...tokens]).slice(1),
  }));
  const curves = fc.tuple(parts, easing).map(([stops, last]) => ({
    value: curve(...stops.map(({ value }, i) => [i / 4, value, i ? last.value : undefined])),
    tokens: [...stops.flatMap(({ tokens }, i) => ['->', ...tokens, '@', `${i * 25}`, '%']).slice(1), ...last.tokens],
  }));
  return fc.oneof(plain, choices, curves);
}

const PARAMETERS = [
  { kind: 'number', unit: 'px', infinite: true },
  { kind: 'number', single: true },
  { kind: 'vector', unit: 's' },
  { kind: 'color' },
  { kind: 'texture', options: ['star'] },
  { kind: 'keyword', options: ['wrap'] },
  { kind: 'boolean' },
  { kind: 'text' },
];

function expectValueOrRefusal(input) {
  for (const parameter of PARAMETERS) {
    let parsed;
    try {
      parsed = parseValue(parameter, input);
    } catch (error) {
      expect(error).to.be.instanceOf(ValueError);
      continue;
    }
    JSON.stringify([parsed], (key, value) => {
      expect(value === undefined || Number.isNaN(value), `a hole at ${key}`).to.equal(false);
      return value;
    });
  }
}

describe('the grammar', () => {
  it('reads back any value that is written out', () => {
    forAll(written(3), ({ value, tokens }) => {
      expect(number(tokens.join(' '), { unit: 'px' })).to.deep.equal(value);
    });
  });

  it('ignores case and spaces', () => {
    const styles = fc.array(fc.tuple(fc.constantFrom('', ' ', '\n\t '), fc.boolean()), { minLength: 1 });
    forAll(written(2), styles, ({ value, tokens }, style) => {
      const styled = tokens.map((token, i) => {
        const [space, upper] = style[i % style.length];
        return space + (upper ? token.toUpperCase() : token);
      });
      expect(number(styled.join(''), { unit: 'px' })).to.deep.equal(value);
    });
  });

  it('parses any string or throws a ValueError', () => {
    const pieces = `1 .5 .. -> | ( ) @ % , = - e s " ' ? : ^ x min( url( red ease steps( infinite __proto__`.split(' ');
    const soup = fc.string({ unit: fc.constantFrom(' ', ...pieces), maxLength: 10 });
    forAll(soup, expectValueOrRefusal);
    forAll(soup, (text) => expectValueOrRefusal(`=${text}`));
    forAll(soup, (text) => expectValueOrRefusal(`1 -> 2${text}`));
    forAll(fc.string({ unit: 'binary' }), expectValueOrRefusal);
  });

  it('parses any object or throws a ValueError', () => {
    const key = fc.constantFrom(...'min max from to oneOf curve at value easing x y r g b a'.split(' '));
    const anything = fc.anything({ key, withBigInt: true, withNullPrototype: true, withSparseArray: true });
    forAll(anything, expectValueOrRefusal);
    forAll(anything, (stop) => expectValueOrRefusal({ curve: [1, stop] }));
  });
});
