import { clamp, mean } from '../numbers.ts';
import { rowAt, simplified, type Stops } from '../stops.ts';
import { call, formula, type Formula } from './formula.ts';

const SAMPLES = 64;

export const level = (...row: number[]): Stops => [[0, row]];

export const mapRows = (stops: Stops, change: (row: readonly number[]) => number[]): Stops =>
  stops.map(([time, row]) => [time, change(row)]);

export const multiplied = (stops: Stops, by: number): Stops => mapRows(stops, (row) => row.map((value) => value * by));

/** Few stops that follow a function from 0 to 1 to within 1.5%. */
export function fitted(rowOf: (time: number) => readonly number[], knots: readonly number[] = [], most = 12): Stops {
  const even = Array.from({ length: SAMPLES + 1 }, (_, i) => i / SAMPLES);
  const times = [...new Set([...even, ...knots.slice(0, SAMPLES).map((time) => clamp(time, 0, 1))])];
  const all: Stops = times.sort((a, b) => a - b).map((time) => [time, rowOf(time)]);
  const tolerance = 0.015 * Math.max(...all.flatMap(([, row]) => row.map(Math.abs)));
  return simplified(all, tolerance, most);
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
