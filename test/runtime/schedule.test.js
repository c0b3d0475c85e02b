import { expect } from '@open-wc/testing';
import { TARGET } from '../../src/modules/base/placement.ts';
import { NEXT_ID } from '../../src/program/control.ts';
import { expectNear, pluck } from './expectations.js';
import { addEmitter, after, simulate } from './simulate.js';

async function start(values) {
  const sim = await simulate('wasm');
  return [sim, addEmitter(sim, values)];
}

/** Each row is what happens, the emitter's values, and its living by the time. */
const COUNTS = [
  [
    'a rate runs between the delay and the end of the duration',
    { rate: 200, delay: 0.105, duration: 0.5 },
    { 0.1: 0, 0.2: 19, 1: 100 },
  ],
  ['a burst waits for the delay', { burst: 7, delay: 0.5 }, { 0.4: 0, 0.5: 7, 2: 7 }],
  [
    'waves come at the interval, within the duration',
    { burst: 3, interval: 0.25, duration: 1 },
    { 0: 3, 0.2: 3, 0.25: 6, 2: 12 },
  ],
  ['an interval shorter than a step loses no wave', { interval: 0.004 }, { 1: 251 }],
  ['a burst follows its curve over the duration', { burst: '0 -> 40', interval: 0.25, duration: 1 }, { 1: 60 }],
  [
    'a loop waits for the delay each time',
    { burst: 2, delay: 0.25, duration: 0.25, loop: true },
    { 0.25: 2, 0.7: 2, 0.75: 4, 2: 8 },
  ],
  [
    'a loop with no duration bursts after each delay',
    { burst: 2, delay: 0.25, duration: 0, loop: true },
    { 0.2: 0, 1: 8 },
  ],
  ['a loop that ends within a step loses none of its rate', { rate: 1000, duration: 0.105, loop: true }, { 1: 1000 }],
  ['a looped rate pauses for the delay', { rate: 100, delay: 0.11, duration: 0.14, loop: true }, { 1: 56 }],
  ['a loop keeps the wave that is due in its last step', { interval: 0.099, duration: 0.1, loop: true }, { 0.95: 19 }],
  ['a limit caps a burst and a rate', { burst: 5, rate: 60, limit: 8 }, { 0: 5, 1: 8 }],
  ['no chance gives none', { burst: 5, rate: 60, chance: 0 }, { 1: 0 }],
  ['a spacing alone gives none at rest', { spacing: 1 }, { 1: 0 }],
];

describe("an emitter's schedule", () => {
  for (const [title, values, counts] of COUNTS) {
    it(title, async () => {
      const [sim] = await start(values);
      let now = 0;
      for (const time of Object.keys(counts).map(Number).sort()) {
        sim.step(time - now);
        now = time;
        expect(sim.count, `at ${time} s`).to.equal(counts[time]);
      }
      expect(sim.overflow).to.equal(0);
    });
  }

  it('draws an interval anew for each wave', async () => {
    const [sim] = await start({ interval: '0.1..0.3' });
    const ages = pluck(await after(sim, 10), 'age');
    const gaps = ages.slice(1).map((age, i) => ages[i] - age);
    expect(Math.min(...gaps)).to.be.within(0.08, 0.14);
    expect(Math.max(...gaps)).to.be.within(0.26, 0.32);
  });

  it('begins waves when an interval is set later, and makes up for none', async () => {
    const [sim, emitter] = await start({ burst: 1 });
    sim.step(2);
    emitter.set({ interval: 0.1 });
    sim.step(0.25);
    expect(sim.count).to.equal(4);
  });

  // The mean and the variance of a count in one step.
  for (const [law, values, mean, variance] of [
    ['binomial with a chance', { rate: 600, chance: 0.3 }, 3, 2.1],
    ["Poisson's with random timing", { rate: 180, timing: 'random' }, 3, 3],
    ["Poisson's at a high rate", { rate: 12000, timing: 'random' }, 200, 200],
  ]) {
    it(`has counts that are ${law}`, async () => {
      const [sim] = await start({ ...values, lifetime: 0.02 });
      const counts = [];
      for (let born = 0; counts.length < 1000; born = sim.runtime.control[NEXT_ID]) {
        sim.step(1 / 60);
        counts.push(sim.runtime.control[NEXT_ID] - born);
      }
      const average = (list) => list.reduce((a, b) => a + b) / list.length;
      expect(average(counts)).to.be.closeTo(mean, 4 * Math.sqrt(variance / 1000));
      expect(average(counts.map((count) => (count - mean) ** 2))).to.be.closeTo(variance, variance * 0.2);
    });
  }

  it('leaves a particle at each spacing along its way', async () => {
    const [sim, emitter] = await start({ spacing: 10, x: 0 });
    for (const x of [0, 25, 52]) (emitter.set({ x }), sim.step(1 / 60));
    expect(pluck(await sim.getParticles(), 'x').map(Math.round)).to.deep.equal([10, 20, 30, 40, 50]);
  });

  it('completes once, also where chance gave it nothing, and not while it is disabled', async () => {
    const [sim, short] = await start({ burst: 1, lifetime: 0.2 });
    const unlucky = addEmitter(sim, { burst: 1, chance: 0 });
    const disabled = addEmitter(sim, { lifetime: 0.1 });
    const done = [];
    sim.onEmitterComplete = (part) => done.push(part.serial);
    sim.step(0.1);
    disabled.set({ disabled: true });
    expect(done).to.deep.equal([unlucky.serial]);
    for (let i = 0; i < 3; i++) sim.step(0.2);
    expect(done).to.deep.equal([unlucky.serial, short.serial]);
  });
});

describe("an emitter's motion", () => {
  it('takes the living along in local space, from their birth on, wherever they were emitted', async () => {
    const [sim, emitter] = await start({ space: 'local', x: 100, burst: 1, rate: 120 });
    void sim.emit(emitter, 1, { x: 5, y: 0 });
    for (const x of [130, 170, 200]) (emitter.set({ x }), sim.step(1 / 60));
    expect(pluck(await sim.getParticles(), 'x').map(Math.round)).to.deep.equal([200, 105, ...Array(6).fill(200)]);
  });

  it('gives newborns a share of its velocity', async () => {
    const [sim, emitter] = await start({ x: 0, rate: 60, velocity: '0, 7', inheritVelocity: 0.5 });
    sim.step(1 / 60);
    emitter.set({ x: 10 });
    expectNear((await after(sim, 1 / 60))[1], { vx: 300, vy: 7 });
  });

  for (const [aim, way] of Object.entries({ outwards: [1, 0], inwards: [-1, 0], tangent: [0, 1] })) {
    it(`aims ${aim}`, async () => {
      const [sim] = await start({ shape: 'ring', x: 0, y: 0, radius: 50, burst: 9, speed: 50, aim });
      for (const { x, y, vx, vy } of await sim.getParticles())
        expectNear({ vx, vy }, { vx: way[0] * x - way[1] * y, vy: way[0] * y + way[1] * x }, 0.01);
    });
  }

  for (const speed of [230, '0 -> 460']) {
    it(`sends a missile that dies at its target, at a speed of ${speed}`, async () => {
      const [sim, missile] = await start({ x: 0, y: 0, burst: 1, speed, lifetime: null, target: '#foe' });
      missile.setData(TARGET, [300, 400, 1]);
      sim.add('particle-emitter', { burst: 1, speed: 0 }, missile);
      expectNear((await after(sim, 2))[0], { emitter: 0, lifetime: 500 / 230 });
      expectNear((await after(sim, 0.3))[0], { emitter: 1, x: 300, y: 400 }, 0.1);
    });
  }

  it('turns from a target by its angle', async () => {
    const [sim] = await start({ x: 0, y: 0, targetX: 30, targetY: 40, burst: 1, speed: 5, angle: 90 });
    expectNear((await sim.getParticles())[0], { vx: -4, vy: 3, lifetime: Infinity });
  });
});
