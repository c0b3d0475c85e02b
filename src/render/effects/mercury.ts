import { mixColors, rgba, unpremultiply, type Color } from '../../kernel/color.ts';
import { mix, sinTurns, smoothstep } from '../../kernel/functions.ts';
import type { Float } from '../../kernel/graph.ts';
import { noise } from '../../kernel/noise.ts';
import { vec2 } from '../../kernel/vec2.ts';
import { luminance, meanColor } from '../../paint/shading.ts';
import type { WarpInput } from './warp-input.ts';

/** Points spread evenly over the unit disc, by the golden angle, in opposite pairs. */
const DISC = Array.from({ length: 10 }, (_, i) => [Math.sqrt((i + 0.5) / 10), i * 2.39996]).flatMap(([r, angle]) =>
  [r, -r].map((reach) => [reach * Math.cos(angle), reach * Math.sin(angle)]),
);

export function mercury(input: WarpInput): Color {
  const amount = smoothstep(0, 1, input.progress);
  const softness = input.number('softness');
  const ripple = noise(input.at.div(mix(90, 260, softness)), input.time.mul(input.number('frequency')).mul(0.3));
  const at = input.at.add(ripple.gradient.mul(amount.mul(1.6)));
  const around = (reach: Float, points: number[][]): Color[] =>
    points.map(([x, y]) => input.sample(at.add(vec2(x, y).mul(reach.mul(amount)))));

  // The outline is where half of a disc is covered, which rounds corners as surface tension does.
  const rim = around(input.number('roundness').mul(4), DISC);
  const alpha = smoothstep(0.45, 0.6, meanColor(rim)[3]);
  const outwards = rim.reduce((sum, color, i) => sum.sub(vec2(DISC[i][0], DISC[i][1]).mul(color[3])), vec2(0, 0));
  const body = unpremultiply(meanColor([...around(softness.mul(6), DISC.slice(0, 8)), meanColor(rim)]));

  // The surface mirrors a room of light and dark bands, with a lamp at the top left.
  const slope = ripple.gradient.mul(0.11).add(outwards.mul(0.22));
  const facing = slope.dot(vec2(-0.45, -0.9));
  const bands = sinTurns(facing.mul(0.9).add(luminance(body).mul(0.8)))
    .mul(0.5)
    .add(0.5);
  const lamp = smoothstep(0.2, 0.55, facing).mul(0.35);
  const metal = mix(0.12, 0.92, smoothstep(0.05, 0.9, bands)).add(lamp);
  const channel = (i: number, tint: number): Float =>
    mix(body[i], metal.mul(tint), input.number('reflectivity'))
      .add(lamp.mul(input.number('reflectivity')).mul(0.5))
      .clamp()
      .mul(alpha);
  const liquid = rgba(channel(0, 0.94), channel(1, 0.97), channel(2, 1.03), alpha);
  return mixColors(input.sample(at), liquid, amount);
}
