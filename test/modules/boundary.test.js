import { expect } from '@open-wc/testing';
import { expectNear, pluck, sequence } from '../runtime/expectations.js';
import { BACKENDS, addEmitter, addForce, after, countOf, describeOnBackends, simulate } from '../runtime/simulate.js';

/** Kinetic energy, and potential energy above where a particle of size 8 rests on the floor. */
const energy = ({ y, vx, vy }) => (vx ** 2 + vy ** 2) / 2 + 980 * (596 - y);

function expectInside(particles) {
  for (const { x, y } of particles) {
    expect(x).to.be.within(3.999, 796.001);
    expect(y).to.be.within(3.999, 596.001);
  }
}

describeOnBackends('a boundary', (create) => {
  async function bounded(values, particles) {
    const sim = await create();
    sim.add('particle-boundary', values);
    sim.setParticles(particles);
    return sim;
  }

  for (const restitution of [1, 0.5, 0]) {
    it(`returns ${restitution} of the speed from each wall, from the moment that the edge meets it`, async () => {
      const velocities = [
        [100, 0],
        [-100, 0],
        [0, 100],
        [0, -100],
      ];
      // Each meets its wall after 0.31 s, which is within a step.
      const at = (vx, vy, gap) => ({ x: 400 + (vx / 100) * (390 - gap), y: 300 + (vy / 100) * (290 - gap) });
      const sim = await bounded(
        { restitution },
        velocities.map(([vx, vy]) => ({ ...at(vx, vy, 31), vx, vy, size: 20 })),
      );
      const particles = await after(sim, 1);
      velocities.forEach(([vx, vy], i) => {
        expectNear(
          particles[i],
          { ...at(vx, vy, 69 * restitution), vx: -vx * restitution, vy: -vy * restitution },
          0.01,
        );
      });
    });
  }

  it('lets a dropped ball rise to e² of its height, and at last rest', async () => {
    const sim = await bounded({ restitution: 0.5 }, [{ x: 400, y: 196 }]);
    addForce(sim, 'gravity');
    expect(energy((await after(sim, 1.2))[0]) / 980).to.be.closeTo(100, 0.01);
    expectNear((await after(sim, 5))[0], { y: 596, vy: 0 });
  });

  it("takes friction's share of the speed along the wall in a bounce", async () => {
    const sim = await bounded({ restitution: 1, friction: 0.25 }, [{ x: 100, y: 565, vx: 80, vy: 100 }]);
    expectNear((await after(sim, 1))[0], { vx: 60, vy: -100, x: 100 + 80 * 0.31 + 60 * 0.69 }, 0.01);
  });

  for (const stepRate of [30, 240]) {
    it(`takes friction's share in each 1/60 s of sliding, at ${stepRate} steps a second`, async () => {
      const sim = await create({ stepRate });
      sim.add('particle-boundary', { friction: 0.02 });
      addForce(sim, 'gravity');
      sim.setParticles([{ x: 100, y: 596, vx: 200 }]);
      expectNear((await after(sim, 1))[0], { vx: 200 * 0.98 ** 60, y: 596 }, 0.05);
    });
  }

  it('holds particles that cross the box many times in a step, or start outside it', async () => {
    const sim = await bounded({ restitution: 1 }, [
      { vx: 1e6, vy: -3e5 },
      { x: -500, y: 9000 },
      { x: 900, vx: -5 },
    ]);
    for (let i = 0; i < 10; i++) expectInside(await after(sim, 1 / 60));
    expect(await countOf(sim)).to.equal(3);
  });

  it('centres a particle that is larger than the box', async () => {
    const sim = await bounded({ width: 10, height: 10 }, [{ x: 390, vx: 50, size: 40 }]);
    expectNear((await after(sim, 1))[0], { x: 400, y: 300 });
  });

  it('bounces alike when it takes turns with another', async () => {
    const sim = await bounded({ restitution: 0.5, sides: 'bottom' }, [{ x: 765, vx: 100, y: 196 }]);
    sim.add('particle-boundary', { restitution: 1, sides: 'right' });
    addForce(sim, 'gravity');
    const [p] = await after(sim, 1.2);
    expectNear({ ...p, height: energy({ ...p, vx: 0 }) / 980 }, { x: 796 - 89, vx: -100, height: 100 }, 0.01);
  });

  it('has only the walls that it names, round its own box', async () => {
    const outwards = [{ vx: -100 }, { vx: 100 }, { vy: -100 }, { vy: 100 }].map((v) => ({ x: 100, y: 100, ...v }));
    for (const [sides, survivors] of Object.entries({
      all: [],
      left: [1, 2, 3],
      'top-bottom': [0, 1],
      'open-top': [2],
    })) {
      const sim = await bounded({ mode: 'kill', sides, x: 100, y: 100, width: 50, height: '10%' }, outwards);
      expect(pluck(await after(sim, 0.5), 'id'), sides).to.deep.equal(survivors);
    }
  });

  it('wraps a particle that has wholly left, by the box and its own size', async () => {
    const sim = await bounded({ mode: 'wrap' }, [{ x: 790, y: 10, vx: 60, vy: -60, size: 20 }]);
    expectNear((await after(sim, 0.3))[0], { x: 808, y: -8 }, 0.01);
    expectNear((await after(sim, 0.7))[0], { x: 850 - 820, y: -50 + 620, vx: 60, vy: -60 }, 0.01);
  });

  it('kills a particle that has wholly left, but not one on its way in', async () => {
    const sim = await bounded({ mode: 'kill' }, [
      { x: 790, vx: 60, size: 20 },
      { y: -200, vy: 60 },
    ]);
    expect(pluck(await after(sim, 0.3), 'id')).to.deep.equal([0, 1]);
    expect(pluck(await after(sim, 0.1), 'id')).to.deep.equal([1]);
    expect(await countOf(sim)).to.equal(1);
  });

  it('pushes harder from its margin to the wall', async () => {
    const sim = await bounded(
      { push: 600, margin: 100 },
      [25, 50, 150, 790].map((x) => ({ x, y: 300 })),
    );
    expectNear(pluck(await after(sim, 1 / 60), 'vx'), [7.5, 5, 0, -9]);
  });

  it('turns a slow particle back softly, in half a period of its spring', async () => {
    const sim = await bounded({ push: 100 * Math.PI ** 2, margin: 100 }, [{ x: 100, y: 300, vx: -100 }]);
    expectNear((await after(sim, 0.5))[0], { x: 100 - 100 / Math.PI, vx: 0 }, 0.1);
    expectNear((await after(sim, 0.5))[0], { x: 100, vx: 100 }, 0.1);
  });

  it('moves with what it follows, and rests while that is away', async () => {
    const sim = await bounded({ follow: '#box', width: 108, height: 108 }, [{}]);
    expectNear((await after(sim, 0.1))[0], { x: 0, y: 0 });
    sim.place(sim.parts[0], { x: 200, y: 300 });
    expectNear((await after(sim, 0.1))[0], { x: 150, y: 250, vx: 0, vy: 0 });
  });
});

describe('perfect bouncing under gravity', () => {
  it('gains no energy and lets none escape in an hour', async () => {
    const sim = await simulate(BACKENDS[0]);
    addEmitter(sim, { shape: 'rectangle', width: 700, height: 580, burst: 32, speed: '0..900' });
    addForce(sim, 'gravity');
    sim.add('particle-boundary', { restitution: 1 });
    const before = (await sim.getParticles()).map(energy);
    for (let minutes = 10; minutes <= 60; minutes += 10) {
      const particles = await after(sim, 600);
      expect(pluck(particles, 'id')).to.deep.equal(sequence(32));
      expectInside(particles);
      particles.forEach((p, i) => expect(energy(p) / before[i], `${i} after ${minutes} min`).to.be.closeTo(1, 0.01));
    }
  });
});
