import { expect } from '@open-wc/testing';
import { UNIFORM, load, read } from '../../src/kernel/graph.ts';
import { createKernel, store } from '../../src/kernel/kernel.ts';
import { sequence } from '../runtime/expectations.js';
import { RUNNERS } from './run.js';

const uniform = (index) => read('u', index).asFloat();
const choice = (bit, a, b) => load('n').has(bit).select(a, b);

/** The values for n from 0 to 3, where uniform i is i + 1, and the arithmetic that is left to each particle. */
function fold(node) {
  const kernel = createKernel([store('out', node)]);
  const u = new Int32Array(Float32Array.from(sequence(32, (i) => i + 1)).buffer);
  const memory = { u, n: Int32Array.of(0, 1, 2, 3), out: new Int32Array(4) };
  RUNNERS.interpreter(kernel, memory, 0, 4);
  const left = kernel.code.filter(({ op, level }) => level > UNIFORM && ['add', 'sub', 'mul', 'div'].includes(op));
  return [[...new Float32Array(memory.out.buffer)], left.map(({ op }) => op)];
}

describe('arithmetic on a choice among uniforms', () => {
  const [one, two, three, four] = sequence(4, uniform);

  it('moves onto the uniforms, with its arguments in order', () => {
    expect(fold(four.sub(choice(1, one, two)).div(two))).to.eql([[1, 1.5, 1, 1.5], []]);
  });

  it('moves through nested choices', () => {
    expect(fold(choice(2, choice(1, four, three), choice(1, two, one)).mul(three))).to.eql([[3, 6, 9, 12], []]);
  });

  it('pairs the arms of two choices on one condition', () => {
    expect(fold(choice(1, four, three).sub(choice(1, one, two)))).to.eql([[1, 3, 1, 3], []]);
  });

  it('stays where the conditions differ, or an argument varies', () => {
    expect(fold(choice(1, four, three).sub(choice(2, one, two)))).to.eql([[1, 2, 2, 3], ['sub']]);
    expect(fold(choice(1, four, three).mul(load('n').toFloat()))).to.eql([[0, 4, 6, 12], ['mul']]);
  });

  it('stays where there are more than sixteen to choose from', () => {
    const menu = (length) => sequence(length, uniform).reduce((rest, value, i) => load('n').eq(i).select(value, rest));
    expect(fold(menu(16).mul(two))).to.eql([[2, 4, 6, 8], []]);
    expect(fold(menu(17).mul(two))).to.eql([[2, 4, 6, 8], ['mul']]);
  });
});
