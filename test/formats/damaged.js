import assert from 'node:assert/strict';
import fc from 'fast-check';

const ODD = [
  ...[null, true, false, 0, -1, 0.5, 7, 1e6, -1e9, 1e300, 1e-300],
  ...['', '12', 'nonsense', '"><b>', 'a|b', 'constructor'],
  ...[[], [1, 2], [null], {}, { toString: 0 }],
];

const placesIn = (value, path = []) =>
  value && typeof value === 'object'
    ? Object.keys(value).flatMap((key) => [[...path, key], ...placesIn(value[key], [...path, key])])
    : [];

/** Arbitrary copies of a config, with a few of its values replaced by odd ones. */
export const damaged = (config) =>
  fc
    .array(fc.tuple(fc.constantFrom(...placesIn(config)), fc.constantFrom(...ODD)), { minLength: 1, maxLength: 4 })
    .map((changes) => {
      const copy = structuredClone(config);
      for (const [path, value] of changes) {
        const holder = path.slice(0, -1).reduce((inner, key) => inner?.[key], copy);
        if (holder && typeof holder === 'object') holder[path.at(-1)] = structuredClone(value);
      }
      return copy;
    });

const SCRAPS = [...'<>/="\'&; \n-0', '', '-1', '1e999', '<!--', '&#0;', '&bogus;', '😀'];

/** Arbitrary copies of a text, with a few short runs of it replaced. */
export const damagedText = (text) =>
  fc
    .array(fc.tuple(fc.nat(text.length), fc.nat(4), fc.constantFrom(...SCRAPS)), { minLength: 1, maxLength: 3 })
    .map((cuts) =>
      cuts.reduce((copy, [at, length, scrap]) => copy.slice(0, at) + scrap + copy.slice(at + length), text),
    );

/** What `read` gives, or nothing where it throws one of our own errors. One from the JavaScript engine fails the test. */
export async function readOrRefused(read) {
  try {
    return await read();
  } catch (error) {
    assert.doesNotMatch(error.message, /is not a function|Cannot [a-z]+ |not iterable|call stack|^Invalid /, error);
  }
}
