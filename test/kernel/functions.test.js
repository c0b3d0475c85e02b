import { expect } from '@open-wc/testing';
import { packColor, rgba, unpackColor } from '../../src/kernel/color.ts';
import * as fn from '../../src/kernel/functions.ts';
import { float, load, numberOf } from '../../src/kernel/graph.ts';
import { createKernel, store } from '../../src/kernel/kernel.ts';
import { direction, vec2 } from '../../src/kernel/vec2.ts';
import { sequence } from '../runtime/expectations.js';
import { compute, scatter } from './run.js';

const absolute = (got, want) => Math.abs(got - want);
const relative = (got, want) => Math.abs(got / want - 1);
const mixed = (got, want) => Math.abs(got - want) / Math.max(1, Math.abs(want));
const decades = (low, high) => scatter(low, high).map((power) => Math.fround(10 ** power));

describe('a kernel function', () => {
  for (const [name, error, bound, ...lists] of [
    ['sin', absolute, 1e-6, scatter(-7, 7)],
    ['cos', absolute, 1.5e-6, scatter(-7, 7)],
    ['sin', absolute, 2e-4, scatter(-1000, 1000)],
    ['atan2', absolute, 1e-6, scatter(-100, 100), scatter(-100, 100, 2)],
    ['exp', relative, 1e-5, scatter(-80, 80)],
    ['log', mixed, 1e-6, decades(-30, 30)],
    ['pow', relative, 1e-5, decades(-2, 3), scatter(-4, 4, 2)],
    ['pow', relative, 1e-5, scatter(-20, -0.1), scatter(-5, 5, 2).map(Math.round)],
    ['sign', absolute, 0, [-3, 0, 1e-30, 5]],
  ]) {
    it(`${name} is within ${bound} of Math.${name}, from ${Math.min(...lists[0]).toPrecision(1)} up`, () => {
      const errors = compute(fn[name], ...lists).map((got, i) => error(got, Math[name](...lists.map((l) => l[i]))));
      expect(Math.max(...errors)).to.be.at.most(bound);
    });
  }

  it('atan2 is right on the axes, and 0 at the origin', () => {
    const angles = compute(fn.atan2, [0, 1, 0, -1, 0], [1, 0, -1, 0, 0]);
    expect(angles).to.deep.equal([0, Math.PI / 2, Math.PI, -Math.PI / 2, 0].map(Math.fround));
  });

  it('exp stays between 2⁻¹²⁶ and 2¹²⁷', () => {
    expect(compute(fn.exp, [-1e9, 0, 1e9])).to.deep.equal([2 ** -126, 1, 2 ** 127]);
  });

  it('pow gives 1 for 0⁰, and 0 for other powers of 0', () => {
    expect(compute(fn.pow, [0, 0, 7], [0, 2, 0])).to.deep.equal([1, 0, 1]);
  });

  it('log and pow make no number of NaN', () => {
    expect([...compute(fn.log, [NaN]), ...compute(fn.pow, [NaN, 2], [2, NaN])]).to.deep.equal([NaN, NaN, NaN]);
  });

  it('mod takes the sign of its divisor', () => {
    expect(compute(fn.mod, [7, -7, 7, -7, 5.5], [3, 3, -3, -3, 2])).to.deep.equal([1, 2, -2, -1, 1.5]);
  });

  it('smoothstep is 3t² − 2t³ between its edges, and level outside them', () => {
    expect(compute((x) => fn.smoothstep(2, 6, x), [0, 3, 4, 9])).to.deep.equal([0, 3 / 16 - 2 / 64, 0.5, 1]);
  });

  it('finite turns NaN and the infinities to 0', () => {
    expect(compute(fn.finite, [NaN, Infinity, -Infinity, -(2 ** 127)])).to.deep.equal([0, 0, 0, -(2 ** 127)]);
  });
});

describe('a traced vector', () => {
  it('has no sideways part at a quarter turn', () => {
    const sideways = [...compute((a) => direction(a).x, [90, -90, 450]), ...compute((a) => direction(a).y, [0, 180])];
    expect(sideways.map(Math.abs)).to.deep.equal([0, 0, 0, 0, 0]);
  });

  it('gains in angle what it is rotated by, and keeps its length', () => {
    const angles = scatter(-170, 120, 1, 50);
    compute((a) => vec2(5, 5).rotate(a).angle(), angles).forEach((a, i) => expect(a).closeTo(angles[i] + 45, 1e-3));
    compute((a) => vec2(3, 4).rotate(a).length(), angles).forEach((length) => expect(length).closeTo(5, 1e-5));
  });

  it('stays zero when zero is given a length', () => {
    expect(compute((x) => vec2(x, 0).withLength(8).x, [0, -2])).to.deep.equal([0, -8]);
  });
});

describe('a packed colour', () => {
  it('holds clamped bytes with red lowest, and 0 for NaN', () => {
    expect(compute((r, g, b, a) => packColor(rgba(r, g, b, a)), [2], [NaN], [-1], [0.2])).to.deep.equal([0x330000ff]);
  });

  it('comes back from floats unchanged', () => {
    const bytes = sequence(256);
    const packed = compute((byte) => packColor(unpackColor(byte.toInt().mul(0x01010101))), bytes);
    expect(packed).to.deep.equal(bytes.map((byte) => Math.imul(byte, 0x01010101)));
  });
});

describe('a graph', () => {
  const x = load('x').asFloat();

  it('works out constants while it is traced', () => {
    const node = fn.exp(float(2).mul(3).sub(5));
    expect(node.op).to.equal('constant');
    expect(numberOf(node)).to.be.closeTo(Math.E, 1e-6);
  });

  it('computes equal subexpressions once', () => {
    const { code } = createKernel([store('y', x.sqrt().add(x.sqrt()))]);
    expect(code.filter(({ op }) => op === 'sqrt')).to.have.length(1);
  });

  it("says what to write in place of JavaScript's operators", () => {
    expect(() => x + 1).to.throw(TypeError, 'a.add(b)');
  });

  it('refuses an operand of another type', () => {
    expect(() => x.add('1')).to.throw(TypeError, 'got string');
    expect(() => x.add(x.lt(1))).to.throw(TypeError, 'got a traced bool');
  });
});
