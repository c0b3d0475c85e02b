import { fold } from '../../kernel/fold.ts';
import { bool, float, type Bool, type Float } from '../../kernel/graph.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import type { HostData } from '../base/module.ts';
import { NOWHERE } from './fade.ts';
import type { Contact } from './family.ts';
import { contactOf, earlier, noContact } from './sweep.ts';

/** Host data: a bit for each cell, row by row, sixteen to a number. Each row starts a new number. */
export const CELLS = 'cells';
/** Host data: the columns and the rows, then the matrix from the world to cells, and that matrix as it was a step ago. */
export const GRID = 'grid';
export const [GRID_NOW, GRID_BEFORE] = [2, 8];

/** A grid of solid and empty cells, under any affine transform. What a particle pays doesn't depend on its size. */
export class CellGrid {
  readonly #cells: HostData;
  readonly #grid: HostData;
  readonly #inverted: boolean;
  readonly #size: Vec2;
  /** How each coordinate of the grid grows across the world. */
  readonly #gradients: readonly [Vec2, Vec2];
  /** Cells to a px, across each family of grid lines. */
  readonly #density: Vec2;

  /** `inverted`: the empty cells are the walls, and so is what surrounds the grid. */
  constructor(cells: HostData, grid: HostData, inverted: boolean) {
    this.#cells = cells;
    this.#grid = grid;
    this.#inverted = inverted;
    this.#size = vec2(grid.at(0), grid.at(1));
    const gradient = (axis: number): Vec2 => vec2(grid.at(GRID_NOW + axis), grid.at(GRID_NOW + axis + 2));
    this.#gradients = [gradient(0), gradient(1)];
    this.#density = vec2(this.#gradients[0].length().max(1e-12), this.#gradients[1].length().max(1e-12));
  }

  /** A point of the world, in cells. */
  locate({ x, y }: Vec2, matrix = GRID_NOW): Vec2 {
    const word = (i: number): Float => this.#grid.at(matrix + i);
    const along = (i: number): Float =>
      word(i)
        .mul(x)
        .add(word(i + 2).mul(y))
        .add(word(i + 4));
    return vec2(along(0), along(1));
  }

  /**
   * The first face that a box of half width `reach` px meets between two points, which are in cells. It visits a band
   * of cells along the move. A face between two solid cells doesn't count, so nothing trips where tiles join.
   * With `entering`, neither does a cell that the box starts in.
   */
  sweep(start: Vec2, end: Vec2, reach: Float, { wanted = bool(true), entering = false } = {}): Contact {
    const move = end.sub(start);
    const steep = move.y.abs().gt(move.x.abs());
    const swap = (v: Vec2): Vec2 => vec2(v.y, v.x).where(steep, v);
    const margin = this.#density.mul(reach);
    const half = margin.add(vec2(0.5, 0.5));
    const [from, way, pad, size] = [start, move, margin.add(vec2(0.01, 0.01)), this.#size].map(swap);
    const slope = way.y.div(way.x.abs().gt(1e-9).select(way.x, 1));
    const [low, high] = [from.x.add(way.x.min(0)), from.x.add(way.x.max(0))];
    const first = low.sub(pad.x).floor().max(-1);
    const columns = high.add(pad.x).floor().min(size.x).sub(first).add(1).max(0);
    const rise = slope.abs().mul(pad.x.mul(2).add(1)).min(way.y.abs());
    const rows = rise.add(pad.y.mul(2)).floor().add(2).min(size.y.add(2));
    const count = wanted.and(size.x.gt(0)).select(columns.mul(rows), 0);

    const best = fold([[0, count.toInt()]], noContact(), (best, { index }) => {
      const across = index.toFloat().add(0.5).div(rows).floor();
      const column = first.add(across);
      const heightAt = (x: Float): Float => from.y.add(x.clamp(low, high).sub(from.x).mul(slope));
      const top = heightAt(column.sub(pad.x))
        .min(heightAt(column.add(pad.x).add(1)))
        .sub(pad.y)
        .floor()
        .max(-1);
      const cell = swap(vec2(column, top.add(index.toFloat().sub(across.mul(rows)))));

      const offset = start.sub(cell).sub(vec2(0.5, 0.5));
      const [x, y] = (['x', 'y'] as const).map((axis, i) => {
        const side = offset[axis].lt(0).select(-1, 1);
        const gap = offset[axis].abs().sub(half[axis]);
        const closing = move[axis].mul(side).neg();
        return {
          // Below 0 it has sunk in already, by this many px.
          time: gap.div(gap.gt(0).select(closing.max(1e-12), this.#density[axis])),
          depth: closing.sub(gap).div(this.#density[axis]),
          normal: this.#gradients[i].div(this.#density[axis]).mul(side),
          open: this.#isSolid(cell.add(i ? vec2(0, side) : vec2(side, 0))).not(),
        };
      });
      const latest = x.time.max(y.time);
      const byX = latest
        .gt(0)
        .and(x.time.gt(y.time))
        .or(latest.le(0).and(x.open).and(x.time.gt(y.time).or(y.open.not())));
      const time = latest.clamp();
      const then = offset.add(move.mul(time)).abs().sub(half);
      const meets = byX
        .and(x.open)
        .and(then.y.le(0))
        .or(byX.not().and(y.open).and(then.x.le(0)))
        .and(entering ? latest.ge(0) : bool(true));
      const depth = meets.select(byX.select(x.depth, y.depth), 0);
      return {
        when: this.#isSolid(cell),
        next: earlier(best, { time, depth, normal: x.normal.where(byX, y.normal) }),
      };
    });
    return contactOf(best);
  }

  /** In px, from a point in cells to the nearest solid cell within `reach` px. */
  distance(point: Vec2, reach: Float): Float {
    const margin = this.#density.mul(reach);
    const [[left, columns], [top, rows]] = (['x', 'y'] as const).map((axis) => {
      const first = point[axis].sub(margin[axis]).floor().max(-1);
      return [first, point[axis].add(margin[axis]).floor().min(this.#size[axis]).sub(first).add(1).max(0)];
    });
    const count = this.#size.x.gt(0).select(columns.mul(rows), 0);
    return fold([[0, count.toInt()]], [float(NOWHERE)], ([least], { index }) => {
      const row = index.toFloat().add(0.5).div(columns.max(1)).floor();
      const cell = vec2(left.add(index.toFloat().sub(row.mul(columns))), top.add(row));
      const gap = (axis: 'x' | 'y'): Float =>
        point[axis].sub(cell[axis]).sub(0.5).abs().sub(0.5).max(0).div(this.#density[axis]);
      return { when: this.#isSolid(cell), next: [least.min(vec2(gap('x'), gap('y')).length())] };
    })[0];
  }

  #isSolid({ x, y }: Vec2): Bool {
    const size = this.#size;
    const inside = x.ge(0).and(y.ge(0)).and(x.lt(size.x)).and(y.lt(size.y));
    const column = inside.select(x, 0).toInt();
    const rowStart = inside.select(y, 0).toInt().mul(size.x.toInt().add(15).shr(4));
    let bits = this.#cells.at(rowStart.add(column.shr(4))).toInt();
    // The graph shifts by constants only.
    for (const step of [8, 4, 2, 1]) bits = column.has(step).selectInt(bits.shr(step), bits);
    const set = inside.and(bits.has(1));
    return this.#inverted ? set.not() : set;
  }
}
