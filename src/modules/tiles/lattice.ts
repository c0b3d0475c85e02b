import type { Cell, GridSettings } from './map-data.ts';

type Pair = readonly [number, number];

// prettier-ignore
const SIDES: Pair[] = [[1, 0], [0, 1], [-1, 0], [0, -1]];
// prettier-ignore
const CORNERS: Pair[] = [[1, -1], [-1, 1], [1, 1], [-1, -1]];

/** Two straight axes for a grid. Along them every cell has the same steps to its neighbours, staggered or not. */
export class Lattice {
  readonly steps: readonly Pair[];
  readonly #hexagonal: boolean;
  readonly #axis?: 'x' | 'y';
  readonly #even: number;

  constructor({ orientation, staggerAxis, staggerIndex }: GridSettings, diagonal: boolean) {
    this.#hexagonal = orientation === 'hexagonal';
    if (this.#hexagonal || orientation === 'staggered') this.#axis = staggerAxis;
    this.#even = staggerIndex === 'even' ? 1 : 0;
    this.steps = [...SIDES, ...CORNERS.slice(0, this.#hexagonal ? 2 : diagonal ? 4 : 0)];
  }

  /** Whether a step passes through a corner, between two other cells. */
  cutsCorner([a, b]: Pair): boolean {
    return !this.#hexagonal && a !== 0 && b !== 0;
  }

  move({ column, row }: Cell, a: number, b: number): Cell {
    if (!this.#axis) return { column: column + a, row: row + b };
    const [line, place] = this.#axis === 'x' ? [column, row] : [row, column];
    const next = line + a + b;
    const moved = place + (this.#shift(line) + a - b - this.#shift(next)) / 2;
    return this.#axis === 'x' ? { column: next, row: moved } : { column: moved, row: next };
  }

  /** The length of the shortest walk where nothing is in the way. */
  distance(from: Cell, to: Cell): number {
    let [a, b] = [to.column - from.column, to.row - from.row];
    if (this.#axis) {
      const [lines, places, key] = this.#axis === 'x' ? [a, b, 'column' as const] : [b, a, 'row' as const];
      const halves = 2 * places + this.#shift(to[key]) - this.#shift(from[key]);
      [a, b] = [(lines + halves) / 2, (lines - halves) / 2];
    }
    const [long, short] = [Math.max(Math.abs(a), Math.abs(b)), Math.min(Math.abs(a), Math.abs(b))];
    if (this.#hexagonal) return Math.max(long, Math.abs(a + b));
    return long + short * (this.steps.length > SIDES.length ? Math.SQRT2 - 1 : 1);
  }

  /** In half cells. */
  #shift(line: number): number {
    return (line & 1) ^ this.#even;
  }
}
