import { apply, compose, inverse, rotation, scaling, translation, type Matrix } from '../../kernel/matrix.ts';
import type { MapObject, Point, Tile, TileLayer, TileMap } from './tile-map.ts';
import { tileMatrix } from './tile-quad.ts';

/** The most cells along a tile's side, and in all, where tiles must be split to follow their shapes. */
const MAX_SPLIT = 16;
const MAX_SPLIT_CELLS = 2 ** 24;

export interface SolidRule {
  readonly layers: readonly TileLayer[];
  /** Whether all of a tile's cell is solid. */
  whole(tile: Tile): boolean;
  /** Whether the collision shapes of the other tiles are. */
  readonly shapes: boolean;
}

/** By the even-odd rule. */
function isInPolygon(points: readonly Point[], x: number, y: number): boolean {
  return points.reduce((inside, a, i) => {
    const b = points.at(i - 1)!;
    return inside !== (a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y));
  }, false);
}

function isInShape(shape: MapObject, pointX: number, pointY: number): boolean {
  const [x, y] = apply(rotation(-shape.rotation), pointX - shape.x, pointY - shape.y);
  if (shape.shape === 'polygon') return isInPolygon(shape.points, x, y);
  const [a, b] = [shape.width / 2, shape.height / 2];
  const [dx, dy, radius] = [Math.abs(x - a), Math.abs(y - b), Math.min(a, b)];
  if (shape.shape === 'ellipse') return Math.hypot(dx / a, dy / b) < 1;
  if (shape.shape === 'capsule') return Math.hypot(Math.max(0, dx - a + radius), Math.max(0, dy - b + radius)) < radius;
  return shape.shape === 'rectangle' && dx < a && dy < b;
}

/** The solid parts of a map, as the grid of bits that a `tiles` obstacle reads. */
export class SolidCells {
  readonly columns: number;
  readonly rows: number;
  /** From the map's px to cells. */
  readonly matrix: Matrix;
  /** Sixteen cells to a number. Each row starts a new one. */
  readonly bits: Uint16Array;
  readonly #map: TileMap;
  readonly #rule: SolidRule;
  readonly #toPixels: Matrix;
  /** For each gid, whether a point of its cell's box is solid; null where none is. */
  readonly #tests = new Map<number, ((x: number, y: number) => boolean) | null>();

  constructor(map: TileMap, rule: SolidRule) {
    this.#map = map;
    this.#rule = rule;
    const { cellWidth: w, cellHeight: h, bounds, pixelBounds: box } = map;
    const shift = rule.layers[0]?.offset ?? { x: 0, y: 0 };
    const origin = map.cellOrigin(bounds.x, bounds.y);
    // Diamonds, staggered or not, lie on a slanted lattice. Hexagons lie on none, so they are always split.
    const slanted = map.orientation === 'isometric' || map.orientation === 'staggered';
    const lattice = compose(
      translation(origin.x + shift.x, origin.y + shift.y),
      slanted ? [w / 2, h / 2, -w / 2, h / 2, w / 2, 0] : scaling(w, h),
    );
    const covered = rule.layers.flatMap(({ offset }) =>
      (map.orientation === 'isometric'
        ? [0, 1, 2, 3].map((i) => {
            const { x, y } = map.cellOrigin(bounds.x + (i & 1) * bounds.width, bounds.y + (i >> 1) * bounds.height);
            return [x + w / 2, y];
          })
        : [0, 1, 2, 3].map((i) => [box.x + (i & 1) * box.width, box.y + (i >> 1) * box.height])
      ).map(([x, y]) => apply(inverse(lattice), x + offset.x, y + offset.y)),
    );
    const [[left, across], [top, down]] = [0, 1].map((axis) => {
      const values = covered.map((point) => point[axis]);
      const first = Math.floor(Math.min(0, ...values) + 1e-6);
      return [first, Math.ceil(Math.max(0, ...values) - 1e-6) - first];
    });
    const uneven =
      map.orientation === 'hexagonal' ||
      rule.layers.some(({ offset }) => offset.x !== shift.x || offset.y !== shift.y) ||
      (rule.shapes && map.tilesets.some(({ tiles }) => [...tiles.values()].some(({ shapes }) => shapes.length)));
    let split = uneven ? MAX_SPLIT : 1;
    while (split > 1 && across * down * split ** 2 > MAX_SPLIT_CELLS) split /= 2;

    [this.columns, this.rows] = [across * split, down * split];
    this.#toPixels = compose(lattice, translation(left, top), scaling(1 / split, 1 / split));
    this.matrix = inverse(this.#toPixels);
    this.bits = new Uint16Array(Math.ceil(this.columns / 16) * this.rows);
    for (const layer of rule.layers)
      for (let row = bounds.y, i = 0; row < bounds.y + bounds.height; row++)
        for (let column = bounds.x; column < bounds.x + bounds.width; column++)
          if (this.#testOf(layer.gids[i++])) this.#paint(layer, column, row, true);
  }

  /** Takes account of a tile that has been set. */
  refresh(layer: TileLayer, column: number, row: number): void {
    if (!this.#rule.layers.includes(layer)) return;
    this.#paint(layer, column, row, false);
    const map = this.#map;
    const { x, y } = map.cellCenter(column, row);
    for (const other of this.#rule.layers) {
      const near = map.cellAt(x + layer.offset.x - other.offset.x, y + layer.offset.y - other.offset.y);
      for (let i = 0; i < 25; i++)
        this.#paint(other, near.column + (i % 5) - 2, near.row + Math.floor(i / 5) - 2, true);
    }
  }

  /** Sets the bits whose centres a tile makes solid, or clears all those of its cell. */
  #paint(layer: TileLayer, column: number, row: number, solid: boolean): void {
    const map = this.#map;
    const test = solid ? this.#testOf(map.getTile(layer, column, row)) : this.#isInCell;
    if (!test) return;
    const origin = map.cellOrigin(column, row);
    const [x, y] = [origin.x + layer.offset.x, origin.y + layer.offset.y];
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (const corner of map.outline) {
      const [i, j] = apply(this.matrix, x + corner.x, y + corner.y);
      left = Math.min(left, i);
      top = Math.min(top, j);
      right = Math.max(right, i);
      bottom = Math.max(bottom, j);
    }
    const [a, b, c, d, e, f] = this.#toPixels;
    const stride = Math.ceil(this.columns / 16);
    for (let j = Math.max(0, Math.ceil(top - 0.5)); j + 0.5 <= Math.min(bottom, this.rows); j++) {
      for (let i = Math.max(0, Math.ceil(left - 0.5)); i + 0.5 <= Math.min(right, this.columns); i++) {
        if (!test(a * (i + 0.5) + c * (j + 0.5) + e - x, b * (i + 0.5) + d * (j + 0.5) + f - y)) continue;
        if (solid) this.bits[j * stride + (i >> 4)] |= 1 << (i & 15);
        else this.bits[j * stride + (i >> 4)] &= ~(1 << (i & 15));
      }
    }
  }

  /** The outline is convex and clockwise. A point on it counts, so that rounding leaves no gap between two cells. */
  readonly #isInCell = (x: number, y: number): boolean => {
    const { outline } = this.#map;
    for (let i = 0, a = outline[outline.length - 1]; i < outline.length; a = outline[i++])
      if ((outline[i].x - a.x) * (y - a.y) - (outline[i].y - a.y) * (x - a.x) < -1e-6) return false;
    return true;
  };

  #testOf(gid: number): ((x: number, y: number) => boolean) | null {
    let test = this.#tests.get(gid);
    if (test !== undefined) return test;
    const map = this.#map;
    const tile = map.tile(gid);
    test = tile && this.#rule.whole(tile) ? this.#isInCell : null;
    if (!test && this.#rule.shapes && tile?.shapes.length) {
      const size = tile.rectangle.width ? tile.rectangle : { width: map.tileWidth, height: map.tileHeight };
      const toTile = inverse(compose(translation(0, map.cellHeight), tileMatrix(map, tile.tileset, gid, size)));
      // The same few points are asked for in every cell.
      const known = new Map<number, boolean>();
      test = (x, y) => {
        const key = Math.round(x * 64) * 2 ** 24 + Math.round(y * 64);
        if (!known.has(key))
          known.set(key, this.#isInCell(x, y) && tile.shapes.some((shape) => isInShape(shape, ...apply(toTile, x, y))));
        return known.get(key)!;
      };
    }
    this.#tests.set(gid, test);
    return test;
  }
}
