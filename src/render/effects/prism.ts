import { rgba, type Color } from '../../kernel/color.ts';
import { pow, smoothstep } from '../../kernel/functions.ts';
import { float, type Float } from '../../kernel/graph.ts';
import { direction, vec2 } from '../../kernel/vec2.ts';
import { swell, type WarpInput } from './warp-input.ts';

/** Wavelengths, from blue at −1.5 to red at 1.5. A channel takes those round its own, at −1, 0 or 1. */
const SPECTRUM = Array.from({ length: 13 }, (_, i) => i / 4 - 1.5);
const response = (wave: number, peak: number): number => Math.max(0, 0.75 - Math.abs(wave - peak));

export function prism(input: WarpInput): Color {
  const { at, size, progress, time } = input;
  const way = direction(input.number('angle'));
  const centred = vec2(at.x.div(size.x), at.y.div(size.y)).mul(2).sub(vec2(1, 1));
  const edge = pow(centred.length().clamp(1e-4, 1), input.number('fresnel'));
  const scan = input.number('scan');
  const fromBand = at.y.div(size.y).sub(time.mul(scan)).add(0.5).fract().sub(0.5).abs();
  const band = scan.eq(0).select(1, smoothstep(0, 0.25, fromBand).oneMinus());
  const spread = way.mul(input.number('dispersion').mul(swell(progress, 0.4)).mul(edge).mul(band));
  const samples = SPECTRUM.map((wave) => input.sample(at.sub(spread.mul(wave))));

  const seen = (peak: number, channel: number): Float => {
    const weights = SPECTRUM.map((wave) => response(wave, peak));
    const total = weights.reduce((sum, weight) => sum + weight);
    return samples.reduce(
      (sum, color, i) => (weights[i] ? sum.add(color[channel].mul(weights[i] / total)) : sum),
      float(0),
    );
  };
  return rgba(seen(1, 0), seen(0, 1), seen(-1, 2), seen(1, 3).max(seen(0, 3)).max(seen(-1, 3)));
}
