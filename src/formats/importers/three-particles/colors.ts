import type { Config } from '../config.ts';
import { clamp } from '../numbers.ts';
import { fitted } from '../space/stops.ts';
import type { Stops } from '../stops.ts';
import { FLAT, readCurve, triple, type Curve } from './values.ts';

const CHANNELS = ['r', 'g', 'b'];

// The transfer functions of IEC 61966-2-1.
const toLinear = (value: number): number => (value < 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
const toSrgb = (value: number): number => (value < 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055);

/** A curve for each channel, or nothing where the block is off. */
export const readTint = (block: Config, isOn: boolean, fallback = FLAT): Curve[] | undefined =>
  block.enabled(isOn, 'isActive') ? CHANNELS.map((channel) => readCurve(block.at(channel), fallback)) : undefined;

/** The two start colours times the curves, which multiply linear light. */
export function tinted(system: Config, tint: readonly Curve[] = [FLAT, FLAT, FLAT]): Stops {
  const start = ['min', 'max'].flatMap((end) => triple(system.at('startColor').at(end), 1, CHANNELS)).map(toLinear);
  const rowOf = (time: number): number[] => start.map((value, i) => toSrgb(clamp(value * tint[i % 3].at(time), 0, 1)));
  return fitted(
    rowOf,
    tint.flatMap(({ knots }) => knots),
  );
}
