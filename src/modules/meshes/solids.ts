import { dot, faceOf, minus, normalOf, times, type Point } from './geometry.ts';

/** The faces of a convex solid about the origin, each three points or a strip of four, fitted into a cube of side 1. */
function convex(faces: readonly Point[][], smooth = false): number[] {
  const scale = 0.5 / Math.max(...faces.flat(2).map(Math.abs));
  return faces.flatMap((face) => {
    const points = face.map((point) => times(point, scale));
    const normal = normalOf(points);
    const outwards = times(normal, Math.sign(dot(normal, points[0])));
    return faceOf(points, smooth ? points : points.map(() => outwards));
  });
}

/** The triangles of a regular solid: every three vertices that are all an edge apart. */
function regular(vertices: readonly Point[]): Point[][] {
  const apart = (a: Point, b: Point): number => Math.hypot(...minus(a, b));
  const edge = Math.min(...vertices.slice(1).map((vertex) => apart(vertex, vertices[0]))) * 1.01;
  const later = (a: Point): Point[] => vertices.slice(vertices.indexOf(a) + 1).filter((b) => apart(a, b) < edge);
  return vertices.flatMap((a) =>
    later(a).flatMap((b) => later(b).flatMap((c) => (apart(a, c) < edge ? [[a, b, c]] : []))),
  );
}

/** Turns a profile of [radius, y] about the y axis. */
function lathe(sides: number, profile: readonly Point[]): Point[][] {
  const at = ([radius, y]: Point, side: number): Point => {
    const angle = (2 * Math.PI * (side % sides)) / sides;
    return [radius * Math.cos(angle), y, radius * Math.sin(angle)];
  };
  const rim = (ring: Point, side: number): Point[] =>
    ring[0] > 1e-9 ? [at(ring, side), at(ring, side + 1)] : [at(ring, side)];
  return profile
    .slice(1)
    .flatMap((ring, i) => Array.from({ length: sides }, (_, side) => [...rim(profile[i], side), ...rim(ring, side)]));
}

const SIGNS = [-1, 1];
const SQUARE = SIGNS.flatMap((a) => SIGNS.map((b) => [a, b]));
const GOLDEN = (1 + Math.sqrt(5)) / 2;

/** A point with its axes taken round by `turn` places. */
const cycle = (point: Point, turn: number): Point => point.map((_, axis) => point[(axis + turn) % 3]);
const eachAxis = <T>(make: (turn: number) => T[]): T[] => [0, 1, 2].flatMap(make);

/** The faces of each built-in solid. */
// prettier-ignore
export const SOLIDS: Readonly<Record<string, () => number[]>> = {
  cube: () => convex(eachAxis((turn) => SIGNS.map((side) => SQUARE.map((corner) => cycle([...corner, side], turn))))),
  tetrahedron: () => convex(regular(SQUARE.map(([a, b]) => [a, b, a * b]))),
  octahedron: () => convex(regular(eachAxis((turn) => SIGNS.map((side) => cycle([side, 0, 0], turn))))),
  icosahedron: () => convex(regular(eachAxis((turn) => SQUARE.map(([a, b]) => cycle([0, a, b * GOLDEN], turn))))),
  sphere: () => convex(lathe(16, Array.from({ length: 9 }, (_, i) => [Math.sin((Math.PI * i) / 8), Math.cos((Math.PI * i) / 8)])), true),
  cone: () => convex(lathe(16, [[0, -1], [1, 1], [0, 1]])),
  coin: () => convex(lathe(16, [[0, -0.12], [1, -0.12], [1, 0.12], [0, 0.12]])),
  gem: () => convex(lathe(8, [[0, -0.65], [0.55, -0.65], [1, -0.25], [0, 0.85]])),
};
