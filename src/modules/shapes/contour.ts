import { edgesOf, type Polyline } from '../../values/outline.ts';

/** Its ends as x, y, x, y, and then its unit normal. */
export type Edge = readonly number[];

/** `walls` enclose an area, by the even-odd rule, and their normals point out of it. `lines` enclose nothing. */
export interface Contour {
  readonly walls: readonly Edge[];
  readonly lines: readonly Edge[];
}

/** How far to one side of an edge a point is taken, to ask what is there. In px. */
const NUDGE = 1e-4;

function encloses(walls: readonly Edge[], x: number, y: number): boolean {
  let inside = false;
  for (const wall of walls) if (wall[1] <= y !== wall[3] <= y && x < xAt(wall, y)) inside = !inside;
  return inside;
}

export const xAt = (edge: Edge, y: number): number =>
  edge[0] + ((edge[2] - edge[0]) * (y - edge[1])) / (edge[3] - edge[1]);

const beside = (walls: readonly Edge[], [ax, ay, bx, by, nx, ny]: Edge, side: number): boolean =>
  encloses(walls, (ax + bx) / 2 + nx * side * NUDGE, (ay + by) / 2 + ny * side * NUDGE);

/** Normals point to the left of the way, which is outwards where a chain runs clockwise. */
function edgesIn(chain: Polyline): Edge[] {
  const numbers = edgesOf([chain], false);
  return Array.from({ length: numbers.length / 4 }, (_, i) => {
    const [ax, ay, bx, by] = numbers.slice(i * 4, i * 4 + 4);
    const length = Math.hypot(bx - ax, by - ay);
    return [ax, ay, bx, by, (by - ay) / length, (ax - bx) / length];
  });
}

export const lengthOf = ([ax, ay, bx, by]: Edge): number => Math.hypot(bx - ax, by - ay);

export function contourOf(chains: readonly Polyline[]): Contour {
  const rings = chains
    .filter(({ closed }) => closed)
    .map(edgesIn)
    .filter((ring) => ring.length);
  const all = rings.flat();
  const outwards = (ring: Edge[]): Edge[] => {
    const longest = ring.reduce((best, edge) => (lengthOf(edge) > lengthOf(best) ? edge : best));
    return beside(all, longest, 1) ? ring.map((edge) => [...edge.slice(0, 4), -edge[4], -edge[5]]) : ring;
  };
  return { walls: rings.flatMap(outwards), lines: chains.filter(({ closed }) => !closed).flatMap(edgesIn) };
}

/** Cuts an edge wherever one of `others` meets it. */
function cutAt(edge: Edge, others: readonly Edge[]): Edge[] {
  const [ax, ay, bx, by, ...normal] = edge;
  const [dx, dy] = [bx - ax, by - ay];
  const cuts = [0, 1];
  for (const other of others) {
    const ex = other[2] - other[0];
    const ey = other[3] - other[1];
    const cross = dx * ey - dy * ex;
    const t = ((other[0] - ax) * ey - (other[1] - ay) * ex) / cross;
    const u = ((other[0] - ax) * dy - (other[1] - ay) * dx) / cross;
    if (t > 1e-9 && t < 1 - 1e-9 && u > -1e-9 && u < 1 + 1e-9) cuts.push(t);
  }
  cuts.sort((a, b) => a - b);
  return cuts
    .slice(1)
    .map((to, i) => [ax + dx * cuts[i], ay + dy * cuts[i], ax + dx * to, ay + dy * to, ...normal])
    .filter((part) => lengthOf(part) > 1e-9);
}

/** The outline of what any of them covers. Where two walls coincide, the earlier is kept. */
export function unite(members: readonly Contour[]): Contour {
  const exposed = (edges: readonly Edge[], own: number): Edge[] => {
    const others = members.flatMap(({ walls }, i) => (i === own ? [] : walls));
    const covered = (edge: Edge): boolean =>
      members.some(({ walls }, i) => i !== own && (beside(walls, edge, 1) || (i < own && beside(walls, edge, -1))));
    return edges.flatMap((edge) => cutAt(edge, others)).filter((edge) => !covered(edge));
  };
  return {
    walls: members.flatMap(({ walls }, i) => exposed(walls, i)),
    lines: members.flatMap(({ lines }, i) => exposed(lines, i)),
  };
}

/** Turned clockwise about the origin, and then shifted. */
export function moved({ walls, lines }: Contour, degrees: number, x = 0, y = 0): Contour {
  const [cos, sin] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180));
  const turn = (u: number, v: number, shift: number): number[] => [
    u * cos - v * sin + x * shift,
    u * sin + v * cos + y * shift,
  ];
  const move = ([ax, ay, bx, by, nx, ny]: Edge): Edge => [...turn(ax, ay, 1), ...turn(bx, by, 1), ...turn(nx, ny, 0)];
  return { walls: walls.map(move), lines: lines.map(move) };
}
