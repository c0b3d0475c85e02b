import { expect } from '@open-wc/testing';
import { TARGET } from '../../src/modules/base/placement.ts';
import { expectNear, sequence } from '../runtime/expectations.js';
import { after, drawn, simulate } from '../runtime/simulate.js';

const BEHAVIORS = ['homing', 'orbit', 'ripple', 'speed-limit'];

/** One module, centred on the origin, and some particles. */
async function start(type, values, particles, options) {
  const sim = await simulate('wasm', options);
  const part = sim.add(BEHAVIORS.includes(type) ? 'particle-behavior' : 'force-field', { type, x: 0, y: 0, ...values });
  sim.setParticles(particles.map((particle) => ({ x: 0, y: 0, ...particle })));
  return Object.assign(sim, { underTest: part });
}

const run = async (type, values, particles, seconds, options) =>
  after(await start(type, values, particles, options), seconds);
const radius = ({ x, y }) => Math.hypot(x, y);
const speed = ({ vx, vy }) => Math.hypot(vx, vy);
const mean = (list, of) => list.reduce((sum, item, i) => sum + of(item, i), 0) / list.length;
const scattered = (count) => sequence(count, (i) => ({ x: (i * 137.3) % 1900, y: (i * 291.7) % 1700 }));

describe('motion', () => {
  it('turbulence keeps its typical strength as roughness adds finer eddies', async () => {
    const pairs = scattered(300).flatMap(({ x, y }) => [
      { x, y },
      { x: x + 4, y },
    ]);
    const change = [];
    for (const roughness of [0, 1]) {
      const all = await run('turbulence', { strength: 60, roughness }, pairs, 1 / 60);
      expect(Math.sqrt(mean(all, (p) => speed(p) ** 2))).to.be.closeTo(1, 0.15);
      change.push(Math.sqrt(mean(all, (p, i) => (p.vx - all[i ^ 1].vx) ** 2)));
    }
    // Octave k changes 2^k times as fast from place to place.
    expect(change[1] / change[0]).to.be.closeTo(Math.sqrt((1 + 4 + 16 + 64) / 4), 1);
  });

  it('perlin gives one speed, on headings within its sweep', async () => {
    const all = await run('perlin', { speed: 50, angle: 90, sweep: 30 }, scattered(40), 0.5);
    const headings = all.map((p) => (Math.atan2(p.vy, p.vx) * 180) / Math.PI);
    for (const p of all) expect(speed(p)).to.be.closeTo(50, 0.2);
    expect(Math.min(...headings)).to.be.within(60, 80);
    expect(Math.max(...headings)).to.be.within(100, 120);
  });

  it('drift spreads velocities as a random walk, at any step rate', async () => {
    for (const stepRate of [60, 240]) {
      const all = await run(
        'drift',
        { strength: 300, strengthY: 0 },
        sequence(600, () => ({})),
        1,
        { stepRate },
      );
      expect(mean(all, (p) => p.vx ** 2)).to.be.closeTo(300 ** 2 / 3 / 10, 500);
      expect(mean(all, (p) => p.vy ** 2)).to.equal(0);
    }
  });

  it('friction stops a particle in v²/2a, and holds it against a weaker force', async () => {
    expectNear((await run('friction', { strength: 100 }, [{ vx: 100 }], 2))[0], { x: 50, vx: 0 }, 0.01);
    const sim = await simulate('wasm');
    sim.add('force-field', { type: 'gravity', strength: 90 });
    sim.add('force-field', { type: 'friction', strength: 100 });
    sim.setParticles([{ x: 0, y: 0 }]);
    expectNear((await after(sim, 1))[0], { y: 0, vy: 0 });
  });

  it("a gravity well obeys Kepler's third law", async () => {
    const strength = 4 * Math.PI ** 2 * 100 * 0.25;
    const circling = (x) => ({ x, vy: Math.sqrt((strength * 1e4) / x) });
    const [near, far] = await run('gravity-well', { strength, softening: 1 }, [100, 400].map(circling), 4);
    expectNear(near, { x: 100, y: 0 }, 2);
    expectNear(far, { x: 0, y: 400 }, 1);
  });

  it('capture ends a particle that would jump over it in one step', async () => {
    const left = await run(
      'gravity-well',
      { strength: 0, capture: 5 },
      [4, 6].map((y) => ({ x: -50, y, vx: 6000 })),
      0.1,
    );
    expect(left.map((p) => p.y)).to.deep.equal([6]);
  });

  it('a magnet carries a particle round the circle through both poles, to the south one', async () => {
    const sim = await start('magnet', { length: 200, speed: 100 }, [{ x: -60, y: 80 }]);
    expect(radius((await after(sim, 1.5))[0])).to.be.closeTo(100, 1);
    expectNear((await after(sim, 3))[0], { x: 100, y: 0 }, 0.5);
  });

  it('move-to cruises, and comes to rest on what `target` names', async () => {
    const sim = await start('move-to', { target: '#goal', speed: 200 }, [{}]);
    sim.underTest.setData(TARGET, [300, 400, 1]);
    expectNear((await after(sim, 1))[0], { vx: 120, vy: 160 }, 0.1);
    expectNear((await after(sim, 5))[0], { x: 300, y: 400, vx: 0 }, 0.1);
  });

  it('homing turns at its rate and keeps the speed', async () => {
    const [p] = await run('homing', { turnRate: 60, targetY: 1e5 }, [{ vx: 100 }], 0.5);
    expectNear(p, { vx: 100 * Math.cos(Math.PI / 6), vy: 50 }, 0.01);
  });

  it('an orbit keeps each radius, shrinks it evenly, or takes the one given', async () => {
    const [a, b] = await run('orbit', { angularSpeed: 90 }, [{ x: 50, vx: 300 }, { x: 200 }], 9);
    expectNear(a, { x: 0, y: 50 }, 0.05);
    expectNear(b, { x: 0, y: 200 }, 0.05);
    expectNear((await run('orbit', { angularSpeed: 90, shrink: 30 }, [{ x: 100 }], 2))[0], { x: -40, y: 0 }, 0.05);
    expect(radius((await run('orbit', { distance: 70 }, [{}], 1))[0])).to.be.closeTo(70, 0.05);
  });

  it('a speed limit clamps both ways and keeps the heading', async () => {
    const all = await run(
      'speed-limit',
      { minSpeed: 50, maxSpeed: 100 },
      [{ vx: 300, vy: 400 }, { vx: -1 }, { vx: 70 }, {}],
      0.1,
    );
    [{ vx: 60, vy: 80 }, { vx: -50 }, { vx: 70 }, { vx: 0 }].forEach((wanted, i) => expectNear(all[i], wanted));
  });

  it('a ripple draws crests outwards and troughs inwards, and moves nothing', async () => {
    const sim = await start('ripple', { amplitude: 10, wavelength: 80, speed: 0, reach: 100 }, [{ x: 20 }, { y: 60 }]);
    expectNear((await after(sim, 0.1))[0], { x: 20 });
    const [[crest, trough]] = await drawn(sim);
    expectNear(crest, { x: 20 + 10 * Math.exp(-0.2) });
    expectNear(trough, { y: 60 - 10 * Math.exp(-0.6) });
  });

  it('a bubble of four times the size floats up twice as fast', async () => {
    const all = await run('float-up', { speed: 60 }, [{ size: 10 }, { size: 40 }], 4);
    all.forEach((p, i) => expectNear(p, { vx: 0, vy: -60 * (i + 1) }, 0.01));
  });

  it('each group gathers at its own centre, through the others', async () => {
    const all = await run(
      'grouping',
      { groupSize: 2, alignment: 8 },
      [0, 40, 10, 70].map((x) => ({ x })),
      3,
    );
    [20, 20, 40, 40].forEach((x, i) => expectNear(all[i], { x }, 0.1));
  });

  it('a near miss parts those on a collision course, keeps momentum, and ignores those that recede', async () => {
    const pair = (y, vx) => [
      { x: -25, y, vx },
      { x: 25, y, vx: -vx },
    ];
    const [a, b, c] = await run('near-miss', {}, [...pair(0, 50), ...pair(500, -50)], 0.5);
    expect(Math.abs(a.y - b.y)).to.be.above(16);
    expect(a.vy + b.vy).to.be.closeTo(0, 1e-3);
    expectNear(c, { vx: -50, vy: 0 });
  });

  it('an elastic spring has a period for each axis', async () => {
    const values = { origin: 'center', exponent: 1, damping: 0, strength: Math.PI ** 2, across: 4 * Math.PI ** 2 };
    expectNear((await run('elastic', values, [{ x: 50, y: 30 }], 1))[0], { x: -50, y: 30 }, 0.05);
  });

  it('a cubic spring keeps the energy of a quartic well', async () => {
    const [p] = await run('elastic', { exponent: 3, damping: 0, strength: 10, length: 100 }, [{ vx: 300 }], 0.5);
    expect(p.x).to.be.above(90);
    expect(p.vx ** 2 / 2 + (10 * p.x ** 4) / 4e4).to.be.closeTo(300 ** 2 / 2, 150);
  });

  for (const [kind, options] of [
    ['a flat system', {}],
    ['depth', { perspective: 600 }],
  ]) {
    it(`aizawa follows its equations in ${kind}, and draws in far particles`, async () => {
      let [x, y, z] = [1, 0, 0.7];
      for (let i = 0, h = 1e-4; i < 1e4; i++) {
        const dz = 0.6 + 0.95 * z - z ** 3 / 3 - (x * x + y * y) * (1 + 0.25 * z) + 0.1 * z * x ** 3;
        [x, y, z] = [x + h * ((z - 0.7) * x - 3.5 * y), y + h * (3.5 * x + (z - 0.7) * y), z + h * dz];
      }
      const sim = await start('aizawa', { rate: 0.25 }, [{ x: 100 }, { x: 3000, y: -2000 }], options);
      expectNear((await after(sim, 4))[0], { x: 100 * x, y: 100 * (0.7 - z) }, 2);
      expect(radius((await after(sim, 20))[1])).to.be.below(200);
    });

    it(`a toroidal flow settles on the torus in ${kind}`, async () => {
      for (const p of await run('toroidal', {}, [{ x: 20 }, { y: 400 }], 5, options)) {
        expect(Math.hypot(radius(p) - 120, p.flowDepth || p.z)).to.be.closeTo(40, 1.5);
      }
    });
  }

  it('a limit cycle is reached from inside and outside', async () => {
    for (const p of await run('limit-cycle', { distance: 100 }, [{ x: 5 }, { y: 900 }], 12)) {
      expect(radius(p)).to.be.closeTo(100, 1);
      expect(speed(p)).to.be.closeTo(50 * Math.PI, 3);
    }
  });

  it('the lattice has a circle at 1:1 and a parabola at 2:1', async () => {
    const all = await run(
      'lissajous',
      { spacing: 100, phase: 90 },
      sequence(10, (i) => ({ x: (i % 2) * 100 })),
      3,
    );
    for (const [i, p] of all.entries()) {
      if (i % 2) expect(p.x - 100).to.be.closeTo(40 * (1 - 2 * (p.y / 40) ** 2), 0.5);
      else expect(radius(p)).to.be.closeTo(40, 0.5);
    }
  });

  it('a Jacobian curl flow shears a patch and keeps its area', async () => {
    const corners = scattered(12).flatMap(({ x, y }) => [
      { x, y },
      { x: x + 0.5, y },
      { x, y: y + 0.5 },
    ]);
    const all = await run('jacobian-curl', { speed: 30, change: 0, response: 100 }, corners, 1);
    const patches = sequence(12, (i) => all.slice(3 * i, 3 * i + 3));
    for (const [a, b, c] of patches)
      expect(((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)) * 4).to.be.closeTo(1, 0.05);
    expect(mean(patches, ([a, b]) => Math.abs(b.y - a.y))).to.be.above(0.05);
  });

  it('curvature shrinks a circle as R² = R₀² − 2Dt', async () => {
    const ring = sequence(120, (i) => ({
      x: 100 * Math.cos((i * Math.PI) / 60),
      y: 100 * Math.sin((i * Math.PI) / 60),
    }));
    for (const p of await run('curvature', { speed: 15, response: 100 }, ring, 2)) {
      expect(radius(p)).to.be.closeTo(Math.sqrt(100 ** 2 - 2 * 1500 * 2), 1);
    }
  });

  it('a phase field gathers an even spread onto lines, along which it keeps moving', async () => {
    const grid = sequence(1600, (i) => ({ x: (i % 40) * 10, y: Math.floor(i / 40) * 10 }));
    const all = await run('phase-field', { change: 0 }, grid, 4);
    const cells = new Set(all.map(({ x, y }) => `${Math.round(x / 10)} ${Math.round(y / 10)}`));
    expect(cells.size).to.be.below(500);
    expect(mean(all, speed)).to.be.within(60, 80);
  });
});
