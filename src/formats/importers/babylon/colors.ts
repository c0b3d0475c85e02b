import type { Config } from '../config.ts';
import { clamp } from '../numbers.ts';
import type { Look } from '../space/source.ts';
import { fitted, knotsOf, level, mapRows } from '../space/stops.ts';
import { rowAt, type Stops } from '../stops.ts';
import { factors, gradient, numbers } from './values.ts';

const WHITE = [1, 1, 1, 1];
/** The alphas of a typical image's texels, each of which a ramp colours differently. */
const TEXELS = [0.1, 0.2, 0.3, 0.4, 0.6, 0.9];

/** Rows are two colours with their alphas. */
function ownColors(system: Config): Stops {
  const stops = gradient(system.at('colorGradients'), (stop) => {
    const first = numbers(stop.at('color1'), WHITE);
    return [...first, ...numbers(stop.at('color2'), first)];
  });
  if (stops) {
    system.ignore('color1', 'color2', 'colorDead');
    return stops;
  }
  const dead = numbers(system.at('colorDead'), [0, 0, 0, 1]);
  return [
    [0, ['color1', 'color2'].flatMap((key) => numbers(system.at(key), WHITE))],
    [1, [...dead, ...dead]],
  ];
}

/** A ramp tints each texel by its alpha. Here a particle takes the mean of those tints. */
function ramped(system: Config, colors: Stops): Stops {
  const list = system.at('rampGradients');
  const isOn = system.at('useRampGradients').boolean();
  const ramp = isOn && gradient(list, (stop) => numbers(stop.at('color'), [1, 1, 1]));
  if (!ramp) {
    system.ignore('rampGradients', 'colorRemapGradients', 'alphaRemapGradients');
    return colors;
  }
  list.refuse('A ramp tints each particle as a whole, and not pixel by pixel.');
  const [tints, alphas] = ['color', 'alpha'].map((it) => factors(system.at(`${it}RemapGradients`)) ?? level(0, 1));
  const remap = (stops: Stops, time: number, alpha: number): number => {
    const [low, high] = rowAt(stops, time);
    return clamp((alpha - low) / (high - low) || 0, 0, 1);
  };
  const overTexels = (value: (texel: number) => number): number =>
    TEXELS.reduce((sum, texel) => sum + value(texel), 0) / TEXELS.reduce((sum, texel) => sum + texel);
  const tinted = (time: number, [red, green, blue, alpha]: number[]): number[] => [
    ...[red, green, blue].map(
      (own, i) => own * overTexels((texel) => texel * rowAt(ramp, 1 - remap(tints, time, alpha * texel))[i]),
    ),
    overTexels((texel) => remap(alphas, time, alpha * texel)),
  ];
  const rowOf = (time: number): number[] => [0, 4].flatMap((i) => tinted(time, rowAt(colors, time).slice(i, i + 4)));
  return fitted(rowOf, knotsOf(colors, tints, alphas));
}

/** `isOpaque` is for the blend mode that takes no notice of alpha. */
export function readColors(system: Config, isOpaque: boolean): Pick<Look, 'color' | 'opacity'> {
  const stops = ramped(system, ownColors(system));
  return {
    color: mapRows(stops, (row) => row.filter((_, i) => i % 4 < 3)),
    opacity: isOpaque ? level(1) : mapRows(stops, (row) => [row[3], row[7]].map((alpha) => clamp(alpha, 0, 1))),
  };
}
