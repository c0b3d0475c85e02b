import { INVARIANT, int, read, type Bool, type Float, type Int } from '../../kernel/graph.ts';
import { createKernel, record } from '../../kernel/kernel.ts';
import type { Vec2 } from '../../kernel/vec2.ts';
import { GRID, GRID_CELLS, GRID_ROW, GRID_SLICES, GRID_STARTS, SORTED, UNSORTED } from '../../program/tables.ts';
import type { Machinery } from '../base/machinery.ts';

/** The most particles that one looks at in each of the three rows of cells round it. Past that it sees a window of them, and the system is told. */
export const MAX_ROW = 512;

/** A record begins with x, y and the cell. */
export const RECORD_HEAD = 3;

/** Particles in the order of their cells. A particle's place in that order is its rank. */
export interface Grid {
  /** The words in a record of SORTED. */
  readonly stride: number;
  /** A word of the record at a rank. */
  word(rank: Int, offset: number): Int;
  /** The ranks of all that may be within reach of the one at `rank`, itself too; and whether they were cut to MAX_ROW. */
  around(rank: Int): { ranges: [Int, Int][]; crowded: Bool };
}

export const padded = (words: readonly Int[]): Int[] =>
  Array.from({ length: Math.ceil(words.length / 4) * 4 }, (_, i) => words[i] ?? int(0));

const least = (a: Int, b: Int): Int => a.lt(b).selectInt(a, b);
const greatest = (a: Int, b: Int): Int => a.lt(b).selectInt(b, a);

/**
 * Sorts the particles for which `takesPart` holds, each with some words of its own. The grid is good until the next
 * is made. It wraps round in both directions, so it covers any world: particles that share a cell from afar only
 * cost a look.
 */
export function sortIntoGrid(
  machinery: Machinery,
  position: Vec2,
  reach: Float,
  takesPart: Bool,
  words: readonly Int[],
): Grid {
  const all = padded([position.x.bits(), position.y.bits(), takesPart.select(reach.max(0), -1).bits(), ...words]);
  const stride = all.length;
  const describe = createKernel([record(UNSORTED, all)]);
  machinery.sorts(stride);
  machinery.before((passes) => {
    passes.run(describe);
    passes.sort(stride);
  });

  const word = (rank: Int, offset: number): Int => read(SORTED, rank.mul(stride).add(offset));
  const around: Grid['around'] = (rank) => {
    const [row, cells, slices] = [GRID_ROW, GRID_CELLS, GRID_SLICES].map((index) => read(GRID, index, INVARIANT));
    const start = (cell: Int): Int => read(GRID, cell.add(GRID_STARTS));
    const own = word(rank, 2);
    const middles = [own.sub(row), own, own.add(row)].map((cell) => cell.and(cells.sub(1)));
    const [lows, highs] = [middles.map((cell) => cell.sub(slices)), middles.map((cell) => cell.add(slices.add(1)))];
    const rows = middles.map((_, i) => [start(greatest(lows[i], int(0))), start(least(highs[i], cells))]);
    // A row that runs off either end of the table goes on at the other. No two can.
    const [under, over] = [lows.reduce(least), highs.reduce(greatest).sub(cells)];
    const runsUnder = under.lt(0);
    rows.push([
      start(runsUnder.selectInt(cells.add(under), 0)),
      start(runsUnder.selectInt(cells, greatest(over, int(0)))),
    ]);

    const [first, end] = rows[1];
    const share = rank.sub(first).toFloat().div(end.sub(first).toFloat().max(1));
    const takesPart = own.lt(cells);
    const ranges = rows.map(([from, to]): [Int, Int] => {
      const middle = to.sub(from).toFloat().mul(share).round().toInt().add(from);
      const begin = greatest(from, least(middle.sub(MAX_ROW / 2), to.sub(MAX_ROW)));
      return [begin, takesPart.selectInt(least(to, begin.add(MAX_ROW)), begin)];
    });
    return {
      ranges,
      crowded: rows
        .map(([from, to]) => int(MAX_ROW).lt(to.sub(from)))
        .reduce((a, b) => a.or(b))
        .and(takesPart),
    };
  };
  return { stride, word, around };
}
