import { expect } from '@open-wc/testing';
import { expectNear, pluck } from '../runtime/expectations.js';
import { addEmitter, after, describeOnBackends, simulate } from '../runtime/simulate.js';

const IDLE = { cohesion: 0, alignment: 0, separation: 0, wander: 0, cruise: 0, reach: 40, viewAngle: 360 };

describeOnBackends('a flock', (create) => {
  /** The acceleration of each, over one short step. */
  async function steer(values, particles) {
    const sim = await create({ stepRate: 1000 });
    sim.add('particle-flock', { ...IDLE, ...values });
    sim.setParticles(particles);
    const before = await sim.getParticles();
    return (await after(sim, 0.001)).map(({ vx, vy }, i) => ({
      x: (vx - before[i].vx) * 1000,
      y: (vy - before[i].vy) * 1000,
    }));
  }

  it('pulls to the centre of those within its view radius', async () => {
    const [own] = await steer({ cohesion: 400 }, [
      { x: 0, y: 0 },
      { x: 20, y: 0 },
      { x: 0, y: 10 },
      { x: -41, y: 0 },
    ]);
    expectNear(own, { x: 100, y: 50 }, 0.01);
  });

  it('is blind outside its view angle', async () => {
    const at = (degrees) => ({
      x: 20 * Math.cos((degrees * Math.PI) / 180),
      y: 20 * Math.sin((degrees * Math.PI) / 180),
    });
    for (const viewAngle of [90, 270]) {
      const seen = at(viewAngle / 2 - 3);
      const [own] = await steer({ cohesion: 40, viewAngle }, [{ x: 0, y: 0, vx: 1 }, seen, at(-viewAngle / 2 - 3)]);
      expectNear(own, seen, 0.01);
    }
  });

  it('aligns at its rate, and keeps the momentum of a pair', async () => {
    const pair = await steer({ alignment: 2 }, [
      { x: 0, y: 0, vx: 10 },
      { x: 20, y: 0, vx: -20 },
    ]);
    expectNear(pluck(pair, 'x'), [-60, 60], 0.2);
  });

  it('pushes by `separation` at half the spacing, and not at all past it', async () => {
    const all = await steer(
      { separation: 100, spacing: 30 },
      [0, 15, 50].map((x) => ({ x, y: 0 })),
    );
    expectNear(pluck(all, 'x'), [-100, 100, 0], 1);
  });

  it('has the heavy chase and the light flee, and does not flock them together', async () => {
    const pair = await steer({ chase: 70, avoid: 300, cohesion: 400 }, [
      { x: 0, y: 0, mass: 2 },
      { x: 12, y: 16, mass: 1 },
    ]);
    expectNear(pair[0], { x: 42, y: 56 }, 0.01);
    expectNear(pair[1], { x: 180, y: 240 }, 0.01);
  });
});

describe('a flock over time', () => {
  it('reaches its cruising speed from rest, and wanders without changing it', async () => {
    const sim = await simulate('wasm');
    sim.add('particle-flock', { speed: 90, cruise: 8 });
    sim.setParticles([{}]);
    const [[early], [late]] = [await after(sim, 2), await after(sim, 1)];
    for (const { vx, vy } of [early, late]) expect(Math.hypot(vx, vy)).to.be.closeTo(90, 1);
    expect(Math.hypot(late.vx - early.vx, late.vy - early.vy)).to.be.above(2);
  });

  it('turns disorder into one heading, by default', async () => {
    const sim = await simulate('wasm');
    addEmitter(sim, { shape: 'circle', radius: 25, burst: 80, speed: 30 });
    sim.add('particle-flock');
    const order = (birds) =>
      Math.hypot(...['vx', 'vy'].map((v) => birds.reduce((sum, p) => sum + p[v] / Math.hypot(p.vx, p.vy), 0))) /
      birds.length;
    expect(order(await after(sim, 0))).to.be.below(0.3);
    expect(order(await after(sim, 3))).to.be.above(0.9);
  });
});
