/** The ends of a random range. Their order counts where a `$name` ties it to another. */
export type Span = readonly [number, number];

export interface Point {
  readonly x: number;
  readonly y: number;
}

export const TAU = 2 * Math.PI;
/** In a radian. */
export const DEGREES = 180 / Math.PI;
/** What another library does once a frame is converted at this rate. */
export const FPS = 60;
/** In seconds. */
export const FRAME = 1 / FPS;
/** More than any real setting, and small enough that a product of several is a number that attributes take. */
export const HUGE = 1e6;

export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

export const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / (values.length || 1);

export const times = ([a, b]: Span, factor: number): Span => [a * factor, b * factor];
