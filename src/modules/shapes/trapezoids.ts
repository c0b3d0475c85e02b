import { xAt, type Edge } from './contour.ts';

/** Bounds the number of trapezoids: a tangled outline is cut into thicker slabs. */
const BUDGET = 2 ** 15;

const top = (edge: Edge): number => Math.min(edge[1], edge[3]);
const bottom = (edge: Edge): number => Math.max(edge[1], edge[3]);
const xNear = (edge: Edge, y: number): number => xAt(edge, Math.min(bottom(edge), Math.max(top(edge), y)));

/** Where, between two heights, neighbours among `edges` first cross. */
function firstCrossing(edges: Edge[], from: number, to: number): number {
  edges.sort((a, b) => xNear(a, from) - xNear(b, from));
  let first = to;
  for (let i = 1; i < edges.length; i++) {
    const [before, after] = [from, to].map((y) => xNear(edges[i], y) - xNear(edges[i - 1], y));
    if (after < -1e-9) first = Math.min(first, from + ((to - from) * before) / (before - after));
  }
  return first;
}

/** What walls enclose by the even-odd rule, from the top down. Each is: top, bottom, then left and right at each. */
export function trapezoidsOf(walls: readonly Edge[]): number[][] {
  const waiting = walls.filter((edge) => edge[1] !== edge[3]).sort((a, b) => top(b) - top(a));
  const levels = waiting.flatMap((edge) => [edge[1], edge[3]]).sort((a, b) => b - a);
  const thinnest = waiting.reduce((sum, edge) => sum + bottom(edge) - top(edge), 1e-3) / BUDGET;
  const trapezoids: number[][] = [];
  let active: Edge[] = [];
  for (let from = levels.at(-1)!; from < levels[0];) {
    const probe = from + thinnest / 2;
    while (levels.length > 1 && levels.at(-1)! <= probe) levels.pop();
    while (waiting.length && top(waiting.at(-1)!) <= probe) active.push(waiting.pop()!);
    active = active.filter((edge) => bottom(edge) > probe);
    const next = levels.at(-1)!;
    const to = Math.max(from + thinnest, firstCrossing(active, probe, next));
    const middle = (from + to) / 2;
    active.sort((a, b) => xNear(a, middle) - xNear(b, middle));
    for (let i = 1; i < active.length; i += 2) {
      const sides = [from, to].flatMap((y) => [xNear(active[i - 1], y), xNear(active[i], y)]);
      trapezoids.push([from, Math.min(to, levels[0]), ...sides]);
    }
    from = to;
  }
  return trapezoids;
}

export const areaOf = ([from, to, left, right, lowLeft, lowRight]: readonly number[]): number =>
  ((to - from) * (Math.abs(right - left) + Math.abs(lowRight - lowLeft))) / 2;

export interface Slabs {
  /** Each is: top, bottom, the summed widths of its trapezoids at each, and the index of the first and the last. */
  readonly slabs: number[][];
  /** For each trapezoid, at its top and then its bottom: the width of those before it in its slab, and its left side. */
  readonly spans: number[];
}

/** Gathers the trapezoids that lie side by side. */
export function slabsOf(trapezoids: readonly (readonly number[])[]): Slabs {
  const slabs: number[][] = [];
  const spans: number[] = [];
  trapezoids.forEach(([from, to, left, right, lowLeft, lowRight], index) => {
    if (slabs.at(-1)?.[0] !== from) slabs.push([from, to, 0, 0, index, index]);
    const slab = slabs.at(-1)!;
    spans.push(slab[2], slab[3], Math.min(left, right), Math.min(lowLeft, lowRight));
    slab[2] += Math.abs(right - left);
    slab[3] += Math.abs(lowRight - lowLeft);
    slab[5] = index;
  });
  return { slabs, spans };
}

export const areaOfSlab = ([from, to, upper, lower]: readonly number[]): number => ((to - from) * (upper + lower)) / 2;
