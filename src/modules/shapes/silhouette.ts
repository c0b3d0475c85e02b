import type { Polyline } from '../../values/outline.ts';
import { MAX_SIDE, PIXELS_START, PIXEL_WORDS } from './pixels.ts';

export const MAX_SILHOUETTE_EDGES = 1024;
/** In pixels: how far an outline may stray, which is enough to smooth the stairs of a slope. */
const TOLERANCE = 0.75;

type Point = readonly [x: number, y: number];

/** A cell's sides are numbered clockwise from the top, and side k runs from corner k to corner k + 1. */
const CORNERS: readonly Point[] = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];
const ACROSS: readonly Point[] = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
];

/** Marching squares, on cells whose corners are the centres of pixels. Pixels that touch at a corner are joined. */
function march(pixels: ArrayLike<number>): Point[][] {
  const [columns, rows] = [pixels[0] + 2, pixels[1] + 2];
  const solid = new Uint8Array(columns * rows);
  for (let at = PIXELS_START; at < pixels.length; at += PIXEL_WORDS)
    solid[(Math.floor(pixels[at] / MAX_SIDE) + 1) * columns + (pixels[at] % MAX_SIDE) + 1] = 1;
  const corner = (x: number, y: number, k: number): number =>
    solid[(y + CORNERS[k % 4][1]) * columns + x + CORNERS[k % 4][0]];
  const entered = new Uint8Array(solid.length);
  const rings: Point[][] = [];
  // Every ring goes in by the top of some cell, with the solid pixel on the left of that side.
  for (let cell = 0; cell < solid.length - columns; cell++) {
    if (!solid[cell] || solid[cell + 1] || entered[cell]) continue;
    const ring: Point[] = [];
    let [x, y, side] = [cell % columns, Math.floor(cell / columns), 0];
    do {
      if (side === 0) entered[y * columns + x] = 1;
      do side = (side + 1) % 4;
      while (!corner(x, y, side + 1));
      const [dx, dy] = ACROSS[side];
      ring.push([x + dx / 2, y + dy / 2]);
      [x, y, side] = [x + dx, y + dy, (side + 2) % 4];
    } while (side !== 0 || y * columns + x !== cell);
    rings.push(ring);
  }
  return rings;
}

/** Douglas and Peucker's method. A ring keeps four corners, so that a thin stroke still has an inside. */
function simplify(ring: readonly Point[], tolerance: number): Point[] {
  const kept = [0];
  const spans = [[0, ring.length, 0]];
  for (const [from, to, depth] of spans) {
    const [[ax, ay], [bx, by]] = [ring[from], ring[to % ring.length]];
    const [dx, dy] = [bx - ax, by - ay];
    let [farthest, most] = [0, depth < 2 ? 0 : tolerance ** 2];
    for (let i = from + 1; i < to; i++) {
      const [x, y] = [ring[i][0] - ax, ring[i][1] - ay];
      const along = Math.min(Math.max((x * dx + y * dy) / (dx * dx + dy * dy || 1), 0), 1);
      const squared = (x - along * dx) ** 2 + (y - along * dy) ** 2;
      if (squared > most) [farthest, most] = [i, squared];
    }
    if (!farthest) continue;
    if (kept.push(farthest) > MAX_SILHOUETTE_EDGES) break;
    spans.push([from, farthest, depth + 1], [farthest, to, depth + 1]);
  }
  return kept.sort((a, b) => a - b).map((i) => ring[i]);
}

/** The outlines of packed pixels, measured in pixels from their top left. Past the limit they get coarser, and specks go first. */
export function silhouette(pixels: ArrayLike<number>): Polyline[] {
  if (pixels.length <= PIXELS_START) return [];
  const rings = march(pixels)
    .sort((a, b) => b.length - a.length)
    .slice(0, MAX_SILHOUETTE_EDGES / 4);
  for (let tolerance = TOLERANCE; ; tolerance *= 1.5) {
    const simple = rings.map((ring) => simplify(ring, tolerance));
    if (simple.flat().length <= MAX_SILHOUETTE_EDGES)
      return simple.map((ring) => ({ points: ring.flat(), closed: true }));
  }
}
