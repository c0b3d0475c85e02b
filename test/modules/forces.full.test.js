import { expect } from '@open-wc/testing';
import { scatter } from '../kernel/run.js';
import { expectNear, pluck, sequence } from '../runtime/expectations.js';
import { addEmitter, addForce, after, describeOnBackends } from '../runtime/simulate.js';

/** The acceleration of particles at rest at these places, from the velocity that one step gives them. */
async function accelerations(sim, places) {
  sim.setParticles(places.map(([x, y]) => ({ x, y })));
  const dt = sim.stepSeconds;
  return (await after(sim, dt)).map(({ vx, vy }) => ({ x: vx / dt, y: vy / dt }));
}

describeOnBackends('a force', (create) => {
  for (const stepRate of [5, 60, 240]) {
    it(`gives free fall, x = ut + ½gt², to any mass at ${stepRate} steps a second`, async () => {
      const sim = await create({ stepRate });
      addForce(sim, 'gravity');
      sim.setParticles([1, 50].map((mass) => ({ x: 10, y: 20, vx: 30, vy: -400, mass })));
      const particles = await after(sim, 2);
      expect(particles).to.have.length(2);
      for (const p of particles) expectNear(p, { x: 70, y: 20 - 800 + 1960, vx: 30, vy: 1560, age: 2 }, 0.03);
    });

    it(`gives exponential drag, v = u·e^(−ct), at ${stepRate} steps a second`, async () => {
      const sim = await create({ stepRate });
      addForce(sim, 'drag', { strength: 3 });
      sim.setParticles([{ vx: 300, vy: -60 }]);
      const left = Math.exp(-3);
      const [p] = await after(sim, 1);
      expectNear(p, { vx: 300 * left, vy: -60 * left, x: 100 * (1 - left), y: -20 * (1 - left) }, 0.002);
    });
  }

  for (const strength of [4, 500, 1e6]) {
    it(`reaches the terminal velocity g/c under a drag of ${strength}`, async () => {
      const sim = await create();
      addForce(sim, 'gravity');
      addForce(sim, 'drag', { strength });
      sim.setParticles([{ vy: -500 }]);
      expect(((await after(sim, 4))[0].vy * strength) / 980).to.be.closeTo(1, 1e-3);
    });
  }

  it('adds to the others as a vector', async () => {
    const sim = await create();
    addForce(sim, 'directional', { angle: 30, strength: 100 });
    addForce(sim, 'gravity', { strength: 7 });
    addForce(sim, 'wind');
    addForce(sim, 'point', { x: 30, y: 40, strength: -50 });
    addForce(sim, 'expression', { ax: 1, ay: '= 2 * 3' });
    const [a] = await accelerations(sim, [[0, 0]]);
    expectNear(a, { x: 50 * Math.sqrt(3) + 60 - 30 + 1, y: 50 + 7 - 40 + 6 });
  });

  it('that varies in time is integrated to second order', async () => {
    const sim = await create();
    addForce(sim, 'expression', { ax: '= 100 * cos(2 * time)' });
    sim.setParticles([{}]);
    expectNear((await after(sim, 2))[0], { vx: 50 * Math.sin(4), x: 25 * (1 - Math.cos(4)) }, 0.02);
  });

  it('keeps the energy and angular momentum of an orbit for thirty turns', async () => {
    const sim = await create();
    addForce(sim, 'point', { x: 0, y: 0, strength: 500 });
    sim.setParticles([{ x: 100, vy: 150 }]);
    for (let i = 0; i < 12; i++) {
      const [{ x, y, vx, vy }] = await after(sim, 7);
      expect(((vx ** 2 + vy ** 2) / 2 + 500 * Math.hypot(x, y)) / 61_250).to.be.closeTo(1, 1e-3);
      expect((x * vy - y * vx) / 15_000).to.be.closeTo(1, 1e-4);
    }
  });

  it('of a vortex is clockwise, with a pull to the centre, and nothing at the centre', async () => {
    const sim = await create();
    addForce(sim, 'vortex', { strength: 300, pull: 40 });
    const [right, below, centre] = await accelerations(sim, [
      [500, 300],
      [400, 310],
      [400, 300],
    ]);
    expectNear(right, { x: -40, y: 300 });
    expectNear(below, { x: -300, y: -40 });
    expectNear(centre, { x: 0, y: 0 });
  });

  it('of noise has its strength as its root mean square', async () => {
    const sim = await create();
    addForce(sim, 'noise', { strength: 200, scale: 10 });
    const ys = scatter(0, 2000, 2);
    const all = await accelerations(
      sim,
      scatter(0, 2000).map((x, i) => [x, ys[i]]),
    );
    expect(Math.sqrt(all.reduce((sum, { x, y }) => sum + x * x + y * y, 0) / all.length)).to.be.closeTo(200, 6);
  });

  it('of noise has curl but no divergence', async () => {
    const sim = await create();
    addForce(sim, 'noise');
    const cross = (x, y) => [
      [x + 0.5, y],
      [x - 0.5, y],
      [x, y + 0.5],
      [x, y - 0.5],
    ];
    const all = await accelerations(sim, sequence(200, (i) => cross((i * 37) % 800, i * 3)).flat());
    const groups = sequence(200, (i) => all.slice(i * 4, i * 4 + 4));
    const divergence = Math.max(...groups.map(([e, w, s, n]) => Math.abs(e.x - w.x + s.y - n.y)));
    const curl = Math.max(...groups.map(([e, w, s, n]) => Math.abs(e.y - w.y - s.x + n.x)));
    expect(divergence).to.be.below(curl / 1000);
  });

  for (const [falloff, weight] of Object.entries({
    linear: (n) => n,
    quadratic: (n) => n * n,
    smooth: (n) => 3 * n * n - 2 * n ** 3,
    none: (n) => Math.sign(n),
  })) {
    it(`fades to its radius by the falloff "${falloff}"`, async () => {
      const sim = await create();
      addForce(sim, 'wind', { strength: 100, x: '25%', y: 100, radius: 100, falloff });
      const distances = [0, 25, 50, 90, 101, 500];
      const all = await accelerations(
        sim,
        distances.map((d) => [200 + 0.6 * d, 100 - 0.8 * d]),
      );
      distances.forEach((d, i) => expectNear(all[i], { x: 100 * weight(Math.max(0, 1 - d / 100)), y: 0 }));
    });
  }

  it('of drag is weighted by its zone too', async () => {
    const sim = await create();
    addForce(sim, 'drag', { strength: 2, x: 0, y: 0, radius: 2e6 });
    sim.setParticles([1e6, 3e6].map((y) => ({ y, vx: 100 })));
    expectNear(pluck(await after(sim, 1), 'vx'), [100 / Math.E, 100]);
  });

  it('centres on what it follows, and rests while that is away', async () => {
    const sim = await create();
    const field = addForce(sim, 'point', { follow: 'pointer', strength: 50 });
    for (const [at, expected] of [
      [undefined, { x: 0, y: 0 }],
      [
        { x: 13, y: 14 },
        { x: 30, y: 40 },
      ],
      [
        { x: -90, y: 10 },
        { x: -50, y: 0 },
      ],
      [undefined, { x: 0, y: 0 }],
    ]) {
      sim.place(field, at);
      expectNear((await accelerations(sim, [[10, 10]]))[0], expected);
    }
  });

  it("inside an emitter moves that emitter's particles alone", async () => {
    const sim = await create();
    const [first, second] = [addEmitter(sim, { burst: 1 }), addEmitter(sim, { burst: 1 })];
    addForce(sim, 'wind', { strength: 10 }, first);
    addForce(sim, 'wind', { strength: 200 }, second);
    addForce(sim, 'wind', { strength: 1 });
    expectNear(pluck(await after(sim, 1), 'vx'), [11, 201]);
    sim.remove(second);
    sim.setParticles([{ emitter: 0 }, {}]);
    expectNear(pluck(await after(sim, 1), 'vx'), [11, 1]);
  });
});

describeOnBackends('a spring', (create) => {
  async function released(strength, damping) {
    const sim = await create();
    addForce(sim, 'spring', { strength, damping, origin: 'center', x: 0, y: 0 });
    sim.setParticles([{ x: 100 }]);
    return sim;
  }

  /** The share of its first displacement that is left, where τ = t√k. */
  function displacement(zeta, tau) {
    if (zeta === 1) return (1 + tau) * Math.exp(-tau);
    const root = Math.sqrt(Math.abs(1 - zeta ** 2));
    const [even, odd] = zeta < 1 ? [Math.cos, Math.sin] : [Math.cosh, Math.sinh];
    return Math.exp(-zeta * tau) * (even(root * tau) + (zeta / root) * odd(root * tau));
  }

  for (const [k, zeta] of [
    [10, 1],
    [10_000, 1],
    [1e9, 1],
    [100, 0],
    [100, 0.2],
    [10_000, 0.1],
    [100, 3],
  ]) {
    it(`follows the closed form at k = ${k} and ζ = ${zeta}${zeta < 1 ? '' : ', with no overshoot'}`, async () => {
      const sim = await released(k, zeta);
      for (let step = 1; step <= 60; step++) {
        const [{ x }] = await after(sim, 1 / 60);
        expect(x, `step ${step}`).to.be.closeTo(100 * displacement(zeta, (Math.sqrt(k) * step) / 60), 0.01);
        if (zeta >= 1) expect(x).to.be.at.least(-1e-4);
      }
    });
  }

  for (const k of [100, 10_000, 1e6, 1e9]) {
    it(`keeps its amplitude for ten seconds at k = ${k} with no damping`, async () => {
      const [{ x, vx }] = await after(await released(k, 0), 10);
      expect(Math.sqrt(x ** 2 + vx ** 2 / k)).to.be.closeTo(100, 1);
    });
  }

  it('returns each particle to its birthplace', async () => {
    const sim = await create();
    addEmitter(sim, { shape: 'rectangle', burst: 9, speed: 300 });
    addForce(sim, 'spring', { strength: 100 });
    const born = await sim.getParticles();
    (await after(sim, 0.1)).forEach(({ x, y }, i) => {
      expect(Math.hypot(x - born[i].x, y - born[i].y), 'u·t·e^(−t√k)').to.be.closeTo(30 / Math.E, 0.01);
    });
    const rested = await after(sim, 3);
    born.forEach(({ x, y }, i) => expectNear(rested[i], { x, y }, 0.01));
  });

  it('hangs g/k below its origin under gravity', async () => {
    const sim = await released(49, 1);
    addForce(sim, 'gravity');
    expectNear((await after(sim, 4))[0], { x: 0, y: 20 });
  });
});
