import { expect } from '@open-wc/testing';
import { int } from '../../src/kernel/graph.ts';
import { noise } from '../../src/kernel/noise.ts';
import { hash, random, streamNumber } from '../../src/kernel/random.ts';
import { vec2 } from '../../src/kernel/vec2.ts';
import { expectIndependent, expectUniform, sequence } from '../runtime/expectations.js';
import { compute, scatter } from './run.js';

describe('randomness', () => {
  const ids = sequence(20_000);
  const draw = (seed, stream) => compute((id) => random(int(seed), id.toInt(), stream), ids);

  it('is even from 0 up to 1 over consecutive ids', () => {
    for (const seed of [0, 1, -1]) expectUniform(draw(seed, 'size'), 0, 1, 64);
  });

  it('is independent between neighbouring ids, seeds and streams', () => {
    const first = draw(1, 'x');
    expectIndependent(first.slice(1).map((u, i) => [u, first[i]]));
    for (const other of [draw(2, 'x'), draw(1, 'y')]) expectIndependent(other.map((u, i) => [u, first[i]]));
  });

  it('flips each bit of a hash half the time when one bit of its input flips', () => {
    for (const bit of [0, 7, 16, 31]) {
      const flips = compute((id) => hash(id.toInt()).xor(hash(id.toInt().xor(1 << bit))), ids);
      for (let out = 0; out < 32; out++) {
        expect(flips.filter((bits) => (bits >>> out) & 1).length / ids.length).to.be.closeTo(0.5, 0.025);
      }
    }
  });

  it('numbers streams by FNV-1a', () => {
    expect(['a', 'foobar'].map((name) => streamNumber(name) >>> 0)).to.deep.equal([0xe40c292c, 0xbf9cf968]);
  });
});

describe('noise', () => {
  const points = (reach, n) => [scatter(-reach, reach, 1, n), scatter(-reach, reach, 2, n), scatter(0, 9, 3, n)];
  const at = (x, y, phase, seed = 0) => noise(vec2(x, y), phase, int(seed));

  it('spans −1 to 1, about a mean of 0', () => {
    const values = compute((...point) => at(...point).value, ...points(200, 40_000));
    expect(Math.min(...values)).to.be.within(-1, -0.9);
    expect(Math.max(...values)).to.be.within(0.9, 1);
    expect(values.reduce((sum, value) => sum + value) / values.length).to.be.closeTo(0, 0.01);
  });

  it('has the gradient that central differences give', () => {
    const h = 2 ** -8;
    for (const [axis, dx, dy] of [
      ['x', h, 0],
      ['y', 0, h],
    ]) {
      const errors = compute(
        (x, y, phase) => {
          const [ahead, behind] = [at(x.add(dx), y.add(dy), phase), at(x.sub(dx), y.sub(dy), phase)];
          const slope = ahead.value.sub(behind.value).div(2 * h);
          const clipped = ahead.value.abs().max(behind.value.abs()).eq(1);
          return clipped.select(0, slope.sub(at(x, y, phase).gradient[axis]).abs());
        },
        ...points(8),
      );
      expect(Math.max(...errors)).to.be.below(0.005);
    }
  });

  it('changes smoothly with its phase', () => {
    const change = (by) =>
      Math.max(
        ...compute(
          (x, y, t) =>
            at(x, y, t.add(by))
              .value.sub(at(x, y, t).value)
              .abs(),
          ...points(8),
        ),
      );
    expect(change(0.001)).to.be.below(0.01);
    expect(change(1)).to.be.above(1);
  });

  it('is uncorrelated between seeds', () => {
    const products = compute((...point) => at(...point, 1).value.mul(at(...point, 2).value), ...points(200));
    expect(products.reduce((sum, product) => sum + product) / products.length).to.be.closeTo(0, 0.015);
  });
});
