import type { Config } from '../config.ts';
import type { ImportContext } from '../importer.ts';
import { clamp, type Point } from '../numbers.ts';
import { bounded, firstItems } from '../read.ts';
import { num, type Values } from '../write.ts';
import { formula, sum } from './spans.ts';

/** Where particles are born, in the other library's coordinates. */
export interface Area {
  /** The emitter's `x` and `y`. */
  readonly center: Point;
  /** The corners of a box round it, from `center`. */
  readonly bounds?: readonly [Point, Point];
  readonly values?: Values;
}

/** Gives the `x` and `y` of a point of theirs. `more` are terms to add to each. */
export type Placer = (point: Point, more?: readonly [string, string]) => { x?: string; y?: string };

export const ZERO: Point = { x: 0, y: 0 };
const MAX_POINTS = 2000;
/** In px. A place that is so far both right and down is taken to be measured from the corner of a stage. */
const ON_A_STAGE = 150;

export const readPoint = (setting: Config, fallback = 0): Point => ({
  x: bounded(setting.at('x'), fallback),
  y: bounded(setting.at('y'), fallback),
});

export const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });

export const around = (x: number, y = x): [Point, Point] => [
  { x: -Math.abs(x), y: -Math.abs(y) },
  { x: Math.abs(x), y: Math.abs(y) },
];

export function rectangle(center: Point, width: number, height: number): Area {
  const values = { shape: 'rectangle', width: Math.abs(width), height: Math.abs(height) };
  return width || height ? { center, bounds: around(width / 2, height / 2), values } : { center };
}

/** A rectangle that is given by its top left corner. */
export function readRectangle(data: Config, widthKey: string, heightKey: string): Area {
  const [width, height] = [widthKey, heightKey].map((key) => bounded(data.at(key), 0));
  return rectangle(plus(readPoint(data), { x: width / 2, y: height / 2 }), width, height);
}

export const writePoints = (chains: readonly (readonly Point[])[]): string =>
  chains.map((chain) => chain.map(({ x, y }) => `${num(x)},${num(y)}`).join(' ')).join('; ');

export function boundsOf(points: readonly Point[]): [Point, Point] {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return [
    { x: Math.min(...xs), y: Math.min(...ys) },
    { x: Math.max(...xs), y: Math.max(...ys) },
  ];
}

/** Lines through a list of points, or through each of several lists. */
export function readChains(data: Config): Area {
  const lists = Array.isArray(data.items()[0]?.raw) ? firstItems(data, MAX_POINTS / 2) : [data];
  const most = Math.floor(MAX_POINTS / lists.length);
  const all = lists.map((list) => firstItems(list, most).map((point) => readPoint(point)));
  const chains = all.filter((chain) =>
    chain.some(({ x, y }) => num(x) !== num(chain[0].x) || num(y) !== num(chain[0].y)),
  );
  if (!chains.length) return { center: all[0][0] ?? ZERO };
  return { center: ZERO, bounds: boundsOf(chains.flat()), values: { shape: 'polyline', points: writePoints(chains) } };
}

/**
 * Their origin goes in the middle of the box, as in their editors. The whole effect is then moved as little as brings
 * its births to the box. `anchor` is the place that the file gives the emitter, which `areas` include.
 */
export function placer(areas: readonly Area[], anchor: Point, box: ImportContext['box']): Placer {
  const origin = anchor.x >= ON_A_STAGE && anchor.y >= ON_A_STAGE ? anchor : ZERO;
  const [low, high] = boundsOf(areas.flatMap(({ center, bounds = around(0) }) => bounds.map((it) => plus(center, it))));
  // A wide source may lie along the edge, as that of snow does. A small one is itself to be seen.
  const share = high.x - low.x > box.width / 2 || high.y - low.y > box.height / 2 ? 0.5 : 0.4;
  const middle = (axis: 'x' | 'y', side: number): number =>
    clamp(origin[axis], low[axis] - side * share, high[axis] + side * share);
  const [x, y] = [middle('x', box.width), middle('y', box.height)];
  return (point, more = ['0', '0']) => ({
    x: formula(sum('50%', num(point.x - x), more[0])),
    y: formula(sum('50%', num(point.y - y), more[1])),
  });
}

/** An emitter's place and shape. Only shapes that are made of points need to be told of the middle. */
export function writeArea({ center, values }: Area, place: Placer, more?: readonly [string, string]): Values {
  const { x, y } = place(center, more);
  const isPlotted = !!(values?.points ?? values?.d);
  return { ...values, x: (isPlotted || x !== '50%') && x, y: (isPlotted || y !== '50%') && y };
}
