import { fold } from '../../kernel/fold.ts';
import { int, read, scatter, slotIndex, type Bool, type Float, type Int } from '../../kernel/graph.ts';
import { createKernel, keep } from '../../kernel/kernel.ts';
import { SORTED } from '../../program/tables.ts';
import type { Machinery } from '../base/machinery.ts';
import { RECORD_HEAD, sortIntoGrid, type Grid } from '../neighbours/grid.ts';
import { readEnd, type End, type Pen, type Room } from './marks.ts';

/** Triangles are found from a list for each particle: of this many neighbours that follow it in the grid, for this many particles. */
export const [MAX_FAN, MAX_FANS] = [63, 2 ** 16];
/** A list, and then its length. */
const FAN_WORDS = MAX_FAN + 1;
/** The chance that two points in a circle are within its radius of each other: 1 − 3√3/4π. */
const MUTUAL = 0.5865;

export interface Nearness {
  readonly distance: Float;
  /** The same, on the host. */
  readonly pixels: () => number;
  /** The opacity of a line, and of a triangle, whose longest side has this length. */
  readonly line: (length: Float) => Float;
  readonly triangle?: (length: Float) => Float;
}

const squaredGap = (a: End, b: End): Float => b.at.sub(a.at).dot(b.at.sub(a.at));

const endAt = (grid: Grid, rank: Int): End =>
  readEnd(grid.word(rank, 0), grid.word(rank, 1), grid.word(rank, RECORD_HEAD));

/** Counts the neighbours that follow a particle in the grid, so that each pair is met once, and has an effect for each. */
function overLater(grid: Grid, distance: Float, effect: (other: End, rank: Int, count: Int, taken: Bool) => Int): Int {
  const rank = slotIndex();
  const later = grid.around(rank).ranges.map(([from, to]) => [rank.lt(from).selectInt(from, rank.add(1)), to] as const);
  return fold(later, [int(0)], ([count], { index, item }) => {
    const word = (offset: number): Int => item(SORTED, grid.stride, offset);
    const other = readEnd(word(0), word(1), word(RECORD_HEAD));
    return {
      when: squaredGap(endAt(grid, rank), other).lt(distance.squared()),
      next: [count.add(1)],
      effects: (taken) => [effect(other, index, count, taken)],
    };
  })[0];
}

/** Every three that are near each other make a triangle. It fades as its longest side does, so none appears at a stroke. */
function markTriangles(machinery: Machinery, pen: Pen, grid: Grid, { distance, triangle }: Nearness): void {
  const fans = machinery.table('fans', (slots) => Math.min(slots, MAX_FANS) * FAN_WORDS);
  const rank = slotIndex();
  const [first, listed] = [rank.mul(FAN_WORDS), rank.lt(MAX_FANS)];
  const found = overLater(grid, distance, (_, other, count, taken) =>
    scatter(fans, first.add(count), [other], taken.and(listed).and(count.lt(MAX_FAN))),
  );
  const most = listed.selectInt(MAX_FAN, 0);
  const list = createKernel([
    keep(scatter(fans, first.add(MAX_FAN), [most.lt(found).selectInt(most, found)], listed)),
    machinery.crowded(most.lt(found)),
  ]);

  const length = listed.selectInt(read(fans, first.add(MAX_FAN)), 0);
  const [done] = fold([[0, length.mul(length.sub(1)).shr(1)]], [int(0)], ([count], { index }) => {
    // Turn i(i − 1)/2 + j is for the pair j < i. The 2 in place of 1 keeps the root clear of whole numbers.
    const i = index.toFloat().mul(8).add(2).sqrt().add(1).mul(0.5).toInt();
    const j = index.sub(i.mul(i.sub(1)).shr(1));
    const [a, b, c] = [rank, read(fans, first.add(i)), read(fans, first.add(j))].map((at) => endAt(grid, at));
    const longest = squaredGap(a, b).max(squaredGap(a, c)).max(squaredGap(b, c)).sqrt();
    return {
      when: squaredGap(b, c).lt(distance.squared()),
      next: [count.add(1)],
      effects: (taken) => [pen.triangle([a, b, c], triangle!(longest), taken)],
    };
  });
  const fill = createKernel([keep(done)]);
  machinery.before((passes) => {
    passes.run(list);
    passes.run(fill);
  });
}

/**
 * The GPU runtime draws all the room that it has, so that is kept to what is likely: three times what an even spread
 * over the box would need, with more for a small system, which can afford to bunch up. It is never more than all the pairs.
 */
function roomFor({ host: { box } }: Machinery, { pixels, triangle }: Nearness): Room {
  return (n) => {
    const neighbours = n * Math.min(1, (Math.PI * pixels() ** 2) / Math.max(1, box.width * box.height));
    const pairs = (n * (n - 1)) / 2;
    const room = (all: number, even: number): number =>
      Math.ceil(Math.min(all, Math.max(3 * even, 4 * n, Math.min(2 ** 17, Math.max(2 ** 14, 48 * n)))));
    const triangles = triangle ? room((pairs * Math.max(0, n - 2)) / 3, (n * neighbours ** 2 * MUTUAL) / 6) : 0;
    return room(pairs, (n * neighbours) / 2) + triangles;
  };
}

/** Lines between all that are near each other, over their triangles. */
export function markNear(machinery: Machinery, pen: Pen, own: End, shown: Bool, nearness: Nearness): Room {
  const { distance, line } = nearness;
  const grid = sortIntoGrid(machinery, own.at, distance, shown, [own.color]);
  if (nearness.triangle) markTriangles(machinery, pen, grid, nearness);
  const self = endAt(grid, slotIndex());
  const done = overLater(grid, distance, (other, _rank, _count, taken) =>
    pen.line(self, other, line(squaredGap(self, other).sqrt()), taken),
  );
  const kernel = createKernel([keep(done), machinery.crowded(grid.around(slotIndex()).crowded)]);
  machinery.before((passes) => passes.run(kernel));
  return roomFor(machinery, nearness);
}
