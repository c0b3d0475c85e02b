import { TAU } from '../numbers.ts';
import { between, call, formula, type Amount, type Formula } from './formula.ts';

/** In world units: x is right, y is up and z is away from the viewer. */
export type Vector = readonly Formula[];
export type Point3 = readonly number[];

export const AXES = ['x', 'y', 'z'] as const;

export const vector = (...parts: readonly Amount[]): Vector => AXES.map((_, i) => formula(parts[i] ?? 0));

export const add = (a: Vector, b: readonly Amount[]): Vector => a.map((part, i) => part.plus(b[i]));

export const scaled = (a: Vector, by: Amount | readonly Amount[]): Vector =>
  a.map((part, i) => formula(Array.isArray(by) ? by[i] : by).times(part));

export const cross = (a: Vector, b: Vector): Vector =>
  AXES.map((_, i) => a[(i + 1) % 3].times(b[(i + 2) % 3]).minus(a[(i + 2) % 3].times(b[(i + 1) % 3])));

export function lengthOf(a: Vector): Formula {
  const parts = a.filter(({ isZero }) => !isZero);
  return parts.length > 1 ? parts.reduce((sum, part) => call('hypot', sum, part)) : call('hypot', parts[0] ?? 0, 0);
}

/** Turns it about one axis by an angle in radians, from the next axis towards the one after. */
export function turned(a: Vector, axis: number, angle: Amount): Vector {
  const [i, j] = [(axis + 1) % 3, (axis + 2) % 3];
  const [cos, sin] = [call('cos', angle), call('sin', angle)];
  return a.map((part, k) =>
    k === axis ? part : part.times(cos).plus(k === i ? a[j].times(sin).times(-1) : a[i].times(sin)),
  );
}

export const inBox = (from: Point3, to: Point3, name: string): Vector =>
  AXES.map((axis, i) => between(from[i], to[i], name + axis));

/** A direction in the plane of x and y, within an arc in radians. */
export function round(arc = TAU): Vector {
  const angle = between(0, arc, 'round');
  return vector(call('cos', angle), call('sin', angle));
}

/** An even spread of directions whose z is from `lowest` to 1: slices of equal height have equal areas. */
export function onSphere(arc = TAU, lowest = -1): Vector {
  const z = between(lowest, 1, 'pole');
  return add(scaled(round(arc), call('sqrt', formula(1).minus(z.times(z)))), [0, 0, z]);
}
