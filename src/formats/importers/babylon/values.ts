import { MAX_STOPS } from '../../../values/limits.ts';
import type { Config } from '../config.ts';
import { HUGE } from '../numbers.ts';
import { bounded, firstItems } from '../read.ts';
import type { Stops } from '../stops.ts';

/** A vector or a colour, which is a list. One that a script wrote out by itself has keys. */
export function numbers(setting: Config, fallback: readonly number[]): number[] {
  const items = Array.isArray(setting.raw) ? setting.items() : [];
  return fallback.map((usual, i) => bounded(items[i] ?? setting.at('xyzw'[i], `_${'xyzw'[i]}`, 'rgba'[i]), usual));
}

/** `minName` and `maxName`. */
export function ends(system: Config, name: string, fallback: number, low = -HUGE): [number, number] {
  return [bounded(system.at(`min${name}`), fallback, low), bounded(system.at(`max${name}`), fallback, low)];
}

export function gradient(list: Config, rowOf: (stop: Config) => number[]): Stops | undefined {
  const stops: Stops = firstItems(list, MAX_STOPS).map((stop) => [bounded(stop.at('gradient'), 0, 0), rowOf(stop)]);
  return stops.length ? [...stops].sort(([a], [b]) => a - b) : undefined;
}

/** Its rows are the two ends of a range. */
export const factors = (list: Config, low = -HUGE): Stops | undefined =>
  gradient(list, (stop) => {
    const first = bounded(stop.at('factor1', 'factor'), 1, low);
    return [first, bounded(stop.at('factor2'), first, low)];
  });
