import { expect } from '@open-wc/testing';
import { addEmitter, describeOnBackends, drawn, simulate } from '../runtime/simulate.js';
import { sizeAt } from '../../src/program/size.ts';

const gap = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

describeOnBackends('<particle-links>', (simulation) => {
  it('marks each near pair and each mutually near three once', async () => {
    const sim = await simulation({ width: 200, height: 150 });
    addEmitter(sim, { shape: 'rectangle', burst: 70 });
    sim.add('particle-links', { distance: 35, triangles: true });
    const all = await sim.getParticles();
    const later = (a) => all.filter((b) => b.id > a.id && gap(a, b) < 35);
    const pairs = all.flatMap((a) => later(a).map((b) => [a, b]));
    const threes = pairs.flatMap(([a, b]) => later(b).flatMap((c) => (gap(a, c) < 35 ? [[a, b, c]] : [])));
    const [marks] = await drawn(sim);
    const expected = [...pairs, ...threes].map((corners) => String(corners.map(({ x }) => x).sort((a, b) => a - b)));
    expect(threes.length).to.be.above(50);
    expect(marks.map(({ x0, x1, x2 }) => String(x2 ? [x0, x1, x2] : [x0, x1])).sort()).to.deep.equal(expected.sort());
    await sim.settle();
    expect(sim.crowded).to.equal(false);
  });

  it('marks listed pairs alone, for as long as both live', async () => {
    const sim = await simulation();
    sim.add('particle-links', { pairs: '2000000001 3, 3 7, 7 3, 7 8' });
    await sim.setParticles([
      { id: 3, x: 10, y: 10 },
      { id: 5, x: 20, y: 10 },
      { id: 7, x: 30, y: 10, lifetime: 0.04 },
      { id: 2000000001, x: 700, y: 10 },
    ]);
    const spans = async () => (await drawn(sim))[0].map(({ x0, x1 }) => `${x0} ${x1}`);
    expect(await spans()).to.deep.equal(['10 30', '10 700']);
    sim.step(0.1);
    expect(await spans()).to.deep.equal(['10 700']);
  });

  it('reports running out of room, though a later layer has enough', async () => {
    const sim = await simulation();
    addEmitter(sim, { shape: 'circle', radius: 5, burst: 250 });
    sim.add('particle-links', { distance: 20 });
    sim.add('particle-links', { pairs: '0 1' });
    const [marks] = await drawn(sim);
    await sim.settle();
    expect([marks.length, sim.crowded]).to.deep.equal([2 ** 14, true]);
  });
});

describe('<particle-links>', () => {
  it('asks for no more room than there are pairs', async () => {
    const sim = await simulate('wasm');
    sim.add('particle-links');
    const { mostMarks } = sim.sync().drawings[0];
    expect(sizeAt(mostMarks, 80)).to.equal((80 * 79) / 2);
  });

  it('refuses a bad pair, and too many', async () => {
    const sim = await simulate('wasm');
    for (const pairs of ['0 1, 2', '4 4', '-1 2', '0 2147483647'])
      expect(() => sim.add('particle-links', { pairs })).to.throw(/is not a pair/);
    expect(() => sim.add('particle-links', { pairs: Array(10_001).fill('0 1').join() })).to.throw(/at most 10000/);
  });
});
