import { expect } from '@open-wc/testing';
import { addEmitter, after, describeOnBackends, simulate } from '../runtime/simulate.js';

const STEP = 1 / 60;

/** The variance of the counts in squares of 8 px, over their mean. It is 1 for particles that walk independently. */
function dispersion(particles, side) {
  const row = side / 8;
  const counts = Array(row ** 2).fill(0);
  const cell = (value) => Math.min(row - 1, Math.max(0, Math.floor(value / 8)));
  for (const { x, y } of particles) counts[cell(y) * row + cell(x)]++;
  const mean = particles.length / counts.length;
  const used = counts.map((count) => count > mean);
  // The share of the crowded squares that are in the largest connected piece.
  const flood = (i) => {
    if (!used[i]) return 0;
    used[i] = false;
    const [x, y] = [i % row, Math.floor(i / row)];
    const round = [-1, 0, 1].flatMap((u) => [-1, 0, 1].map((v) => ((y + v + row) % row) * row + ((x + u + row) % row)));
    return round.reduce((sum, next) => sum + flood(next), 1);
  };
  const pieces = counts.map((_, i) => flood(i));
  return {
    index: counts.reduce((sum, count) => sum + (count - mean) ** 2, 0) / particles.length,
    largest: Math.max(...pieces),
    joined: Math.max(...pieces) / pieces.reduce((a, b) => a + b),
  };
}

async function colony(backend, values) {
  const sim = await simulate(backend, { width: 192, height: 192 });
  addEmitter(sim, { shape: 'rectangle', burst: 2000, speed: '30..90' });
  sim.add('particle-boundary', { mode: 'wrap' });
  sim.add('particle-sensors', values);
  return dispersion(await after(sim, 3), 192);
}

describe('<particle-sensors>', () => {
  for (const backend of ['wasm', 'wgsl']) {
    it(`gathers particles into one network of strands by default, on ${backend}`, async () => {
      const { index, largest, joined } = await colony(backend, {});
      expect(index, 'dispersion').to.be.above(3);
      expect(joined, 'the share in one piece').to.be.above(0.7);
      expect(largest, 'its squares, of which 24 span the box').to.be.above(72);
    });
  }

  it('leaves a Poisson spread where they only wander', async () => {
    expect((await colony('wasm', { seek: 'none' })).index).to.be.closeTo(1, 0.2);
  });
});

describeOnBackends('<particle-sensors>', (simulation) => {
  it('turns to or from a scent by its colour, by strength × dt, at the same speed', async () => {
    const sim = await simulation({ width: 96, height: 96 });
    const sensors = sim.add('particle-sensors', { wanderAngle: 0, strength: 600, distance: 20, angle: 90 });
    const turn = async (values, color) => {
      sensors.set({ seek: 'none', flee: 'none', threshold: 0.01, ...values });
      // The one at rest is under the other's right sensor.
      await sim.setParticles([
        { x: 40, y: 40, vx: 100, color: 'red' },
        { x: 40, y: 60, color },
      ]);
      const [{ vx, vy }] = await after(sim, STEP);
      expect(Math.hypot(vx, vy)).to.be.closeTo(100, 0.01);
      return Math.round(Math.atan2(vy, vx) * 1000) + 0;
    };
    expect(await turn({ seek: 'any' }, 'blue')).to.equal(100);
    expect(await turn({ seek: 'any', threshold: 5 }, 'blue')).to.equal(0);
    expect(await turn({ seek: 'same', flee: 'different' }, 'red')).to.equal(100);
    expect(await turn({ seek: 'same' }, 'blue')).to.equal(0);
    expect(await turn({ flee: 'any' }, 'blue')).to.equal(-100);
  });

  it('fades scent as exp(−decay·t), and spreads it to a variance of diffuse²·t', async () => {
    const sim = await simulation({ width: 64, height: 64 });
    sim.add('particle-sensors', { radius: 2, decay: 2, diffuse: 14 });
    await sim.setParticles([{ x: 33, y: 33, lifetime: STEP }]);
    sim.step(0.1);
    const name = [...sim.program.work.keys()].find((key) => key.endsWith('scent'));
    const cells = [...(await sim.runtime.readTable(name))];
    const total = cells.reduce((a, b) => a + b);
    expect(total / 2 ** 14).to.be.closeTo(Math.exp(-0.2), 0.04);
    for (const place of [(i) => i % 32, (i) => i >> 5]) {
      const variance = cells.reduce((sum, amount, i) => sum + amount * (2 * (place(i) - 16)) ** 2, 0) / total;
      expect(variance).to.be.closeTo(19.6, 1.5);
    }
  });
});
