import type { Lattice } from './lattice.ts';
import type { Cell } from './map-data.ts';
import type { TileGrid } from './tile-grid.ts';

interface Lead {
  index: number;
  /** The cost so far, and that plus the least that can remain. */
  spent: number;
  estimate: number;
}

/** Among equals the one furthest along goes first, or open ground would be searched all over. */
const precedes = (a: Lead, b: Lead): boolean =>
  Math.abs(a.estimate - b.estimate) > 1e-9 ? a.estimate < b.estimate : a.spent > b.spent;

function push(heap: Lead[], lead: Lead): void {
  let at = heap.length;
  for (; at && precedes(lead, heap[(at - 1) >> 1]); at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
  heap[at] = lead;
}

function pop(heap: Lead[]): Lead {
  const [best, last] = [heap[0], heap.pop()!];
  let at = 0;
  for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
    if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
    if (!precedes(heap[child], last)) break;
    heap[at] = heap[child];
  }
  if (heap.length) heap[at] = last;
  return best;
}

/** A* (Hart, Nilsson and Raphael, 1968). `costOf` gives 1 or more for entering a cell, and infinity for a wall. */
export function findPath(
  grid: TileGrid,
  lattice: Lattice,
  from: Cell,
  to: Cell,
  costOf: (cell: Cell) => number,
): Cell[] | undefined {
  const [start, goal] = [grid.indexOf(from.column, from.row), grid.indexOf(to.column, to.row)];
  if (start < 0 || goal < 0 || costOf(to) === Infinity) return undefined;
  const size = grid.bounds.width * grid.bounds.height;
  // 0 stands for "not yet" in all three, so a short search touches little of them.
  const [costs, least, previous] = [new Float64Array(size), new Float64Array(size), new Int32Array(size)];
  const enter = (cell: Cell): number => {
    const index = grid.indexOf(cell.column, cell.row);
    return index < 0 ? Infinity : (costs[index] ||= costOf(cell));
  };
  const heap: Lead[] = [{ index: start, spent: 0, estimate: 0 }];
  while (heap.length) {
    const { index, spent } = pop(heap);
    if (index === goal) {
      const path: Cell[] = [];
      for (let at = goal; at >= 0; at = previous[at] - 1) path.push(grid.cellOf(at));
      return path.reverse();
    }
    if (spent > least[index]) continue;
    const cell = grid.cellOf(index);
    for (const step of lattice.steps) {
      const next = lattice.move(cell, step[0], step[1]);
      const cuts = lattice.cutsCorner(step);
      const total = spent + enter(next) * (cuts ? Math.SQRT2 : 1);
      const at = grid.indexOf(next.column, next.row);
      if (at === start || total >= (least[at] || Infinity) - 1e-9) continue;
      if (cuts && enter(lattice.move(cell, step[0], 0)) + enter(lattice.move(cell, 0, step[1])) === Infinity) continue;
      least[at] = total;
      previous[at] = index + 1;
      push(heap, { index: at, spent: total, estimate: total + lattice.distance(next, to) });
    }
  }
  return undefined;
}
