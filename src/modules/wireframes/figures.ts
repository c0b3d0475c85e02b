export type Point = readonly [x: number, y: number, z: number];

/** Points joined in turn. A figure's `size` spans −1 to 1, and y is down. */
export interface Path {
  readonly points: readonly Point[];
  /** Whether it stands for a curve, and so has no corners. */
  readonly smooth?: boolean;
}

export interface Proportions {
  readonly segments: number;
  readonly tube: number;
  readonly aspect: number;
}

/** The straight pieces of a circle. */
const PIECES = 48;

const times = <T>(count: number, make: (i: number) => T): T[] => Array.from({ length: count }, (_, i) => make(i));
const line = (...points: Point[]): Path => ({ points });
const turn = (i: number, count: number): number => (2 * Math.PI * i) / count;
const around = (radius: number, y: number, angle: number): Point => [
  radius * Math.cos(angle),
  y,
  radius * Math.sin(angle),
];
const curve = (at: (angle: number) => Point, pieces = PIECES): Path => ({
  points: times(pieces + 1, (i) => at(turn(i, PIECES))),
  smooth: true,
});
const ring = (radius: number, y: number): Path => curve((angle) => around(radius, y, angle));
const ticks = (cells: number): number[] => times(cells + 1, (i) => (2 * i) / cells - 1);

const lattice = (cells: number): Path[] =>
  ticks(cells).flatMap((u) =>
    ticks(cells).flatMap((v) => [
      line([-1, u, v], [1, u, v]),
      line([u, -1, v], [u, 1, v]),
      line([u, v, -1], [u, v, 1]),
    ]),
  );

/** A closed base, with each of its corners joined to each tip. */
const cone = (base: Point[], ...tips: Point[]): Path[] => [
  line(...base, base[0]),
  ...tips.flatMap((tip) => base.map((corner) => line(tip, corner))),
];

// prettier-ignore
export const FIGURES: Readonly<Record<string, (proportions: Proportions) => Path[]>> = {
  cube: () => lattice(1),
  sphere: ({ segments }) => [
    ...times(segments - 1, (i) => turn(i + 1, 2 * segments)).map((down) => ring(Math.sin(down), -Math.cos(down))),
    ...times(2 * segments, (i) => curve((down) => around(Math.sin(down), -Math.cos(down), turn(i, 2 * segments)), PIECES / 2)),
  ],
  pyramid: ({ aspect: h }) => cone([[-1, h, -1], [1, h, -1], [1, h, 1], [-1, h, 1]], [0, -h, 0]),
  torus({ segments, tube }) {
    const radius = (angle: number): number => 1 - tube + tube * Math.cos(angle);
    return [
      ...times(segments, (i) => ring(radius(turn(i, segments)), tube * Math.sin(turn(i, segments)))),
      ...times(2 * segments, (i) => curve((angle) => around(radius(angle), tube * Math.sin(angle), turn(i, 2 * segments)))),
    ];
  },
  cylinder: ({ segments, aspect: h }) => [
    ring(1, -h),
    ring(1, h),
    ...times(2 * segments, (i) => line(around(1, -h, turn(i, 2 * segments)), around(1, h, turn(i, 2 * segments)))),
  ],
  tetrahedron: () => cone(times(3, (i) => around(Math.sqrt(8) / 3, 1 / 3, turn(i, 3))), [0, -1, 0]),
  octahedron: () => cone(times(4, (i) => around(1, 0, turn(i, 4))), [0, -1, 0], [0, 1, 0]),
  grid: ({ segments }) => ticks(segments).flatMap((u) => [line([-1, u, 0], [1, u, 0]), line([u, -1, 0], [u, 1, 0])]),
  lattice: ({ segments }) => lattice(segments),
};

/** An edge's record: its two ends; the length of its path before it; 1 for round ends; and the whole figure's radius. */
export const [FROM, TO, BEFORE, ROUND, RADIUS, EDGE_WORDS] = [0, 3, 6, 7, 8, 9];

export function packEdges(paths: readonly Path[]): number[] {
  const radius = paths.flatMap(({ points }) => points).reduce((most, at) => Math.max(most, Math.hypot(...at)), 1e-6);
  return paths.flatMap(({ points, smooth }) => {
    let before = 0;
    return points.slice(1).flatMap((to, i) => {
      const words = [...points[i], ...to, before, smooth ? 0 : 1, radius];
      before += Math.hypot(...to.map((value, axis) => value - points[i][axis]));
      return words;
    });
  });
}
