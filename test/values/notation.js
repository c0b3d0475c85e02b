import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { parseValue } from '../../src/values/parse.ts';
import { ValueError } from '../../src/values/value-error.ts';
import { settings } from '../property.js';

const leaf = (value) => (typeof value === 'number' ? { amount: value, relative: false } : value);

export const relative = (amount) => ({ amount, relative: true });
export const constant = (value) => ({ form: 'constant', value: leaf(value) });
export const range = (from, to) => ({ form: 'range', from: leaf(from), to: leaf(to) });

const value = (input) => (input.form ? input : constant(input));

export const choice = (...options) => ({ form: 'choice', options: options.map(value) });

/** Each stop is `[at, value, easing]`. */
export const curve = (...stops) => ({
  form: 'curve',
  stops: stops.map(([at, input, easing = { kind: 'linear' }]) => ({ at, value: value(input), easing })),
});

export const number = (input, rules) => parseValue({ kind: 'number', ...rules }, input);

export function expectRefusal(parse, message) {
  expect(parse).to.throw(ValueError, message);
}

export function forAll(...args) {
  fc.assert(fc.property(...args), settings(300));
}
