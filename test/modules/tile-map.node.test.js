import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { loadTiled } from '../../src/formats/tiled/load.ts';
import { holds } from '../property.js';

const [GRASS, WALL] = [1, 2];
const tiles = [{ id: 1, properties: [{ name: 'solid', type: 'bool', value: true }] }];
const tileset = { firstgid: 1, image: 'a.png', tilewidth: 8, tileheight: 8, imagewidth: 16, imageheight: 8, tiles };

/** Rows of `.` and `#`. */
function mapOf(rows, settings, more = []) {
  const data = [...rows.join('')].map((mark) => (mark === '#' ? WALL : GRASS));
  const layers = [{ type: 'tilelayer', name: 'ground', data }, ...more];
  const size = { width: rows[0].length, height: rows.length, tilewidth: 32, tileheight: 16 };
  return loadTiled('memory:/map.tmj', async () =>
    JSON.stringify({ ...size, tilesets: [tileset], layers, ...settings }),
  );
}

const cell = (column, row) => ({ column, row });
const grids = fc.record({
  orientation: fc.constantFrom('orthogonal', 'isometric', 'staggered', 'hexagonal'),
  staggeraxis: fc.constantFrom('x', 'y'),
  staggerindex: fc.constantFrom('odd', 'even'),
  hexsidelength: fc.integer({ min: 2, max: 12 }),
});
const mazes = fc.array(fc.stringMatching(/^(\.|\.|\.|#){6}$/), { minLength: 6, maxLength: 6 });
const cells = fc.record({ column: fc.nat(5), row: fc.nat(5) });
// Irrational offsets keep a point off every edge.
const points = fc.tuple(fc.nat(200), fc.nat(100)).map(([x, y]) => ({ x: x + Math.PI / 7, y: y + Math.E / 5 }));
const everyCell = (map) => Array.from({ length: 36 }, (_, index) => map.cellOf(index));

function cornersOf(map, { column, row }) {
  const origin = map.cellOrigin(column, row);
  return map.outline.map(({ x, y }) => ({ x: x + origin.x, y: y + origin.y }));
}
const sideOf = (a, b, p) => (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
const edgesOf = (corners) => corners.map((corner, i) => [corner, corners[(i + 1) % corners.length]]);
const isInside = (corners, p) => edgesOf(corners).every(([a, b]) => sideOf(a, b, p) >= 0);
const crosses = ([a, b], [c, d]) => sideOf(a, b, c) * sideOf(a, b, d) < 0 && sideOf(c, d, a) * sideOf(c, d, b) < 0;
const meets = (p, q) =>
  isInside(p, q[0]) || edgesOf(p).some((edge) => edgesOf(q).some((other) => crosses(edge, other)));
const sharedCorners = (map, a, b) =>
  cornersOf(map, a).filter((p) => cornersOf(map, b).some((q) => p.x === q.x && p.y === q.y)).length;

describe('a tile map', () => {
  it("puts an isometric map's first cell at the top, and objects along its grid", async () => {
    const map = await mapOf(['...', '...'], { orientation: 'isometric' });
    assert.deepEqual(map.pixelBounds, { x: 0, y: 0, width: 80, height: 40 });
    assert.deepEqual(map.cellCenter(0, 0), { x: 32, y: 8 });
    assert.deepEqual(map.objectToPixel(2.5 * 16, 1.5 * 16), map.cellCenter(2, 1));
    assert.deepEqual(map.pixelToObject(32, 8), { x: 8, y: 8 });
  });

  it('picks the cell whose outline holds a point', () =>
    holds(120, grids, mazes, points, async (grid, maze, point) => {
      const map = await mapOf(maze, grid);
      assert(isInside(cornersOf(map, map.cellAt(point.x, point.y)), point));
    }));

  it('has as neighbours the cells that share a side, or a corner', () =>
    holds(120, grids, mazes, cells, fc.boolean(), async (grid, maze, at, diagonal) => {
      const map = await mapOf(maze, grid);
      const touching = everyCell(map).filter((other) => [2, diagonal ? 1 : 2].includes(sharedCorners(map, at, other)));
      const found = map.neighbours(at, { diagonal }).sort((a, b) => a.row - b.row || a.column - b.column);
      assert.deepEqual(found, touching);
    }));

  it('finds a path as cheap as relaxing every step does', () =>
    holds(120, grids, mazes, cells, cells, fc.boolean(), async (grid, maze, from, to, diagonal) => {
      const map = await mapOf(maze, grid);
      const index = ({ column, row }) => map.indexOf(column, row);
      const cost = (at) => (index(at) % 5 ? 1 : 3);
      const price = (a, b) => {
        if (map.isWall(b)) return Infinity;
        const sides = map.neighbours(a).map(index);
        if (sides.includes(index(b))) return cost(b);
        const open = map.neighbours(b).filter((c) => sides.includes(index(c)) && !map.isWall(c));
        return diagonal && open.length === 2 ? cost(b) * Math.SQRT2 : Infinity;
      };
      const steps = everyCell(map).flatMap((a) => map.neighbours(a, { diagonal }).map((b) => [a, b, price(a, b)]));
      const least = everyCell(map).map((at) => (index(at) === index(from) ? 0 : Infinity));
      for (let round = 0; round < 36; round++)
        for (const [a, b, paid] of steps) least[index(b)] = Math.min(least[index(b)], least[index(a)] + paid);
      const path = map.findPath(from, to, { diagonal, cost });
      if (map.isWall(to) || least[index(to)] === Infinity) return assert.equal(path, undefined);
      assert.deepEqual([index(path[0]), index(path.at(-1))], [index(from), index(to)]);
      const total = path.slice(1).reduce((sum, next, i) => sum + price(path[i], next), 0);
      assert(Math.abs(total - least[index(to)]) < 1e-6);
    }));

  it('sees along a line unless it meets the outline of a wall', () =>
    holds(120, grids, mazes, points, points, async (grid, maze, from, to) => {
      const map = await mapOf(maze, grid);
      const hidden = everyCell(map).some((at) => map.isWall(at) && meets(cornersOf(map, at), [from, to]));
      assert.equal(map.lineOfSight(from, to), !hidden);
    }));

  it('sees past a corner, but not between two walls that touch', async () => {
    const [one, two] = [await mapOf(['.#', '..']), await mapOf(['.#', '#.'])];
    const ends = [one.cellCenter(0, 0), one.cellCenter(1, 1)];
    assert.deepEqual([one.lineOfSight(...ends), two.lineOfSight(...ends)], [true, false]);
    assert.equal(one.lineOfSight({ x: -1e9, y: 8 }, { x: 1e9, y: 8 }), false);
  });

  it('hits the walls that a box overlaps', () =>
    holds(120, grids, mazes, points, fc.integer({ min: 1, max: 70 }), async (grid, maze, { x, y }, size) => {
      const map = await mapOf(maze, grid);
      const box = [0, 1, 3, 2].map((i) => ({ x: x + (i & 1) * size, y: y + (i >> 1) * size }));
      const overlaps = (corners) => meets(corners, box) || meets(box, corners);
      const hit = everyCell(map).filter((at) => map.isWall(at) && overlaps(cornersOf(map, at)));
      assert.deepEqual(map.hitTest({ x, y, width: size, height: size }), hit);
    }));

  it('finds the highest tile at a point, where its layer is offset to', async () => {
    const map = await mapOf(['..'], {}, [{ type: 'tilelayer', name: 'roof', offsetx: 32, data: [WALL, 0] }]);
    const { layer, column, tile } = map.tileAt(40, 8);
    assert.deepEqual([layer.name, column, tile.properties], ['roof', 0, { solid: true }]);
    assert.deepEqual([map.tileAt(8, 8).gid, map.tileAt(40, 8, 'ground').column], [GRASS, 1]);
    assert.equal(map.tileAt(-1, 8), undefined);
    assert.equal(map.isWall(cell(1, 0), { layers: ['ground'] }), true);
  });

  it('opens a way when a tile is set, and counts each change', async () => {
    const map = await mapOf(['.#.']);
    assert.equal(map.findPath(cell(0, 0), cell(2, 0)), undefined);
    map.setTile('ground', 1, 0, GRASS | 0x80000000);
    map.setTile('ground', 0, 0, GRASS);
    assert.deepEqual([map.version, map.getTile('ground', 1, 0)], [1, 0x80000001]);
    assert.equal(map.findPath(cell(0, 0), cell(2, 0)).length, 3);
  });

  it('names what is wrong with a query', async () => {
    const map = await mapOf(['..']);
    assert.throws(() => map.setTile('grund', 0, 0, 1), /no tile layer "grund"; it has "ground"/);
    assert.throws(() => map.setTile('ground', 2, 0, 1), /no cell at column 2, row 0/);
    assert.throws(() => map.setTile('ground', 0, 0, 3), /gid 3/);
    assert.throws(() => map.findPath({ x: 0, y: 0 }, cell(1, 0)), /expected \{ column, row \}/);
    assert.throws(() => map.findPath(cell(0, 0), cell(1, 0), { cost: () => 0 }), /costs 0; expected 1 or more/);
  });
});
