import { ease, parseEasing } from '../../../values/easing.ts';
import { enableMoreEasings } from '../../../values/more-easings.ts';
import { isRecord } from '../../read-text.ts';
import type { Config } from '../config.ts';
import { clamp, HUGE } from '../numbers.ts';
import { bounded, firstItems } from '../read.ts';
import { between, formula, type Formula } from '../space/formula.ts';
import { average, fitted, follow } from '../space/stops.ts';
import { AXES, type Point3 } from '../space/vector.ts';
import type { Stops } from '../stops.ts';

/** A function from 0 to 1, and the times at which it may have a corner. */
export interface Curve {
  readonly at: (time: number) => number;
  readonly knots: readonly number[];
}

const EASINGS: Record<string, string> = {
  ...{ QUADRATIC: 'quad', CUBIC: 'cubic', QUARTIC: 'quart', QUINTIC: 'quint', SINUSOIDAL: 'sine' },
  ...{ EXPONENTIAL: 'expo', CIRCULAR: 'circ', ELASTIC: 'elastic', BACK: 'back', BOUNCE: 'bounce' },
};

export const FLAT: Curve = { at: () => 1, knots: [] };
export const RISING: Curve = { at: (time) => time, knots: [] };

export const triple = (setting: Config, fallback = 0, keys: readonly string[] = AXES): Point3 =>
  keys.map((key) => bounded(setting.at(key), fallback));

/** three.js has z towards the viewer. */
export const MIRROR = [1, 1, -1];
export const mirrored = (point: Point3): Point3 => point.map((part, i) => part * MIRROR[i]);

/** The points with a `percentage` are on the curve, and those between are its controls. Their x is not used. */
function bezier(points: readonly Config[]): Curve {
  const ys = points.map((point) => bounded(point.at('y'), 0));
  const joints = points.flatMap((point, i) => {
    point.ignore('x');
    const time = point.at('percentage').number() ?? (i === 0 ? 0 : i === points.length - 1 ? 1 : undefined);
    return time === undefined ? [] : [{ time, i }];
  });
  const at = (time: number): number => {
    const next = joints.findIndex((joint) => joint.time > time);
    if (next <= 0) return ys.at(next)!;
    const [from, to] = [joints[next - 1], joints[next]];
    const share = (time - from.time) / (to.time - from.time);
    // De Casteljau's algorithm.
    let row = ys.slice(from.i, to.i + 1);
    while (row.length > 1) row = row.slice(1).map((y, i) => row[i] + (y - row[i]) * share);
    return row[0];
  };
  return { at, knots: joints.map(({ time }) => time) };
}

function easing(setting: Config): Curve | undefined {
  const name = setting.string('BEZIER').toUpperCase();
  const [, family = '', way = ''] = /^([A-Z]+)_(IN|OUT|IN_OUT)$/.exec(name) ?? [];
  if (name === 'BEZIER') return undefined;
  if (!EASINGS[family]) {
    if (name !== 'LINEAR') setting.refuse('There is no such easing, so a straight line is used.');
    return RISING;
  }
  enableMoreEasings();
  const eased = parseEasing(`ease-${way.toLowerCase().replace('_', '-')}-${EASINGS[family]}`);
  return { at: (time) => ease(eased, time), knots: [] };
}

const isCurve = (setting: Config): boolean =>
  ['bezierPoints', 'curveFunctionId', 'curveFunction', 'type'].some((key) => setting.at(key).present);

export function readCurve(setting: Config, fallback: Curve): Curve {
  if (!isRecord(setting.raw)) {
    const constant = bounded(setting, 1);
    return setting.present ? { at: () => constant, knots: [] } : fallback;
  }
  setting.ignore('type');
  const eased = easing(setting.at('curveFunctionId', 'curveFunction'));
  if (eased) setting.ignore('bezierPoints');
  const points = eased ? [] : firstItems(setting.at('bezierPoints'), 100);
  const { at, knots } = eased ?? (points.length ? bezier(points) : fallback);
  const scale = bounded(setting.at('scale'), 1);
  return { at: (time) => at(time) * scale, knots };
}

/** A constant or a range as its two ends, or else a curve. An export leaves out an end that is at its default. */
export function readValue(
  setting: Config,
  fallback: number,
  low = -HUGE,
  high = HUGE,
): { ends: Point3; stops?: Stops } {
  if (isCurve(setting)) {
    const { at, knots } = readCurve(setting, RISING);
    const stops = fitted((time) => [clamp(at(time), low, high)], knots, 6);
    return { ends: [average(stops), average(stops)], stops };
  }
  const settings = isRecord(setting.raw) ? [setting.at('min'), setting.at('max')] : [setting, setting];
  return { ends: settings.map((end) => bounded(end, fallback, low, high)) };
}

/** A value whose curve runs over the system's duration. A sub-emitter has no `progress` through that. */
export function readStart(
  setting: Config,
  progress: Formula | undefined,
  name: string,
  ...limits: [fallback: number, low?: number, high?: number]
): Formula {
  const { ends, stops } = readValue(setting, ...limits);
  if (!stops) return between(ends[0], ends[1], name);
  if (!progress) setting.refuse('A sub-emitter uses the mean of this curve.');
  return progress ? follow(stops, progress) : formula(ends[0]);
}
