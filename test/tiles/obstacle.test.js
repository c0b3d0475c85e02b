import { expect } from '@open-wc/testing';
import { CELLS, GRID } from '../../src/modules/obstacles/cell-grid.ts';
import { SolidCells } from '../../src/modules/tiles/solid-cells.ts';
import { apply } from '../../src/kernel/matrix.ts';
import { loadTiled } from '../../src/formats/tiled/load.ts';
import { addEmitter, addForce, after, describeOnBackends, drawn } from '../runtime/simulate.js';
import { mapUrl, tiles } from './drawn-maps.js';

const grid = (size, gidAt) =>
  Array.from({ length: size }, (_, row) => Array.from({ length: size }, (_, column) => +gidAt(column, row)));
const room = grid(20, (column, row) => column % 19 === 0 || row % 19 === 0);

async function solidsOf(rows, more) {
  const map = await loadTiled(mapUrl([tiles('walls', rows)], more));
  return { map, cells: new SolidCells(map, { layers: map.tileLayers, whole: () => true, shapes: false }) };
}

async function addTiles(sim, rows, values, more, emitter) {
  const { map, cells } = await solidsOf(rows, more);
  const part = sim.add('particle-obstacle', { shape: 'tiles', ...values }, emitter);
  part.setData(CELLS, cells.bits);
  part.setData(GRID, [cells.columns, cells.rows, ...cells.matrix, ...cells.matrix]);
  return { map, cells, part };
}

describeOnBackends('An obstacle of tiles', (simulate) => {
  for (const orientation of ['orthogonal', 'isometric']) {
    it(`keeps the fastest particles in an ${orientation} room`, async () => {
      const sim = await simulate();
      const { map } = await addTiles(sim, room, { restitution: 1 }, { orientation, tilewidth: 20 });
      addEmitter(sim, { ...map.cellCenter(9, 9), burst: 64, speed: '100..30000', angle: '0..360', size: '0 | 6' });
      const particles = await after(sim, 0.5);
      expect(particles).to.have.length(64);
      for (const { x, y } of particles)
        for (const line of Object.values(map.cellAt(x, y))) expect(line).to.be.within(1, 18);
    });
  }

  it('lets a particle slide over the joins of a floor, and bounces it off a wall', async () => {
    const sim = await simulate();
    await addTiles(sim, room, { restitution: 0.5 });
    addForce(sim, 'directional', { angle: 90, strength: 500 });
    addEmitter(sim, { x: 88, y: 187.95, burst: 1, speed: 200, angle: 0, size: 4 });
    // It meets the wall after 0.5 s.
    const [{ x, y, vx }] = await after(sim, 1);
    expect(vx).to.be.closeTo(-100, 0.01);
    expect(x).to.be.closeTo(138, 0.5);
    expect(y).to.be.closeTo(188, 0.1);
  });

  it('pushes a particle that the map runs into', async () => {
    const sim = await simulate();
    const { cells, part } = await addTiles(sim, [[1]], {});
    addEmitter(sim, { x: 30, y: 5, burst: 1, size: 4 });
    sim.step(1 / 60);
    part.setData(GRID, [1, 1, 0.1, 0, 0, 0.1, -5, 0, ...cells.matrix]);
    expect((await after(sim, 1 / 60))[0].x).to.be.closeTo(62, 0.1);
  });

  it('kills a particle on the face that it meets', async () => {
    const sim = await simulate();
    const rain = addEmitter(sim, { x: 100, y: 100, burst: 1, speed: 4000, angle: 90, size: 4 });
    await addTiles(sim, room, { mode: 'kill' }, {}, rain);
    sim.add('particle-emitter', { on: 'collision', burst: 1, speed: 0, lifetime: 'infinite' }, rain);
    expect((await after(sim, 0.1)).map(({ y }) => Math.round(y))).to.eql([188]);
  });

  it('keeps particles on the solid tiles, with keep="in"', async () => {
    const sim = await simulate();
    await addTiles(sim, [[1, 1, 0]], { keep: 'in' });
    addEmitter(sim, { x: 5, y: 5, burst: 16, speed: 900, angle: '0..360', size: 2 });
    const particles = await after(sim, 0.2);
    expect(particles.filter(({ x, y }) => x > 0 && x < 20 && y > 0 && y < 10)).to.have.length(16);
  });

  it('fades a particle to a half at half the distance', async () => {
    const sim = await simulate();
    await addTiles(sim, room, { mode: 'fade', fadeDistance: 40 });
    addEmitter(sim, { x: 30, y: 100, burst: 1, opacity: 1 });
    sim.step(1 / 60);
    expect((await drawn(sim)).flat()[0].alpha).to.be.closeTo(127.5, 1);
  });

  it('counts a bounce as a collision', async () => {
    const sim = await simulate();
    await addTiles(sim, room, {});
    const rain = addEmitter(sim, { x: 100, y: 100, burst: 1, speed: 600, angle: 90, size: 4 });
    sim.add('particle-emitter', { on: 'collision', burst: 3, speed: 0, lifetime: 'infinite' }, rain);
    expect(await after(sim, 0.25)).to.have.length(4);
  });
});

describe('The solid cells of a map', () => {
  for (const orientation of ['orthogonal', 'isometric', 'staggered', 'hexagonal']) {
    it(`are where its ${orientation} tiles are, after one is set too`, async () => {
      const rows = grid(5, (column, row) => (column * 2 + row) % 3 === 0);
      const { map, cells } = await solidsOf(rows, { orientation, tilewidth: 20, hexsidelength: 4 });
      map.setTile('walls', 0, 0, (rows[0][0] = 0));
      cells.refresh(map.tileLayers[0], 0, 0);
      const bitAt = (column, row) => {
        const [i, j] = apply(cells.matrix, ...Object.values(map.cellCenter(column, row))).map(Math.floor);
        return (cells.bits[j * Math.ceil(cells.columns / 16) + (i >> 4)] >> (i & 15)) & 1;
      };
      expect(grid(5, bitAt)).to.eql(rows);
    });
  }
});
