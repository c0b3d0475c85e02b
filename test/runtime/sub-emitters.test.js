import { expect } from '@open-wc/testing';
import { CONTROL_WORDS } from '../../src/program/control.ts';
import { expectNear, pluck } from './expectations.js';
import { BACKENDS, addEmitter, addForce, after, drawn, simulate } from './simulate.js';
import { trafficOf } from './traffic.js';

const nest = (sim, parent, values) =>
  sim.add('particle-emitter', { speed: 0, lifetime: 'infinite', ...values }, parent);

const from = (particles, emitter) => particles.filter((particle) => particle.emitter === emitter);

/** One parent flies right from the origin at 100 px/s. */
async function family(parentValues, values, options) {
  const sim = await simulate('wasm', options);
  const parent = addEmitter(sim, { x: 0, y: 0, burst: 1, velocity: '100, 0', lifetime: 0.505, ...parentValues });
  return [sim, parent, nest(sim, parent, values)];
}

describe('a sub-emitter', () => {
  for (const [title, parent, values, xs] of [
    ['bursts where a parent is born', {}, { on: 'birth', burst: 2 }, [0, 0]],
    ['finds the birthplaces of a stream', { burst: 0, rate: 25, duration: 0.1 }, { on: 'birth', burst: 1 }, [0, 0]],
    ['bursts where a lifetime ends, moved by its own x', {}, { burst: 2, x: 3 }, [53.5, 53.5]],
    [
      'hears of parents that die as they are born',
      { burst: null, interval: 0.01, duration: 0.02, rate: 100, lifetime: 0, velocity: '0, 0' },
      { burst: 1 },
      [0, 0, 0, 0],
    ],
    ['streams all through a life', { lifetime: 0.5 }, { on: 'life', rate: 10 }, [10, 20, 30, 40, 50]],
    [
      "streams for its duration, after its delay, by the parent's age",
      {},
      { on: 'life', rate: 10, delay: 0.2, duration: 0.2 },
      [30, 40],
    ],
    ['emits nothing while it is stopped', {}, { stopped: true }, []],
  ]) {
    it(title, async () => {
      const [sim] = await family(parent, values);
      const particles = await after(sim, 1);
      expect(particles).to.have.length(xs.length);
      xs.forEach((x, i) => expectNear(particles[i], { emitter: 1, x, y: 0 }));
    });
  }

  for (const [title, values, each] of [
    ['a rate, from the moment of birth', { rate: 200 }, 100],
    ['a rate that is a curve', { rate: '40 -> 0' }, 10],
    ['a spacing', { spacing: 5 }, 10],
    ['a chance', { rate: 20, chance: 0.25 }, 2.5],
  ]) {
    it(`emits on average what is due by ${title}`, async () => {
      const [sim] = await family({ burst: 0, rate: 4000, duration: 0.1, lifetime: 0.5 }, { on: 'life', ...values });
      sim.step(1);
      expect(sim.count / 400).to.be.closeTo(each, values.chance ? 0.8 : 0.5);
    });
  }

  it('bursts at each bounce, and not while the parent rests', async () => {
    const [sim, parent] = await family({ y: 500, x: 50, lifetime: 9 }, { on: 'collision', burst: 3 });
    addForce(sim, 'gravity', { strength: 1000 }, parent);
    sim.add('particle-boundary', { restitution: 0 }, parent);
    const splash = from(await after(sim, 2), 1);
    expect(pluck(splash, 'y')).to.deep.equal([596, 596, 596]);
  });

  it("gives its parent's colour and a share of its velocity", async () => {
    const [sim] = await family(
      { color: 'red -> red @50% -> transparent' },
      { inheritColor: true, inheritVelocity: 0.5, velocity: '0, 9' },
    );
    const [child] = await after(sim, 0.6);
    expectNear(child, { vx: 50, vy: 9 });
    expect((await drawn(sim))[0][0]).to.include({ red: 255, green: 0, blue: 0, alpha: 255 });
  });

  it('shares the parents evenly with the others of its `choice`', async () => {
    const [sim, parent] = await family({ burst: 400, y: '= id' }, { burst: 1, choice: 'kind' });
    nest(sim, parent, { burst: 1, choice: 'kind' });
    const particles = await after(sim, 0.6);
    expect(particles).to.have.length(400);
    expect(new Set(pluck(particles, 'y')).size).to.equal(400);
    expect(from(particles, 1).length).to.be.closeTo(200, 40);
  });

  it('keeps to its limit, and counts and reports once what the capacity refuses', async () => {
    const [sim, parent] = await family({ burst: 3 }, { burst: 5, limit: 4 }, { capacity: 10 });
    nest(sim, parent, { burst: 5 });
    let reports = 0;
    sim.onOverflow = () => reports++;
    sim.step(0.6);
    expect(from(await after(sim, 0.1), 1)).to.have.length(4);
    expect([sim.count, sim.overflow, reports]).to.deep.equal([10, 9, 1]);
  });

  it("holds back emit() and its parent's completion until the last of the offspring has died", async () => {
    const [sim, parent, child] = await family({ burst: 0, lifetime: 0.1 }, { lifetime: 0.1 });
    nest(sim, child, { lifetime: 0.1 });
    const ends = [];
    sim.onEmitterComplete = () => ends.push('emitter');
    void sim.emit(parent, 1).then(() => ends.push('emit'));
    await after(sim, 0.25);
    expect([sim.count, ends]).to.deep.equal([100, []]);
    await after(sim, 0.1);
    expect(ends).to.have.members(['emitter', 'emit']);
  });

  for (const removed of ['parent', 'child']) {
    it(`emits no more once the ${removed} is removed, and the living keep their looks`, async () => {
      const [sim, parent, child] = await family(
        { size: 3, lifetime: 1 },
        { on: 'life', rate: 10, size: 5, lifetime: 1 },
      );
      nest(sim, child, {});
      sim.step(0.25);
      sim.remove({ parent, child }[removed]);
      expect(sim.parts).to.have.length(removed === 'child' ? 1 : 0);
      expect(pluck(await after(sim, 0.5), 'size')).to.deep.equal([3, 5, 5]);
      expect(await after(sim, 1)).to.have.length(0);
    });
  }

  it("takes no script's removal for a death", async () => {
    const [sim] = await family({}, {});
    sim.step(0.1);
    sim.removeParticle(0);
    expect(await after(sim, 0.1)).to.have.length(0);
  });
});

describe('sub-emitters on every back end', () => {
  it('make the same particles, on all four events and nested', async () => {
    const results = [];
    for (const backend of BACKENDS) {
      const sim = await simulate(backend, { width: 60, height: 60, capacity: 2000 });
      const parent = addEmitter(sim, { burst: 5, rate: 20, speed: 200, lifetime: '0.1..0.3' });
      sim.add('particle-boundary', {}, parent);
      nest(sim, parent, { on: 'birth', burst: 2, limit: 7 });
      nest(sim, parent, { on: 'collision', burst: '1..3', inheritVelocity: 0.5 });
      nest(sim, nest(sim, parent, { burst: 4, speed: 50, lifetime: 0.1 }), { on: 'life', rate: 45 });
      results.push(await after(sim, 0.4));
      expect(sim.overflow).to.equal(0);
    }
    expect(new Set(pluck(results[0], 'emitter')).size).to.equal(5);
    for (const particles of results.slice(1)) {
      expect(pluck(particles, 'id')).to.deep.equal(pluck(results[0], 'id'));
      particles.forEach((particle, i) => expectNear(particle, results[0][i], 0.01));
    }
  });

  it('reads only counters from a GPU, and sizes its work by the living while they lag', async () => {
    const [sim, twin] = [await simulate('wgsl', { capacity: 1e6 }), await simulate('wasm')];
    for (const each of [sim, twin]) {
      const rocket = addEmitter(each, { interval: 0.1, lifetime: 0.2 });
      nest(each, nest(each, rocket, { burst: 50, lifetime: 0.2 }), { burst: 4, lifetime: 0.2 });
    }
    let bound = 0;
    const { read } = await trafficOf(async () => {
      for (let frame = 0; frame < 12; frame++) {
        sim.step(4 / 60);
        bound = Math.max(bound, sim.runtime.bound);
        await sim.settle();
      }
    });
    twin.step(48 / 60);
    expect([sim.count, sim.overflow]).to.deep.equal([twin.count, 0]);
    expect(read).to.be.at.most(12 * 3 * CONTROL_WORDS * 4);
    // 3 rockets, 150 stars and 600 sparks may be alive or dead in their slots, and as many stars and twice the sparks be due.
    expect(bound).to.be.below(2400);
    expect(sim.allocatedBytes).to.be.below(1e6);
  });
});
