import type { Config } from '../config.ts';
import { clamp, times, type Span } from '../numbers.ts';
import { bounded } from '../read.ts';
import { between, formula, isFixed, sum, term } from '../sprites/spans.ts';
import { curve, num } from '../write.ts';

/** A random vector, by axis. */
export type Scatter = readonly [Span, Span];

/** How a value goes from its start to its end. */
export interface Progress {
  /** An expression, from 0 to 1. */
  readonly term: string;
  /** Where a curve can say the same: the stops, with 0 for the start and 1 for the end, and their easing. */
  readonly stops?: readonly (readonly [number, 0 | 1])[];
  readonly easing?: string;
}

export const EVEN: Progress = {
  term: 'life',
  stops: [
    [0, 0],
    [1, 1],
  ],
};

/** A variance reaches as far to each side. */
export const vary = (mean: number, variance: number): Span => [mean - Math.abs(variance), mean + Math.abs(variance)];

export const readVaried = (block: Config, key: string, variance = `${key}Variance`): Span =>
  vary(bounded(block.at(key), 0), bounded(block.at(variance), 0));

export function readScatter(block: Config, key: string): Scatter {
  const [x, y] = ['x', 'y'].map((axis) => readVaried(block, `${key}.${axis}`, `${key}Variance.${axis}`));
  return [x, y];
}

export const isNothing = (scatter: Scatter): boolean => !scatter.flat().some(Boolean);

/** The terms of a random vector that is turned by `turn` degrees. `name` names its random numbers. */
export function turned([x, y]: Scatter, turn: Span, name: string): [string, string] {
  const part = (span: Span, axis: string, wave: 'sin' | 'cos', sign = 1): string => {
    if (!span.some(Boolean)) return '0';
    if (!isFixed(turn)) return `${term(times(span, sign), name + axis)} * ${wave}(radians(${term(turn, 'turn')}))`;
    return term(times(span, sign * Math[wave]((turn[0] * Math.PI) / 180)), name + axis);
  };
  return [sum(part(x, 'x', 'cos'), part(y, 'y', 'sin', -1)), sum(part(x, 'x', 'sin'), part(y, 'y', 'cos'))];
}

/** The same as two values, which are plain ranges where it isn't turned. */
export const writeTurned = (scatter: Scatter, turn: Span, name: string): string[] =>
  turn.some(Boolean) ? turned(scatter, turn, name).map(formula) : scatter.map((span) => between(span));

/** A value between two random ends, each of which is first held from 0 to `most`. */
export function writeEnds(ends: readonly [Span, Span], most: number, progress = EVEN): string {
  const held = ends.map(([a, b]): Span => [clamp(a, 0, most), clamp(b, 0, most)]);
  // A range that is cut short piles up at the bound, which no shorter range does.
  const isCut = (i: number): boolean => !isFixed(held[i]) && String(held[i]) !== String(ends[i]);
  const { stops, easing } = progress;
  const isPlain = held.every(isFixed) || (stops?.length === 2 && between(held[0]) !== between(held[1]));
  if (stops && isPlain && !isCut(0) && !isCut(1))
    return curve(
      stops.map(([time, end]) => [time, between(held[end])]),
      easing,
    );
  const [from, to] = [0, 1].map((i) => (isCut(i) ? `clamp(${term(ends[i])}, 0, ${num(most)})` : term(held[i])));
  return from === to && isFixed(held[0]) ? from : `= mix(${from}, ${to}, ${progress.term})`;
}
