import { expect } from '@open-wc/testing';
import { expectNear, pluck } from './expectations.js';
import { describeOnBackends, drawn, simulate } from './simulate.js';

const emitter = (attributes, ...children) => ({ tag: 'particle-emitter', attributes, children });
const effectOf = (...children) => ({ children });

const DOT = effectOf(emitter({ burst: '1', speed: '0', lifetime: '0.5', size: '4' }));
const STREAM = effectOf(emitter({ rate: '60', duration: '0.5', speed: '0', lifetime: '1' }));

/** The indices of the effects that have finished, `seconds` from now. */
async function finishedAfter(sim, effects, seconds) {
  const done = [];
  effects.forEach(({ finished }, i) => finished.then(() => done.push(i)));
  sim.step(seconds);
  await sim.settle();
  await null;
  return done;
}

describeOnBackends('fired effects', (create) => {
  it('are a thousand at their own places, on one program and in one drawing', async () => {
    const sim = await create();
    sim.fire(DOT, { at: [0, 0] });
    sim.step(0);
    const { program } = sim;
    const effects = Array.from({ length: 999 }, (_, i) => sim.fire(DOT, { at: [i + 1, 2 * i + 2] }));
    sim.step(0.25);
    const particles = await sim.getParticles();
    expect(pluck(particles, 'x')).to.eql(Array.from({ length: 1000 }, (_, i) => i));
    expect(particles.every(({ x, y }) => y === 2 * x)).to.equal(true);
    expect(pluck(await drawn(sim), 'length')).to.eql([1000]);
    expect(await finishedAfter(sim, effects, 0.3)).to.have.length(999);
    sim.fire(DOT, { at: [5, 5] });
    sim.step(0);
    expect(sim.program === program, 'the same program').to.equal(true);
  });

  it('outlast a rate that an oscillator holds at 0, and end with their duration', async () => {
    const sim = await create();
    const attributes = { attribute: 'rate', min: '0', max: '60', wave: 'square', frequency: '1' };
    const stream = emitter({ rate: '60', duration: '2', lifetime: '0.1' }, { tag: 'particle-oscillator', attributes });
    const effects = [sim.fire(effectOf(stream))];
    const counts = [];
    for (let i = 0; i < 4; i++) {
      expect(await finishedAfter(sim, effects, 0.45)).to.eql([]);
      counts.push(sim.count);
    }
    expect(counts.map(Boolean).sort()).to.eql([false, false, true, true]);
    expect(await finishedAfter(sim, effects, 0.5)).to.eql([0]);
  });

  it('have their own numbers, colours and targets', async () => {
    const sim = await create();
    sim.fire(DOT, { at: [0, 0], target: [30, 40], speed: 100, size: 3, color: 'red' });
    sim.fire(DOT, { at: [0, 0], target: [0, -9], speed: 20, size: '10%', color: 'blue' });
    sim.step(0.25);
    const [first, second] = await sim.getParticles();
    expectNear(first, { x: 15, y: 20, size: 3 }, 1e-3);
    expectNear(second, { x: 0, y: -5, size: 60 }, 1e-3);
    expect([first.color, second.color, sim.program.emitters.length]).to.eql(['#ff0000', '#0000ff', 1]);
    sim.resize(200, 200);
    expectNear((await sim.getParticles())[1], { size: 20 }, 1e-3);
  });

  it('have their own curves and choices, on one emitter for each easing', async () => {
    const sim = await create();
    const fire = (size, color) => sim.fire(DOT, { at: [0, 0], size, color });
    fire('8 -> 0', 'red | red');
    fire('20 -> 40', 'blue | blue');
    sim.step(0);
    expect(sim.program.emitters).to.have.length(1);
    fire('0 -> 16 ease-in', 'red | red');
    fire('0 -> 16 ease-out', 'red | red');
    sim.step(0.25);
    const particles = await sim.getParticles();
    // Halfway, CSS's ease-in is at 0.3154.
    [4, 30, 16 * 0.3154, 16 * 0.6846].forEach((size, i) => expectNear(particles[i], { size }, 0.01));
    expect(pluck(particles, 'color').slice(0, 2)).to.eql(['#ff0000', '#0000ff']);
  });

  it('have their own clocks, and finish each in its time', async () => {
    const sim = await create();
    const effects = [sim.fire(STREAM, { at: [1, 0] })];
    sim.step(0.25);
    effects.push(sim.fire(STREAM, { at: [2, 0] }));
    sim.step(0.25);
    const xs = pluck(await sim.getParticles(), 'x');
    expect([1, 2].map((x) => xs.filter((other) => other === x).length)).to.eql([30, 15]);
    expect(await finishedAfter(sim, effects, 0.9)).to.eql([]);
    expect(await finishedAfter(sim, effects, 0.2)).to.eql([0]);
    expect(await finishedAfter(sim, effects, 0.2)).to.eql([0, 1]);
  });

  it("last while their sub-emitters' particles do, and take those along when they are removed", async () => {
    const sim = await create();
    const shell = effectOf(
      emitter(
        { burst: '1', speed: '0', lifetime: '0.1' },
        emitter({ on: 'death', burst: '3', speed: '0', lifetime: '1' }),
      ),
    );
    const effects = [1, 2].map((x) => sim.fire(shell, { at: [x, 0] }));
    expect(await finishedAfter(sim, effects, 0.5)).to.eql([]);
    const { program } = sim;
    await effects[0].stop({ immediately: true });
    expect(pluck(await sim.getParticles(), 'x')).to.eql([2, 2, 2]);
    expect(await finishedAfter(sim, effects, 0.7)).to.eql([0, 1]);
    expect(sim.program === program, 'the same program').to.equal(true);
  });

  it('keep their places when another kind, with a longer row, is fired', async () => {
    const sim = await create();
    sim.fire(STREAM, { at: [7, 8] });
    sim.fire(STREAM, { at: [9, 8] });
    sim.step(0.1);
    sim.fire(DOT, { at: [1, 8], color: 'red', size: 5, opacity: 0.5, rotation: 10 });
    sim.step(0.1);
    const xs = pluck(await sim.getParticles(), 'x');
    expect([7, 9, 1].map((x) => xs.filter((other) => other === x).length)).to.eql([12, 12, 1]);
  });
});

describe('fired effects', () => {
  it("leave the indices of the system's own emitters as they are", async () => {
    const sim = await simulate('wasm');
    sim.fire(DOT);
    sim.add('particle-emitter', { burst: 1, size: 9 });
    sim.step(0);
    expect((await sim.getParticles()).find(({ size }) => size === 9).emitter).to.equal(0);
  });

  it('share the history of their ribbons, which has no depth in a flat system', async () => {
    const bytesOf = async (...children) => {
      const sim = await simulate('wasm');
      const effect = effectOf(emitter({ burst: '1' }, ...children));
      for (let i = 1; i <= 10; i++) sim.fire(effect, { at: [i, 0], size: `${i} -> 0` });
      sim.step(0);
      return sim.bytesPerParticle;
    };
    expect((await bytesOf({ tag: 'particle-ribbons' })) - (await bytesOf())).to.equal(168);
  });

  it('keep each to its own limit', async () => {
    const sim = await simulate('wasm');
    const capped = effectOf(emitter({ rate: '600', limit: '10', speed: '0', lifetime: 'infinite' }));
    sim.fire(capped, { at: [1, 0], rate: 600 });
    sim.fire(capped, { at: [2, 0], rate: 6 });
    for (let frame = 0; frame < 30; frame++) sim.step(1 / 60);
    const xs = pluck(await sim.getParticles(), 'x');
    expect([1, 2].map((x) => xs.filter((other) => other === x).length)).to.eql([10, 3]);
  });

  it('each make a structure of their own', async () => {
    const sim = await simulate('wasm');
    const rope = effectOf(emitter({}, { tag: 'particle-joints', attributes: { type: 'rope', segments: '4' } }));
    for (const x of [100, 300]) sim.fire(rope, { at: [x, 50] });
    sim.step(0.1);
    expect(sim.count).to.equal(2 * 5);
    await sim.stopEffects({ immediately: true });
    expect([sim.count, sim.parts.length]).to.eql([0, 0]);
  });

  it('let go of a kind that has long been idle, once another is traced', async () => {
    const sim = await simulate('wasm');
    sim.fire(DOT);
    sim.step(1);
    sim.step(11);
    sim.fire(STREAM);
    expect(sim.parts).to.have.length(1);
  });

  it('are refused past 4,096, and end with their system', async () => {
    const sim = await simulate('wasm');
    const effects = Array.from({ length: 4097 }, () => sim.fire(DOT));
    expect(await effects.pop().finished.catch(({ message }) => message)).to.match(/4096 effects/);
    sim.step(0);
    expect(sim.count).to.equal(4096);
    sim.destroy();
    await Promise.all(effects.map(({ finished }) => finished));
  });
});
