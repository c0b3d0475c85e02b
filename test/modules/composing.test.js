import { expect } from '@open-wc/testing';
import { addEmitter, addForce, after, describeOnBackends, drawn, simulate } from '../runtime/simulate.js';

const addOffspring = (sim, parent, on) =>
  sim.add('particle-emitter', { on, burst: 1, speed: 0, size: 1, lifetime: on === 'collision' ? 1 : 9 }, parent);
const offspringAmong = (particles) => particles.filter(({ size }) => size === 1);

describe('a sub-emitter on collision', () => {
  for (const [title, element, more] of [
    ['a pile on a floor', 'particle-collisions'],
    ['a pile round an obstacle', 'particle-collisions', { shape: 'circle', x: 70, y: 260, radius: 40 }],
    ['a pool', 'particle-fluid'],
  ]) {
    it(`emits as ${title} lands, and not once it rests`, async () => {
      const sim = await simulate('wasm', { width: 140, height: 260 });
      const parent = addEmitter(sim, { shape: 'rectangle', y: 90, height: 160, burst: 100, size: 10 });
      addOffspring(sim, parent, 'collision');
      addForce(sim, 'gravity', {}, parent);
      sim.add(element, {}, parent);
      sim.add('particle-boundary', {}, parent);
      if (more) sim.add('particle-obstacle', more, parent);
      expect(offspringAmong(await after(sim, 1))).to.have.length.above(10);
      expect(offspringAmong(await after(sim, 9))).to.have.length(0);
    });
  }
});

describeOnBackends('features together', (simulate) => {
  it('two that meet emit once each', async () => {
    const sim = await simulate();
    const parent = addEmitter(sim, { shape: 'line', length: 61, distribution: 'even', burst: 2, size: 10 });
    parent.set({ aim: 'inwards', speed: 40 });
    addOffspring(sim, parent, 'collision');
    sim.add('particle-collisions', {}, parent);
    expect(offspringAmong(await after(sim, 0.6))).to.have.length(2);
  });

  it('offspring appear where a behaviour draws their parent', async () => {
    const sim = await simulate();
    const parent = addEmitter(sim, { x: 100, y: 100, burst: 1, speed: 100, angle: 0, lifetime: 0.25 });
    sim.add('particle-behavior', { type: 'vibrate', direction: 'across', amplitude: 20, frequency: 1 }, parent);
    addOffspring(sim, parent, 'death');
    const [{ x, y }] = await after(sim, 0.5);
    expect(x).to.be.closeTo(125, 0.01);
    expect(y).to.be.closeTo(120, 0.01);
  });

  it('links join particles where a behaviour draws them', async () => {
    const sim = await simulate();
    addEmitter(sim, { shape: 'line', length: 60, y: 100, distribution: 'even', burst: 2 });
    sim.add('particle-behavior', { type: 'vibrate', direction: 'across', amplitude: 20, frequency: 1 });
    sim.add('particle-links');
    sim.step(0.25);
    const link = (await drawn(sim)).flat().find((mark) => 'y0' in mark);
    expect(link.y0).to.be.closeTo(120, 0.01);
  });

  for (const [shape, values, area] of [
    ['heart', { width: 160, height: 144.62 }, 180 * Math.PI * 25],
    ['star', { radius: 100, inner: 0.5 }, 5 * 100 * 50 * Math.sin(Math.PI / 5)],
    ['arc', { radius: 100, thickness: 50, sweep: 270 }, 0.75 * Math.PI * 7500],
    ['circle', { radius: 100 }, Math.PI * 10_000],
    ['ring', { radius: 100, thickness: 50 }, Math.PI * 7500],
  ]) {
    it(`an even burst in a ${shape} has no seam, where two would come close`, async () => {
      const sim = await simulate();
      addEmitter(sim, { shape, ...values, burst: 400, distribution: 'even' });
      const particles = await after(sim, 0);
      const gaps = particles.map((a, i) =>
        Math.min(...particles.slice(i + 1).map((b) => Math.hypot(a.x - b.x, a.y - b.y))),
      );
      expect(particles).to.have.length(400);
      expect(Math.min(...gaps)).to.be.above(0.7 * Math.sqrt(area / 400));
    });
  }

  it('an even emit() shares itself between the sides of a frame, and leaves its hole empty', async () => {
    const sim = await simulate();
    const frame = { shape: 'frame', x: 0, y: 0, width: 100, height: 100, thickness: 20 };
    void sim.emit(addEmitter(sim, { ...frame, rate: 0, distribution: 'even' }), 640);
    const beside = (await after(sim, 0)).filter(({ y }) => Math.abs(y) < 30).map(({ x }) => x);
    expect(beside.filter((x) => x >= -50 && x <= -30).length).to.be.closeTo(120, 2);
    expect(beside.filter((x) => x >= 30 && x <= 50).length).to.be.closeTo(120, 2);
  });
});
