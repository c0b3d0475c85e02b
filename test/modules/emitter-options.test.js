import { expect } from '@open-wc/testing';
import { expectNear, expectUniform, pluck } from '../runtime/expectations.js';
import { addEmitter, after, drawn, simulate } from '../runtime/simulate.js';

describe('channels', () => {
  it('gives each channel a range or a curve of its own', async () => {
    const sim = await simulate('wasm');
    addEmitter(sim, { burst: 800, lifetime: 1, color: 'white' });
    sim.add('particle-behavior', { type: 'channels', red: '0..1', green: '0..1', blue: '1 -> 0 ease-in-quad' });
    sim.step(0.5);
    const [seen] = await drawn(sim);
    expectNear(seen[0], { blue: 255 * 0.75 }, 1);
    // Two independent uniform numbers differ by a third on average.
    expect(seen.reduce((sum, { red, green }) => sum + Math.abs(red - green), 0) / 800).to.be.closeTo(85, 7);
  });
});

describe('velocity-z', () => {
  it('spreads the velocity in depth, and leaves the rest', async () => {
    const sim = await simulate('wasm', { perspective: 600 });
    addEmitter(sim, { burst: 800, velocity: '30, 0', velocityZ: '-100..300' });
    const particles = await after(sim, 0.5);
    expectUniform(pluck(particles, 'z'), -50, 150);
    expectNear(particles[0], { x: 415, y: 300 }, 0.01);
  });
});

describe('a travelling head', () => {
  for (const [delay, from, to] of [
    [0.5, 150, 170],
    [0.1, 120, 130],
  ]) {
    it(`has its tail between ${from} and ${to} after ${delay} of a lap`, async () => {
      const sim = await simulate('wasm');
      const line = { shape: 'line', x: 150, length: 100, distribution: 'travel', period: 1 };
      addEmitter(sim, { ...line, head: 0.2, tail: 0.2, burst: 800, delay });
      expectUniform(pluck(await after(sim, 0.6), 'x'), from, to);
    });
  }
});

describe("a layer's anchor", () => {
  it('differs between particles with a range, and turns and scales with them', async () => {
    const sim = await simulate('wasm');
    addEmitter(sim, { burst: 800, size: 20, rotation: 90 });
    sim.add('particle-layer', { anchorX: '0..0.5', anchorY: '1 | 1', scale: 2 });
    sim.step(0.1);
    const [seen] = await drawn(sim);
    expectUniform(pluck(seen, 'y'), 300, 320);
    expectNear(seen[0], { x: 420 }, 0.01);
  });
});
