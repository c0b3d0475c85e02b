import { expect } from '@open-wc/testing';
import { defineModule } from '../../src/engine.ts';
import { MAX_ROW } from '../../src/modules/neighbours/grid.ts';
import { sumOverNeighbours } from '../../src/modules/neighbours/neighbours.ts';
import { addEmitter, after, describeOnBackends } from '../runtime/simulate.js';

let remove;

// It sees as far as its size, and writes the count of those it sees, and the sum of their masses, in its looks.
beforeEach(() => {
  remove = defineModule({
    name: 'census',
    correct(p, _, context) {
      [p.rotation, p.opacity] = sumOverNeighbours(p, context, { reach: p.size }, 2, (pair) => ({
        when: pair.distanceSquared.lt(p.size.squared()),
        add: [1, pair.other(p.mass)],
      }));
    },
  });
});
afterEach(() => remove());

const addCensus = (sim, emitter) => sim.add('particle-behavior', { type: 'census' }, emitter);

/** Whole-numbered places and masses, so that the sums are exact in any order. */
function strew(count, { x = 0, y = 0, span = 120, size = () => 12.5 } = {}) {
  let state = 7;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  return Array.from({ length: count }, (_, i) => ({
    x: x + below(span),
    y: y + below(span),
    mass: 1 + below(99),
    size: size(i),
  }));
}

function expectCensus(particles, checked = particles) {
  const seen = checked.map((p) =>
    particles.filter((q) => q !== p && (q.x - p.x) ** 2 + (q.y - p.y) ** 2 < p.size ** 2),
  );
  expect(seen.flat().length, 'pairs').to.be.above(checked.length / 2);
  expect(checked.map((p) => [p.rotation, p.opacity])).to.deep.equal(
    seen.map((others) => [others.length, others.reduce((sum, q) => sum + q.mass, 0)]),
  );
}

describeOnBackends('a sum over neighbours', (create) => {
  async function census(particles, options) {
    const sim = await create(options);
    addCensus(sim);
    sim.setParticles(particles);
    return sim;
  }

  it('agrees with brute force round the origin and far from it', async () => {
    const places = [
      { x: -60, y: -60 },
      { x: -3e6, y: 5e6 },
      { x: 4e6, y: -700 },
    ];
    expectCensus(await after(await census(places.flatMap((place) => strew(101, place))), 1 / 60));
  });

  it('agrees with brute force in a box of any width, and with few particles', async () => {
    for (const width of [0, 30, 1e6]) {
      for (const count of [7, 150]) {
        const sim = await census(strew(count, { x: -9, y: -9, span: count + 10 }), { width });
        expectCensus(await after(sim, 1 / 60));
      }
    }
  });

  it('agrees with brute force in cells that are narrower than the reach, across the ends of their table', async () => {
    for (const side of [100, 200, 250]) {
      const sim = await census(strew(400, { x: -70, y: -70, span: 140 }), { width: side, height: side });
      expectCensus(await after(sim, 1 / 60));
    }
  });

  it('lets each particle see as far as its own reach', async () => {
    expectCensus(await after(await census(strew(150, { size: (i) => (i === 77 ? 50.5 : i % 16) })), 1 / 60));
  });

  it('leaves out the dead', async () => {
    const sim = await census(strew(200).map((p, i) => (i % 20 ? p : { ...p, lifetime: 0.01 })));
    const living = await after(sim, 3 / 60);
    expect(living).to.have.length(190);
    expectCensus(living);
  });

  it('inside an emitter, is over its particles alone', async () => {
    const sim = await create();
    const crowd = { burst: 60, x: '0..60', y: '0..60', size: 12, mass: 2 };
    addCensus(sim, addEmitter(sim, crowd));
    addEmitter(sim, { ...crowd, mass: 3, rotation: 5 });
    const particles = await after(sim, 1 / 60);
    expectCensus(particles.filter((p) => p.mass === 2));
    expect(particles.filter((p) => p.mass === 3).map((p) => p.rotation)).to.deep.equal(Array(60).fill(5));
  });

  it('agrees with brute force among 40,000, whose cells the GPU sums in two levels', async function () {
    // The interpreter takes seconds on an idle machine, and shares it with the builds of other tests.
    this.timeout(180_000);
    const sim = await census(strew(40_000, { x: -1000, y: -1000, span: 3000 }));
    const particles = await after(sim, 1 / 60);
    expectCensus(
      particles,
      particles.filter((_, i) => i % 199 === 0),
    );
    expect(sim.crowded).to.equal(false);
  });

  it('is whole up to the limit of a row, and past it says once that it is not', async () => {
    const sim = await census(strew(MAX_ROW, { span: 3 }));
    let reports = 0;
    sim.onCrowded = () => reports++;
    expectCensus(await after(sim, 1 / 60));
    await sim.settle();
    expect([sim.crowded, reports]).to.deep.equal([false, 0]);

    sim.setParticles(strew(MAX_ROW + 50, { span: 3 }));
    const counts = (await after(sim, 2 / 60)).map((p) => p.rotation);
    await sim.settle();
    expect([...new Set(counts)]).to.deep.equal([MAX_ROW - 1]);
    expect([sim.crowded, reports]).to.deep.equal([true, 1]);
  });
});
