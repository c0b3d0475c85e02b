import { mix } from '../kernel/functions.ts';
import { float, read, type Float } from '../kernel/graph.ts';
import { LOOKUPS } from '../program/uniforms.ts';
import { ease } from '../values/easing.ts';
import type { Easing, Expression, Stop, Value } from '../values/value.ts';
import type { TableLayout } from './uniforms.ts';

/** What tracing one parameter needs. A value of any kind is traced as a list of floats. */
export interface ValueScope<T> {
  readonly life: () => Float;
  readonly lookups: TableLayout;
  /** Is put before every key that names a slot. */
  readonly prefix: string;
  /** Whether its values can't be mixed, so that a curve goes in steps. */
  readonly discrete?: boolean;
  random(key: string): Float;
  number(key: string, get: () => number): Float;
  leaf(key: string, get: () => T): readonly Float[];
  expression?(key: string, get: () => Expression): Float;
}

type Form<T, Name> = Extract<Value<T>, { form: Name }>;

const EASING_INTERVALS = 128;

/** `get` gives the value as it is at the time, with the same structure but perhaps other numbers. */
export function traceValue<T>(key: string, get: () => Value<T>, scope: ValueScope<T>): readonly Float[] {
  const value = get();
  switch (value.form) {
    case 'constant':
      return scope.leaf(key, () => (get() as Form<T, 'constant'>).value);
    case 'expression':
      return [scope.expression!(key, () => (get() as Form<T, 'expression'>).tree)];
    case 'range': {
      const [from, to] = (['from', 'to'] as const).map((end) =>
        scope.leaf(`${key}.${end}`, () => (get() as Form<T, 'range'>)[end]),
      );
      return from.map((channel, i) => mix(channel, to[i], scope.random(key)));
    }
    case 'choice': {
      const pick = scope.random(key).mul(value.options.length);
      return value.options
        .map((_, i) => traceValue(`${key}|${i}`, () => (get() as Form<T, 'choice'>).options[i], scope))
        .reduce((chosen, option, i) => chosen.map((channel, c) => pick.lt(i).select(channel, option[c])));
    }
    case 'curve':
      return traceCurve(key, (i) => (get() as Form<T, 'curve'>).stops[i], value.stops.length, scope);
  }
}

function traceCurve<T>(
  key: string,
  stop: (index: number) => Stop<T>,
  count: number,
  scope: ValueScope<T>,
): readonly Float[] {
  const life = scope.life();
  let result = traceValue(`${key}>0`, () => stop(0).value, scope);
  for (let i = 1; i < count; i++) {
    const name = `${key}>${i}`;
    const target = traceValue(name, () => stop(i).value, scope);
    const start = scope.number(`${name} start`, () => stop(i - 1).at);
    const perLife = scope.number(`${name} pace`, () => 1 / Math.max(stop(i).at - stop(i - 1).at, 1e-6));
    const t = traceEasing(name, () => stop(i).easing, life.sub(start).mul(perLife), scope);
    // Every segment before this one is complete wherever this one has begun, so `result` is then its first stop.
    result = result.map((from, c) =>
      scope.discrete ? t.lt(0.5).select(from, target[c]) : from.mul(t.oneMinus()).add(target[c].mul(t)),
    );
  }
  return result;
}

/** `progress` is below 0 before the segment and above 1 after it. */
function traceEasing<T>(key: string, get: () => Easing, progress: Float, scope: ValueScope<T>): Float {
  const easing = get();
  const t = progress.clamp();
  if (easing.kind === 'linear') return t;
  if (easing.kind === 'steps') {
    const count = scope.number(`${key} steps`, () => (get() as typeof easing).count);
    const early = easing.jump === 'start' || easing.jump === 'both';
    const jumps = count.add({ start: 0, end: 0, both: 1, none: -1 }[easing.jump]);
    return progress.lt(0).select(0, t.mul(count).floor().add(+early).div(jumps).min(1));
  }
  const sampled = new WeakMap<Float32Array, Easing>();
  const first = scope.lookups.bind(scope.prefix + key, EASING_INTERVALS + 2, (numbers, at) => {
    const now = get();
    if (sampled.get(numbers) === now) return;
    sampled.set(numbers, now);
    for (let i = 0; i <= EASING_INTERVALS + 1; i++) numbers[at + i] = ease(now, i / EASING_INTERVALS);
  });
  const place = float(0).max(t).mul(EASING_INTERVALS);
  const index = place.toInt().add(first);
  const eased = mix(read(LOOKUPS, index).asFloat(), read(LOOKUPS, index.add(1)).asFloat(), place.fract());
  // `linear()` needn't start from 0.
  return progress.lt(0).select(0, eased);
}
