import { Scanner, type Polyline } from './outline.ts';

type Point = readonly [x: number, y: number];

/** Lines to a curve, for a length in px: the error of a chord falls with the square of their number. */
const piecesFor = (length: number): number => Math.min(64, Math.max(4, Math.ceil(Math.sqrt(length) * 1.2)));

/** A Bézier curve of any degree, by de Casteljau's rule. */
function bezier(controls: readonly Point[]): Point[] {
  const length = controls
    .slice(1)
    .reduce((sum, [x, y], i) => sum + Math.hypot(x - controls[i][0], y - controls[i][1]), 0);
  const at = (points: readonly Point[], t: number): Point =>
    points.length === 1
      ? points[0]
      : at(
          points.slice(1).map(([x, y], i) => [points[i][0] * (1 - t) + x * t, points[i][1] * (1 - t) + y * t]),
          t,
        );
  const pieces = piecesFor(length);
  return Array.from({ length: pieces }, (_, i) => at(controls, (i + 1) / pieces));
}

/** An elliptical arc, found as a circle's in the space where the ellipse is the unit circle. */
function arc(from: Point, to: Point, [rx, ry, degrees, large, sweep]: number[]): Point[] {
  const [cos, sin] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180));
  const [dx, dy] = [(to[0] - from[0]) / 2, (to[1] - from[1]) / 2];
  [rx, ry] = [Math.abs(rx), Math.abs(ry)];
  const [u, v] = [(cos * dx + sin * dy) / rx, (cos * dy - sin * dx) / ry];
  const half = Math.hypot(u, v);
  if (!(half > 0 && half < Infinity)) return [to];
  // Radii too short to span the chord are scaled until they do.
  const scale = Math.max(1, half);
  const side = ((large === sweep ? -1 : 1) * Math.sqrt(scale ** 2 - half ** 2)) / half;
  const [cx, cy] = [-v * side, u * side];
  const start = Math.atan2(-v - cy, -u - cx);
  const short = 2 * Math.asin(half / scale);
  const angle = (large ? 2 * Math.PI - short : short) * (sweep ? 1 : -1);
  const pieces = piecesFor(Math.abs(angle) * Math.max(rx, ry) * scale * 2);
  return Array.from({ length: pieces }, (_, i) => {
    const turn = start + (angle * (i + 1)) / pieces;
    const [x, y] = [(cx + Math.cos(turn) * scale) * rx, (cy + Math.sin(turn) * scale) * ry];
    return i === pieces - 1 ? to : [from[0] + dx + cos * x - sin * y, from[1] + dy + sin * x + cos * y];
  });
}

/** Reads the `d` of an SVG path, with its curves cut into lines. */
export function parseSvgPath(text: string): Polyline[] {
  const scanner = new Scanner(text, 'SVG path data, such as M0 0 L100 0 Q100 80 0 80 Z');
  const chains: Polyline[] = [];
  let chain: Polyline | undefined;
  let [pen, start]: Point[] = [
    [0, 0],
    [0, 0],
  ];
  /** The last curve's control points, which S and T continue from. */
  let controls: Point[] = [];
  let command = '';
  if (!/m/i.test(scanner.peek())) scanner.fail();

  while (scanner.peek()) {
    command = scanner.take(/[mlhvcsqtaz]/iy) ?? { M: 'L', m: 'l', Z: '', z: '' }[command] ?? command;
    const kind = command.toUpperCase();
    const [ox, oy] = kind === command ? [0, 0] : pen;
    const point = (): Point => [ox + scanner.number(), oy + scanner.number()];
    const mirrored = (count: number): Point =>
      controls.length === count ? [2 * pen[0] - controls.at(-2)![0], 2 * pen[1] - controls.at(-2)![1]] : pen;
    let curve: Point[] = [];
    let points: Point[] = [];
    if (kind === 'M' || kind === 'Z') {
      if (chain) chain.closed = kind === 'Z';
      chain = undefined;
      pen = start = kind === 'M' ? point() : start;
    } else if (kind === 'L') points = [point()];
    else if (kind === 'H') points = [[ox + scanner.number(), pen[1]]];
    else if (kind === 'V') points = [[pen[0], oy + scanner.number()]];
    else if (kind === 'A') {
      const shape = [undefined, undefined, undefined, /[01]/y, /[01]/y].map((pattern) => scanner.number(pattern));
      points = arc(pen, point(), shape);
    } else if (kind === 'C' || kind === 'S')
      points = bezier((curve = [pen, kind === 'S' ? mirrored(4) : point(), point(), point()]));
    else if (kind === 'Q' || kind === 'T')
      points = bezier((curve = [pen, kind === 'T' ? mirrored(3) : point(), point()]));
    else scanner.fail();
    controls = curve;
    for (const next of points) {
      if (!chain) chains.push((chain = { points: [...pen], closed: false }));
      scanner.add(chain, ...(pen = next));
    }
  }
  return chains.length ? chains : scanner.fail('draws nothing');
}
