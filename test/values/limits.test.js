import { expect } from '@open-wc/testing';
import { parseValue } from '../../src/values/parse.ts';
import { constant, expectRefusal, number } from './notation.js';

const repeat = (count, part, separator) => Array(count).fill(part).join(separator);
const wrap = (count, wrapper) => Array(count).fill().reduce(wrapper, 1);
const texture = (input) => parseValue({ kind: 'texture', options: [] }, input);

describe('the limits', () => {
  it('keep a percentage from escaping a greatest value without bound', () => {
    const rules = { unit: 'px', max: 10 };
    expect(number('100000%', rules).value).to.eql({ amount: 1000, relative: true });
    expectRefusal(() => number('100001%', rules), 'at most 100000%');
  });

  for (const [things, limit, parse] of [
    ['characters in a value', 4096, (n) => number('1'.padStart(n, '0'))],
    ['characters across an array', 4096, (n) => number(['1', '1'.padStart(n - 1, '0')])],
    ['characters in an expression', 1000, (n) => number(`= ${'1'.padStart(n, '0')}`)],
    ['characters in a texture', 2 ** 22, (n) => texture('data:'.padEnd(n, 'A'))],
    ['characters in a text', 2 ** 22, (n) => parseValue({ kind: 'text' }, 'a'.repeat(n))],
    ['choices', 64, (n) => number(repeat(n, 1, '|'))],
    ['items in an array', 64, (n) => number(Array(n).fill(1))],
    ['stops', 32, (n) => number(repeat(n, 1, '->'))],
    ['leaves', 256, (n) => number(`${repeat(4, repeat(60, 1, '|'), '->')} -> ${repeat(n - 240, 1, '|')}`)],
    ['nested groups', 8, (n) => number(wrap(n, (inner) => `(${inner})`))],
    ['nested arrays', 8, (n) => number(wrap(n, (inner) => [inner, 1]))],
    ['nested calls', 32, (n) => number(`= ${wrap(n, (inner) => `sin(${inner})`)}`)],
    ['signs in a row', 32, (n) => number(`= ${'-'.repeat(n)}1`)],
    ['powers in a row', 32, (n) => number(`= ${'2^'.repeat(n)}1`)],
  ]) {
    it(`allow ${limit} ${things} and no more`, () => {
      expect(() => parse(limit)).not.to.throw();
      expectRefusal(() => parse(limit + 1), `expected at most ${limit}`);
    });
  }

  it("don't count a flat sum as depth", () => {
    expect(number(`= ${repeat(500, 'x', '+')}`).tree.name).to.equal('add');
  });

  it('count the leaves of both components of a vector', () => {
    const half = repeat(3, repeat(50, 1, '|'), '->');
    expectRefusal(() => parseValue({ kind: 'vector' }, [half, half]), 'at most 256');
  });

  it('stop a cyclic object, and one that shares its parts', () => {
    const cyclic = { oneOf: [] };
    cyclic.oneOf.push(cyclic, cyclic);
    expectRefusal(() => number(cyclic), 'levels of nesting');
    expectRefusal(() => number(wrap(8, (inner) => Array(64).fill(inner))), 'at most 256');
  });

  it('let a long quoted URL be a stop', () => {
    const url = 'data:'.padEnd(4e6, '(| ');
    expect(texture(`a.png -> url("${url}.") ease`).stops[1].value).to.deep.equal(constant(`${url}.`));
  });

  it('refuse megabytes of punctuation with a short message', () => {
    for (const part of ['(', '()', 'a|', 'a->', ' "']) {
      expectRefusal(() => texture(part.repeat(1e6)), /^.{1,120}$/);
    }
  });
});
