import { expect } from '@open-wc/testing';
import { expectIndependent, expectNear } from '../runtime/expectations.js';
import { addEmitter, addForce, after, drawn, simulate } from '../runtime/simulate.js';
import { evaluate } from '../../src/kernel/evaluate.ts';

/** White squares of 10 px that fly down from the origin at 100 px/s, for one second. */
async function start(values, ...behaviors) {
  const sim = await simulate('wasm');
  addEmitter(sim, {
    x: 0,
    y: 0,
    burst: 1,
    velocity: '0, 100',
    lifetime: 1,
    size: 10,
    color: 'white',
    texture: 'square',
    ...values,
  });
  for (const behavior of behaviors) sim.add('particle-behavior', behavior);
  return sim;
}

/** What is drawn, `seconds` from now. `size` is the width. */
async function shown(sim, seconds) {
  sim.step(seconds);
  const [particles] = await drawn(sim);
  const [drawing] = sim.program.drawings;
  const { words } = sim.draw(drawing, 0);
  const look = (i) => (drawing.common ? evaluate(drawing.common, sim.program.tables).i32[0] : words[i * 8 + 4]);
  const aspect = (i) => new Float32Array(Int32Array.of(look(i) & ~255).buffer)[0];
  return particles.map((particle, i) => ({ ...particle, height: particle.size * aspect(i) }));
}

describe('a behaviour', () => {
  it('path leads a particle along its expression of the distance flown, and paths add up', async () => {
    const sim = await start({}, { type: 'path', offset: '= sin(x/10)*20' }, { type: 'path', offset: '0 -> 8' });
    for (const time of [0.25, 0.5, 0.75])
      expectNear((await after(sim, 0.25))[0], { x: -20 * Math.sin(time * 10) - 8 * time, y: 100 * time, vx: 0 }, 0.01);
  });

  it('vibrate swings across the flight, with the phase that a rising frequency sums to', async () => {
    const sim = await start({}, { type: 'vibrate', direction: 'across', amplitude: 6, frequency: '0 -> 2' });
    expectNear((await shown(sim, 0.5))[0], { x: -6, y: 50 });
    expectNear((await sim.getParticles())[0], { x: 0 });
  });

  it('vibrate trembles each particle its own way, within the amplitude', async () => {
    const particles = await shown(
      await start({ burst: 200, velocity: '0, 0' }, { type: 'vibrate', amplitude: 6 }),
      0.3,
    );
    for (const values of ['x', 'y'].map((axis) => particles.map((particle) => particle[axis]))) {
      expect(Math.max(...values)).to.be.within(5, 6);
      expect(Math.min(...values)).to.be.within(-6, -5);
    }
  });

  it('face follows the velocity round a parabola', async () => {
    const sim = await start({ velocity: '100, 0' }, { type: 'face', angle: 90 });
    addForce(sim, 'gravity', { strength: 200 });
    expectNear((await shown(sim, 0.5))[0], { rotation: 135 }, 0.05);
  });

  it('stretch adds the way covered in its streak, up to its limit, and can keep the area', async () => {
    const sim = await start({}, { type: 'stretch', streak: 0.3 });
    expectNear((await shown(sim, 0.1))[0], { size: 40, height: 10, rotation: 90 }, 0.05);
    sim.parts[1].set({ maxStretch: 2, thin: true });
    expectNear((await shown(sim, 0.1))[0], { size: 20, height: 5 }, 0.05);
  });

  for (const [name, turns, stays] of [
    ['roll', 'height', 'size'],
    ['tilt', 'size', 'height'],
  ]) {
    it(`flutter foreshortens and shades by the cosine of its ${name}`, async () => {
      const sim = await start(
        {},
        { type: 'flutter', roll: 0, tilt: 0, [name]: 360, wobble: 5, frequency: 1, shade: 1 },
      );
      const [[before], [later]] = [await shown(sim, 0.5), await shown(sim, 0.25)];
      // A quarter turn on, a cosine has become a sine.
      expect(Math.hypot(before[turns], later[turns])).to.be.closeTo(10, 0.02);
      expect(Math.hypot(before.x, later.x)).to.be.closeTo(5, 0.01);
      expect(before[stays]).to.be.closeTo(10, 0.02);
      expect(before.red).to.be.closeTo(25.5 * before[turns], 1);
    });
  }
});

describe('over a life', () => {
  // CSS's ease-in is 0.3154 half way.
  for (const [easing, share] of [
    ['linear', 0.5],
    ['steps(3)', 1 / 3],
    ['ease-in', 0.3154],
  ]) {
    it(`width, height, rotation, opacity and colour go by ${easing}`, async () => {
      const curves = {
        scaleX: '1 -> 2',
        scaleY: '3 -> 1',
        rotation: '0 -> 90',
        opacity: '0 -> 1',
        color: 'black -> red',
      };
      const sim = await start(
        Object.fromEntries(Object.entries(curves).map(([name, curve]) => [name, `${curve} ${easing}`])),
      );
      const [particle] = await shown(sim, 0.5);
      expectNear(particle, { size: 10 + 10 * share, height: 30 - 20 * share, rotation: 90 * share }, 0.05);
      expectNear(particle, { alpha: 255 * share, red: 255 * share }, 1);
    });
  }

  // The integrals of those curves over the first 0.8 of a life; smoothstep's is t³ − t⁴/2.
  for (const [easing, area] of [
    ['linear', 0.32],
    ['steps(2)', 0.15],
    ['cubic-bezier(0.3333, 0, 0.6667, 1)', 0.3072],
  ]) {
    it(`gravity and spin sum their curves by ${easing}`, async () => {
      const sim = await start({ spin: `0 -> 100 ${easing}` });
      // A force reads its curve at the start of each step, so these are short.
      sim.settings.assign('test', { stepRate: 500 });
      addForce(sim, 'gravity', { strength: `0 -> 100 ${easing}` });
      expectNear((await after(sim, 0.8))[0], { vy: 100 + 100 * area, rotation: 100 * area }, 0.15);
    });
  }
});

describe('a named random number', () => {
  it('is the same in ranges, choices and expressions, in any element and letter case, and differs by name', async () => {
    const sim = await start({ burst: 400, x: '= $A', y: '= $b', size: '2..4 $a', mass: '1 | 5 $A', velocity: '0, 0' });
    addForce(sim, 'gravity', { strength: '0..10 $a' });
    const born = await sim.getParticles();
    expectIndependent(born.map(({ x, y }) => [x, y]));
    for (const p of await after(sim, 0.5)) expectNear(p, { size: 2 + 2 * p.x, mass: p.x < 0.5 ? 1 : 5, vy: 5 * p.x });
  });
});
