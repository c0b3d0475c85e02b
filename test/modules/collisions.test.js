import { expect } from '@open-wc/testing';
import { expectNear, pluck } from '../runtime/expectations.js';
import { addEmitter, addForce, after, describeOnBackends, simulate } from '../runtime/simulate.js';

const total = (particles, of) => particles.reduce((sum, p) => sum + of(p), 0);
const momentum = (particles) => ['vx', 'vy'].map((v) => total(particles, (p) => p.mass * p[v]));
const energy = (particles) => total(particles, (p) => (p.mass * (p.vx ** 2 + p.vy ** 2)) / 2);

describeOnBackends('collisions', (create) => {
  async function collide(values, particles, seconds = 0.2) {
    const sim = await create();
    sim.add('particle-collisions', values);
    sim.setParticles(particles.map((p) => ({ y: 0, size: 10, ...p })));
    return after(sim, seconds);
  }

  it('swap the speeds of equal masses at restitution 1', async () => {
    const pair = await collide({ restitution: 1 }, [
      { x: 0, vx: 100 },
      { x: 20, vx: -40 },
    ]);
    expectNear(pluck(pair, 'vx'), [-40, 100]);
  });

  it('part unequal masses and sizes as the closed form says', async () => {
    const [m, M, u, U, e] = [1, 4, 120, -30, 0.5];
    const pair = await collide({ restitution: e }, [
      { x: 0, vx: u, mass: m },
      { x: 30, vx: U, mass: M, size: 30 },
    ]);
    const mean = (m * u + M * U) / (m + M);
    expectNear(pluck(pair, 'vx'), [mean - e * (u - mean), mean - e * (U - mean)]);
  });

  it('bounce a particle off a pinned one, which stays', async () => {
    const [free, pinned] = await collide({ restitution: 0.5 }, [
      { x: 0, vx: 100 },
      { x: 20, pinned: true },
    ]);
    expectNear(free, { vx: -50 });
    expectNear(pinned, { x: 20, y: 0, vx: 0 });
  });

  it("take from the speed along a surface by Coulomb's law", async () => {
    const wall = { x: 2007, size: 4000, pinned: true };
    const [ball] = await collide({ restitution: 0.5, friction: 0.2 }, [{ x: 0, y: -2, vx: 100, vy: 80 }, wall]);
    expectNear(ball, { vx: -50, vy: 80 - 0.2 * 150 }, 0.2);
  });

  it('absorb with the mass, the momentum and the area, along a chain too', async () => {
    const before = [
      { x: 0, size: 12, mass: 3, vx: 10 },
      { x: 5, size: 4, mass: 2, vy: 30 },
      { x: 7.5, size: 3, mass: 1, vx: -6 },
    ];
    const left = await collide({ mode: 'absorb' }, before, 0.05);
    expect(left).to.have.length(1);
    expectNear(left[0], { mass: 6, size: 13, vx: 4, vy: 10 });
  });

  it('destroy the smaller, or of equals the younger, and spare the pinned', async () => {
    const left = await collide(
      { mode: 'destroy' },
      [{ x: 0, size: 4 }, { x: 3 }, { x: 100 }, { x: 103 }, { x: 200, size: 2, pinned: true }, { x: 203 }],
      0.05,
    );
    expect(pluck(left, 'x')).to.deep.equal([3, 100, 200]);
  });
});

describe('many collisions', () => {
  const CROWD = { shape: 'rectangle', width: '90%', height: '90%', burst: 100, size: '6..12', speed: '0..200' };

  async function crowd(values, emitter) {
    const sim = await simulate('wasm', { width: 130, height: 200 });
    addEmitter(sim, { ...CROWD, ...emitter });
    sim.add('particle-collisions', values);
    return sim;
  }

  it('conserve momentum, with friction and loss', async () => {
    const sim = await crowd({ restitution: 0.4, friction: 0.5 }, { mass: '1..9' });
    const [before, later] = [await after(sim, 0), await after(sim, 1)];
    expectNear(momentum(later), momentum(before), 0.1);
    expect(energy(later)).to.be.below(0.8 * energy(before));
  });

  it("keep an elastic gas's energy for 30 s, and share it out between light and heavy", async () => {
    const sim = await crowd({ restitution: 1 }, { mass: '1 | 16' });
    sim.add('particle-boundary', { restitution: 1 });
    const [before, later] = [await after(sim, 0), await after(sim, 30)];
    expect(energy(later) / energy(before)).to.be.closeTo(1, 1e-3);
    const light = later.filter((p) => p.mass === 1);
    expect(energy(light) / light.length / (energy(later) / later.length)).to.be.closeTo(1, 0.4);
  });

  for (const friction of [0, 0.5]) {
    it(`bring a pile to rest, at friction ${friction}`, async () => {
      const sim = await crowd({ restitution: 0.5, friction });
      addForce(sim, 'gravity', { strength: 600 });
      sim.add('particle-boundary');
      const [pile, later] = [await after(sim, 14), await after(sim, 1)];
      later.forEach(({ x, y }, i) => expectNear(pile[i], { x, y }, 0.5));
      expect(Math.sqrt((2 * energy(later)) / later.length), 'speed').to.be.below(3);
      const gaps = pile.flatMap((p, i) =>
        pile.slice(0, i).map((q) => (2 * Math.hypot(p.x - q.x, p.y - q.y)) / (p.size + q.size)),
      );
      expect(Math.min(...gaps), 'the least distance, as a share of touching').to.be.above(0.9);
    });
  }

  for (const [element, values] of [['particle-collisions'], ['particle-flock'], ['force-field', { type: 'mutual' }]]) {
    it(`<${element}> spreads 20,000 born on one point, loses none and reports the crowding`, async () => {
      const sim = await simulate('wasm', { iterations: 1 });
      addEmitter(sim, { burst: 20_000, size: 4 });
      sim.add(element, values);
      // A particle that is no longer finite would have been removed.
      const particles = await after(sim, 2 / 60);
      expect(particles).to.have.length(20_000);
      expect(new Set(particles.map(({ x, y }) => `${x} ${y}`)).size).to.be.above(10_000);
      expect(sim.crowded).to.equal(true);
    });
  }
});

describeOnBackends('a surface of full friction', (create) => {
  it('holds a particle on a slope, with no creep either way', async () => {
    const sim = await create();
    addForce(sim, 'directional', { angle: 60, strength: 1000 });
    sim.add('particle-boundary', { restitution: 0, friction: 1 });
    sim.setParticles([{ x: 400, y: 595, size: 10 }]);
    expectNear((await after(sim, 0.5))[0], { x: 400, y: 595 }, 0.02);
  });
});
