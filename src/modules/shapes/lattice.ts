import { areaOf } from './trapezoids.ts';

/** The most points of a lattice that are looked at. A shape that needs more is too thin, or its burst too fine, to show a pattern. */
const MOST_POINTS = 2 ** 18;
const TRIES = 12;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

type Trapezoids = readonly (readonly number[])[];
/** x, y, and the distance to the nearest side. */
type Point = [number, number, number];

/** The points that are inside, of a Fibonacci lattice with `size` in all over the bounds. Both go from the top down. */
function clip(trapezoids: Trapezoids, [left, top, width, height]: number[], size: number): Point[] {
  const points: Point[] = [];
  let first = 0;
  for (let i = 0; i < size; i++) {
    const x = left + ((0.5 + i * GOLDEN) % 1) * width;
    const y = top + ((i + 0.5) / size) * height;
    while (first < trapezoids.length && trapezoids[first][1] <= y) first++;
    for (let k = first; k < trapezoids.length && trapezoids[k][0] <= y; k++) {
      const sides = trapezoids[k];
      const down = (y - sides[0]) / (sides[1] - sides[0]);
      const fromLeft = x - sides[2] - (sides[4] - sides[2]) * down;
      const fromRight = sides[3] + (sides[5] - sides[3]) * down - x;
      if (fromLeft >= 0 && fromRight > 0) points.push([x, y, Math.min(fromLeft, fromRight)]);
    }
  }
  return points;
}

/**
 * Exactly `count` points of one lattice, as x, y, x, y; or none where they can't be found. The lattice knows nothing of
 * the outline, so it has no seam where that forks or widens.
 */
export function latticeIn(trapezoids: Trapezoids, count: number): number[] {
  if (!trapezoids.length || !count) return [];
  const left = trapezoids.reduce((least, sides) => Math.min(least, sides[2], sides[4]), Infinity);
  const right = trapezoids.reduce((most, sides) => Math.max(most, sides[3], sides[5]), -Infinity);
  const top = trapezoids[0][0];
  const bounds = [left, top, right - left, trapezoids.at(-1)![1] - top];
  const perInside = (bounds[2] * bounds[3]) / trapezoids.reduce((sum, sides) => sum + areaOf(sides), 0);
  let size = Math.round(count * perInside);
  for (let tries = 0; tries < TRIES && size <= MOST_POINTS; tries++) {
    const points = clip(trapezoids, bounds, size);
    if (points.length >= count) {
      // At the outline, the few that are too many leave no hole.
      const surplus = new Set([...points].sort((a, b) => a[2] - b[2]).slice(0, points.length - count));
      return points.flatMap((point) => (surplus.has(point) ? [] : [point[0], point[1]]));
    }
    size += Math.ceil((count - points.length) * perInside);
  }
  return [];
}
