import { expect } from '@open-wc/testing';
import { addEmitter, addForce, after, countOf, describeOnBackends } from './simulate.js';

const FIELD = { shape: 'rectangle', density: 50, size: 0 };
const within = (particles, left, top) =>
  particles.filter(({ x, y }) => x >= left && x < left + 200 && y >= top && y < top + 100).length;
const places = (particles) => particles.map(({ id, x, y }) => [id, x, y]);

describeOnBackends('a density, as the box is resized', (simulate) => {
  async function start(values = FIELD) {
    const sim = await simulate({ width: 200, height: 100 });
    addEmitter(sim, values);
    return [sim, await after(sim, 0)];
  }

  it('fills what is new, empties what is cut off, and moves no particle', async () => {
    const [sim, first] = await start();
    sim.resize(400, 200);
    const grown = await after(sim, 0);
    expect([within(grown, 0, 0), within(grown, 0, 100), grown.length]).to.deep.equal([100, 100, 400]);
    expect(within(grown, 200, 0)).to.be.closeTo(100, 25);
    sim.resize(200, 100);
    expect(places(await after(sim, 0))).to.deep.equal(places(first));
  });

  it('ties a spring to where a new particle is put', async () => {
    const [sim] = await start();
    addForce(sim, 'spring', { strength: 50 });
    sim.resize(400, 100);
    expect(within(await after(sim, 0.3), 200, 0)).to.equal(100);
  });

  it('comes out right when the box is dragged a pixel at a time', async () => {
    const [sim] = await start({ ...FIELD, density: 10 });
    for (let width = 201; width <= 240; width++) {
      sim.resize(width, 100);
      sim.sync();
    }
    expect((await sim.getParticles()).filter(({ x }) => x >= 200)).to.have.length(4);
  });

  it('takes only its share of a pile at the edge that moves in', async () => {
    const [sim, first] = await start();
    for (const { id } of first) sim.updateParticle(id, { y: 99 });
    sim.resize(200, 80);
    expect(await after(sim, 0)).to.have.length(80);
  });

  it('spreads a limited number over the whole', async () => {
    const [sim] = await start({ ...FIELD, limit: 100 });
    sim.resize(400, 100);
    const particles = await after(sim, 0);
    expect([within(particles, 0, 0), within(particles, 200, 0)]).to.deep.equal([50, 50]);
  });

  it('keeps the particles of another shape within that shape', async () => {
    const [sim] = await start({ shape: 'circle', x: 50, y: 50, radius: 20, density: 50 });
    sim.resize(400, 100);
    const particles = await after(sim, 0);
    expect(particles.filter(({ x, y }) => Math.hypot(x - 50, y - 50) < 20.01)).to.have.length(200);
    sim.resize(100, 100);
    expect(await after(sim, 0)).to.have.length(50);
  });

  it('leaves a fixed burst, a passing one, and a system that was cleared as they are', async () => {
    for (const [values, count] of [
      [{ shape: 'rectangle', burst: 100 }, 100],
      [{ ...FIELD, lifetime: 2 }, 100],
      [FIELD, 0],
    ]) {
      const [sim] = await start(values);
      if (!count) sim.clear();
      await sim.runtime.settle();
      sim.resize(400, 100);
      sim.sync();
      expect(await countOf(sim)).to.equal(count);
    }
  });
});
