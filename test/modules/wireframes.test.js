import { expect } from '@open-wc/testing';
import { after, drawn, simulate } from '../runtime/simulate.js';

const STILL = { size: 200, spinX: 0, spinY: 0 };
const ROD = { ...STILL, shape: 'custom', vertices: '-1 0 0, 1 0 0' };

async function create(values, options) {
  const sim = await simulate('wasm', options);
  return [sim, sim.add('particle-wireframe', values)];
}

describe('a wireframe', () => {
  it('has the edges of its figure', async () => {
    const [sim, part] = await create({ ...STILL, segments: 2 });
    const circles = { sphere: 3 * 48, torus: 6 * 48, cylinder: 2 * 48 + 4 };
    const counts = { cube: 12, pyramid: 8, tetrahedron: 6, octahedron: 12, grid: 6, lattice: 27, ...circles };
    for (const [shape, count] of Object.entries(counts)) {
      part.set({ shape });
      expect((await drawn(sim))[0], shape).to.have.length(count);
    }
  });

  it("shows a cube's faces at d / (d + z), by its own perspective or its system's", async () => {
    for (const [values, options] of [[{ perspective: 500 }], [{}, { perspective: 500 }]]) {
      const [sim] = await create({ ...STILL, ...values }, options);
      const offsets = (await drawn(sim))[0].map(({ x0 }) => Math.abs(x0 - 400).toFixed(1));
      expect([...new Set(offsets)]).to.have.members(['125.0', '83.3']);
    }
  });

  it('is cut where it passes the viewer', async () => {
    const [sim] = await create({ ...ROD, vertices: '0.1 0 0, 0.1 0 -9', perspective: 100 });
    const [[{ x0, x1 }]] = await drawn(sim);
    expect(x0).to.be.closeTo(410, 0.01);
    expect(x1).to.be.closeTo(400 + 10 * 20, 0.01);
  });

  it('pulls a particle straight to the nearest edge within its radius, unless it is disabled', async () => {
    const [sim, part] = await create({ ...ROD, strength: 100, drag: 0, radius: 80 });
    sim.setParticles([350, 400].map((y) => ({ x: 430, y })));
    const [near, far] = await after(sim, 0.5);
    expect([near.vx, near.vy, far.vy].map((v) => +v.toFixed(2) + 0)).to.deep.equal([0, -50, 0]);
    part.set({ disabled: true });
    expect((await after(sim, 0.1))[0].vy).to.be.closeTo(-50, 0.01);
  });

  it('carries particles round with its edges, in depth too', async () => {
    for (const [values, options, axis, end] of [
      [{ spin: 45 }, {}, 'y', 300],
      [{ spinY: 45 }, { perspective: 500 }, 'z', 0],
    ]) {
      const [sim] = await create({ ...ROD, ...values, strength: 3000, drag: 20 }, options);
      sim.setParticles([{ x: 450, y: 300 }]);
      const [particle] = await after(sim, 2);
      expect(particle.x).to.be.closeTo(400, 3);
      expect(particle[axis] - end).to.be.within(45, 60);
    }
  });

  it('refuses what it cannot draw, and says why', async () => {
    for (const [values, message] of [
      [{ ...ROD, vertices: '0 0, 1 1 1' }, /"0 0" is not a vertex/],
      [{ ...ROD, vertices: '0 0 0,'.repeat(4097) }, /too many vertices/],
      [{ ...ROD, edges: '0 2' }, /2 in `edges` is not a vertex; expected 0 to 1/],
      [{ shape: 'custom' }, /needs two or more `vertices`/],
      [{ size: '10..20' }, /`size` differs from particle to particle/],
    ]) {
      const sim = await simulate('wasm');
      expect(() => (sim.add('particle-wireframe', values), sim.step(0))).to.throw(message);
    }
  });
});
