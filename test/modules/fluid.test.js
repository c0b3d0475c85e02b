import { expect } from '@open-wc/testing';
import { addEmitter, addForce, after, simulate } from '../runtime/simulate.js';

const mean = (list, of) => list.reduce((sum, item) => sum + of(item), 0) / list.length;
const speed = ({ vx, vy }) => Math.hypot(vx, vy);

/** A block of particles, each with its size squared to itself, in the bottom left of a tank twice as wide. */
async function tank({ size = 8, columns = 16, rows = 24, stepRate = 60, values = {}, each = () => ({}) } = {}) {
  const [width, height] = [columns * size * 2, rows * size * 2];
  const sim = await simulate('wasm', { width, height, stepRate });
  addForce(sim, 'gravity');
  sim.add('particle-boundary');
  sim.add('particle-fluid', values);
  const place = (i) => ({ x: ((i % columns) + 0.5) * size, y: height - (Math.floor(i / columns) + 0.5) * size });
  sim.setParticles(Array.from({ length: columns * rows }, (_, i) => ({ ...place(i), size, ...each(i) })));
  /** A level pool's centre of mass is half way up. */
  const depthOf = (particles) => 2 * mean(particles, ({ y }) => height - y);
  return { sim, width, depthOf, depth: (rows * size) / 2 };
}

describe('<particle-fluid>', () => {
  for (const options of [{ stepRate: 60 }, { stepRate: 120 }, { size: 4, rows: 30 }, { size: 20, columns: 8 }]) {
    it(`settles level after a dam break, and keeps its volume, with ${JSON.stringify(options)}`, async () => {
      const { sim, width, depthOf, depth } = await tank(options);
      const particles = await after(sim, 8);
      const [left, right] = [true, false].map((side) => particles.filter(({ x }) => x < width / 2 === side));
      expect(depthOf(left) / depthOf(right)).to.be.closeTo(1, 0.06);
      // Particles pack closer against a wall, and a tank this small is much wall.
      expect(depthOf(particles) / depth).to.be.within(options.size === 4 ? 0.82 : 0.9, 1.03);
      expect(mean(particles, speed)).to.be.below(15);
    });
  }

  it('flows as far in the same time at step rates 60 and 120', async () => {
    const reached = [];
    for (const stepRate of [60, 120])
      reached.push(mean(await after((await tank({ stepRate })).sim, 0.4), (p) => p.x - 64));
    expect(reached[0]).to.be.above(15);
    expect(reached[1] / reached[0]).to.be.closeTo(1, 0.03);
  });

  it('flows more slowly the more viscous it is', async () => {
    const speeds = [];
    for (const viscosity of [10, 200])
      speeds.push(mean(await after((await tank({ values: { viscosity } })).sim, 0.3), speed));
    expect(speeds[1]).to.be.below(speeds[0] * 0.95);
  });

  it('lets a heavier liquid sink through a lighter one', async () => {
    const { sim, depthOf } = await tank({ each: (i) => ({ mass: i < 192 ? 1 : 3 }) });
    const particles = await after(sim, 8);
    const [light, heavy] = [1, 3].map((mass) => depthOf(particles.filter((p) => p.mass === mass)));
    expect(heavy).to.be.below(light * 0.85);
  });

  it('conserves momentum among unequal sizes and masses', async () => {
    const sim = await simulate('wasm');
    addEmitter(sim, { shape: 'circle', radius: 40, burst: 80, speed: '0..200', size: '6..12', mass: '1..3' });
    sim.add('particle-fluid');
    const [before, later] = [await after(sim, 0), await after(sim, 0.5)];
    expect(mean(later, (p) => Math.abs(p.vx - before[p.id].vx))).to.be.above(10);
    for (const v of ['vx', 'vy']) {
      const momentum = (p) => p.mass * p[v];
      expect(mean(later, momentum)).to.be.closeTo(mean(before, momentum), 0.01);
    }
  });

  it('spreads from one point without losing a particle or exploding', async () => {
    const sim = await simulate('wasm');
    addEmitter(sim, { burst: 600 });
    sim.add('particle-fluid');
    const particles = await after(sim, 1.5);
    expect(particles).to.have.length(600);
    // A disc that gives each 8² px has a radius of 110, and a mean radius of 74.
    expect(mean(particles, ({ x, y }) => Math.hypot(x - 400, y - 300))).to.be.within(60, 400);
  });
});
