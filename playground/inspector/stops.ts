import { joinValue, parseValue, splitValue } from 'particle-elements/catalog';
import type { Easing, Parameter, Value, WrittenPart } from 'particle-elements/catalog';
import { tidy } from './amounts.ts';

/** A curve's stop: what it comes to, and how it was typed. */
export interface CurveStop {
  readonly value: string;
  /** From 0 to 1. */
  readonly at: number;
  /** That of the segment that arrives here, whether its own or the last stop's. */
  readonly easing: string;
  readonly typed?: WrittenPart & { readonly position: number };
}

/** The easings that a menu offers. */
export const EASINGS = [
  ...['linear', 'ease', 'ease-in', 'ease-out', 'ease-in-out', 'step-start', 'step-end', 'steps(4)'],
  ...['sine', 'quad', 'cubic', 'quart', 'quint', 'expo', 'circ', 'back', 'elastic', 'bounce'].flatMap((name) =>
    ['in', 'out', 'in-out'].map((way) => `ease-${way}-${name}`),
  ),
];

export const percent = (at: number): number => tidy(Math.round(at * 1e4) / 100);

function resolve(parameter: Parameter, text: string): readonly { at: number; easing: Easing }[] {
  const parsed = parseValue(parameter, text) as Value<unknown>;
  return parsed.form === 'curve' ? parsed.stops : [];
}

export function easingOf(text: string): Easing {
  return resolve({ kind: 'number', help: '' }, `0 -> 1 ${text}`)[1].easing;
}

export function readStops(parameter: Parameter, text: string): CurveStop[] {
  const { parts } = splitValue(parameter, text);
  return resolve(parameter, text).map(({ at }, i) => ({
    value: parts[i].value,
    at,
    easing: parts[i].easing ?? parts.at(-1)!.easing ?? 'linear',
    typed: { ...parts[i], position: at },
  }));
}

/** Spells out a position or an easing only where it was typed, or where leaving it out would change it. */
export function writeStops(stops: readonly CurveStop[], shared?: string): string {
  const last = stops.length - 1;
  const own = stops.map(({ at, typed }, i) => {
    if (typed?.position === at && typed.at) return typed.at;
    const isEnd = i === 0 || i === last;
    return (isEnd ? at === i / last : typed?.position === at) ? undefined : `${percent(at)}%`;
  });
  const isPlaced = (i: number): boolean => i === 0 || i === last || own[i] !== undefined;
  const isSpreadEvenly = (i: number): boolean => {
    const from = stops.findLastIndex((_, j) => j < i && isPlaced(j));
    const to = stops.findIndex((_, j) => j > i && isPlaced(j));
    const step = (stops[to].at - stops[from].at) / (to - from);
    return stops.slice(from, to).every(({ at }, j) => Math.abs(at - stops[from].at - j * step) < 1e-9);
  };
  const parts = stops.map(({ value, at, easing, typed }, i) => {
    const implied = i === last ? 'linear' : stops[last].easing;
    return {
      value,
      at: isPlaced(i) || isSpreadEvenly(i) ? own[i] : `${percent(at)}%`,
      easing: i > 0 && (easing !== implied || typed?.easing === easing) ? easing : undefined,
    };
  });
  return joinValue({ form: 'curve', parts, shared });
}

/** The stops on either side of a position, and the share of the way from one to the other. */
export function segmentAt(stops: readonly CurveStop[], at: number): { from: CurveStop; to: CurveStop; t: number } {
  const from = stops.findLast((stop) => stop.at <= at) ?? stops[0];
  const to = stops.find((stop) => stop.at > at) ?? stops.at(-1)!;
  return { from, to, t: to.at > from.at ? (at - from.at) / (to.at - from.at) : 0 };
}
