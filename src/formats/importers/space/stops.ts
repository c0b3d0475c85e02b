import { call, clamp, formula, type Formula } from './formula.ts';

/** Straight lines through rows of numbers, in order of time. Before the first and after the last it is level. */
export type Stops = readonly (readonly [time: number, row: readonly number[]])[];

const SAMPLES = 64;

export const level = (...row: number[]): Stops => [[0, row]];

export const mean = (row: readonly number[]): number => row.reduce((sum, value) => sum + value, 0) / (row.length || 1);

export const mapRows = (stops: Stops, change: (row: readonly number[]) => number[]): Stops =>
  stops.map(([time, row]) => [time, change(row)]);

export const multiplied = (stops: Stops, by: number): Stops => mapRows(stops, (row) => row.map((value) => value * by));

export function rowAt(stops: Stops, time: number): readonly number[] {
  const next = stops.findIndex(([at]) => at > time);
  if (next <= 0) return stops.at(next)![1];
  const [[from, a], [to, b]] = [stops[next - 1], stops[next]];
  return a.map((value, i) => value + ((b[i] - value) * (time - from)) / (to - from));
}

/** Few stops that follow a function from 0 to 1 to within 1.5%: the worst miss is added until none is left. */
export function fitted(rowOf: (time: number) => readonly number[], knots: readonly number[] = [], most = 12): Stops {
  const even = Array.from({ length: SAMPLES + 1 }, (_, i) => i / SAMPLES);
  const times = [...new Set([...even, ...knots.slice(0, SAMPLES).map((time) => clamp(time, 0, 1))])];
  const all: Stops = times.sort((a, b) => a - b).map((time) => [time, rowOf(time)]);
  const tolerance = 0.015 * Math.max(...all.flatMap(([, row]) => row.map(Math.abs)));
  let kept: Stops = [all[0], all.at(-1)!];
  while (kept.length < most) {
    const misses = all.map(([time, row]) => Math.max(...rowAt(kept, time).map((it, i) => Math.abs(it - row[i]))));
    const worst = Math.max(...misses);
    if (!(worst > tolerance)) break;
    kept = [...kept, all[misses.indexOf(worst)]].sort(([a], [b]) => a - b);
  }
  return kept;
}

export const knotsOf = (...lists: Stops[]): number[] => lists.flatMap((stops) => stops.map(([time]) => time));

/** The mean of its rows from 0 to 1. */
export const average = (stops: Stops): number =>
  mean(Array.from({ length: SAMPLES }, (_, i) => mean(rowAt(stops, (i + 0.5) / SAMPLES))));

const slopes = (stops: Stops): number[] =>
  stops.slice(1).map(([time, row], i) => (mean(row) - mean(stops[i][1])) / Math.max(1e-3, time - stops[i][0]));

/** The mean of its row at `time`. */
export const follow = (stops: Stops, time: Formula): Formula =>
  slopes(stops).reduce(
    (sum, slope, i) => {
      const [from, to] = [stops[i][0], Math.max(stops[i + 1][0], stops[i][0] + 1e-3)];
      return sum.plus(call('clamp', time.minus(from), 0, to - from).times(slope));
    },
    formula(mean(stops[0][1])),
  );

/** The derivative of `follow`, for stops that run from 0 to 1. */
export const slopeOf = (stops: Stops, time: Formula): Formula =>
  slopes(stops).reduce(
    (sum, slope, i, all) => sum.plus(i ? call('step', stops[i][0], time).times(slope - all[i - 1]) : slope),
    formula(0),
  );
