import { rgba, type Color } from '../../kernel/color.ts';
import { vec2 } from '../../kernel/vec2.ts';
import { scaleColor } from '../../paint/shading.ts';
import { chance, swell, type WarpInput } from './warp-input.ts';

export function glitch(input: WarpInput): Color {
  const { at, size, progress, time } = input;
  const strength = swell(progress, 0.15);
  const pattern = time.div(input.number('interval')).floor();
  const rows = at.y.div(size.y).mul(input.number('slices'));
  // Each border between strips is moved by up to half a strip, so that they differ in height.
  const border = rows.round();
  const slice = border.sub(rows.lt(border.add(chance(border, pattern, 0)).sub(0.5)).toFloat());
  const jumps = chance(slice, pattern, 1).lt(strength.mul(0.55));
  const shift = chance(slice, pattern, 2).mul(2).sub(1).mul(input.number('amplitude')).mul(strength);
  const from = at.sub(vec2(jumps.select(shift, 0), 0));
  const apart = vec2(input.number('dispersion').mul(strength).mul(jumps.select(1, 0.3)), 0);
  const [red, green, blue] = [from.sub(apart), from, from.add(apart)].map((point) => input.sample(point));
  const dropped = jumps.and(chance(slice, pattern, 3).lt(input.number('flicker')));
  return scaleColor(rgba(red[0], green[1], blue[2], red[3].max(green[3]).max(blue[3])), dropped.select(0, 1));
}
