import { MAX_STOPS } from '../../../values/limits.ts';
import { clamp, times, type Span } from '../numbers.ts';
import { rowAt, simplified, type Stop } from '../stops.ts';
import { curve, hex } from '../write.ts';
import { between, isFixed } from './spans.ts';

/** A value over a particle's life. */
export interface Track {
  /** In order of time, and at least one. */
  readonly stops: readonly Stop[];
  /** One of ours, for every segment. */
  readonly easing?: string;
  /** Each particle's values are multiplied by one number from this range. */
  readonly multiplier?: Span;
}

export const STEPPED = 'step-end';
const SAMPLES = 200;
/** The share of its span by which a fitted curve may miss. */
const TOLERANCE = 0.01;

export const steady = (value: number | number[], multiplier?: Span): Track => ({
  stops: [[0, [value].flat()]],
  multiplier,
});

/** The value between stops, on straight lines or in steps. */
export const valueAt = ({ stops, easing }: Track, time: number): readonly number[] =>
  rowAt(stops, time, easing === STEPPED);

/** As few stops as follow a function of life. */
export function fit(at: (life: number) => readonly number[], easing?: string, most = MAX_STOPS): Track {
  const samples = Array.from({ length: SAMPLES + 1 }, (_, i): Stop => [i / SAMPLES, at(i / SAMPLES)]);
  const values = samples.flatMap(([, value]) => value);
  const allowed = (Math.max(...values) - Math.min(...values)) * TOLERANCE;
  return { stops: simplified(samples, allowed + 1e-9, most, easing === STEPPED), easing };
}

/** A track through stops in any order and of any number. */
export function through(given: readonly Stop[], easing?: string): Track {
  const track = { stops: [...given].sort(([a], [b]) => a - b), easing };
  return given.length > MAX_STOPS ? fit((life) => valueAt(track, life), easing) : track;
}

/** The greatest magnitude that it reaches. */
export const peak = ({ stops, multiplier = [1, 1] }: Track): number =>
  Math.max(...stops.map(([, [value]]) => Math.abs(value))) * Math.max(...multiplier.map(Math.abs));

/** As an attribute's value, with `name` for the random number that its stops share. `convert` gives our units and bounds. */
export function writeTrack(track: Track, name: string, convert = (value: number): number => value): string {
  const { stops, easing, multiplier = [1, 1] } = track;
  const spans = stops.map(([time, [value]]) => {
    const [low, high] = times(multiplier, value);
    return [time, [convert(low), convert(high)]] as const;
  });
  const written = curve(
    spans.map(([time, span]) => [time, between(span)]),
    easing,
  );
  return written.includes('->') && !spans.every(([, span]) => isFixed(span)) ? `${written} $${name}` : written;
}

export function writeOpacity(track?: Track): string | undefined {
  const written = track && writeTrack(track, 'opacity', (value) => clamp(value, 0, 1));
  return written === '1' ? undefined : written;
}

export const writeColor = ({ stops, easing }: Track): string =>
  curve(
    stops.map(([time, [red, green, blue]]) => [time, hex(red, green, blue)]),
    easing,
  );
