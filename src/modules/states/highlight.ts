import { mixColors, type Color } from '../../kernel/color.ts';
import { mix } from '../../kernel/functions.ts';
import type { Float } from '../../kernel/graph.ts';
import type { ParameterTable } from '../../values/parameter.ts';
import type { Params } from '../base/module.ts';
import type { Particle } from '../base/particle.ts';

/** How a state shows, with a module's own defaults. */
export const highlighting = (color: string, scale: number, dim: number) =>
  ({
    color: {
      kind: 'color',
      default: color,
      help: 'Its colour at the height of the state. `transparent` keeps its own.',
    },
    scale: {
      kind: 'number',
      default: scale,
      min: 0,
      range: [0, 4],
      help: 'Multiplies its size at the height of the state.',
    },
    dim: { kind: 'number', default: dim, min: 0, max: 1, help: 'The share of its opacity that it loses at rest.' },
  }) as const satisfies ParameterTable;

/** Lays a colour over the particle's own, whose alpha stays so that it still fades as its emitter says. */
export function tint(p: Particle, [r, g, b, a]: Color, amount: Float): void {
  const own = p.color;
  p.color = mixColors(own, [r, g, b, own[3]], a.mul(amount));
}

/** `level` is 0 at rest and 1 at the height of the state. */
export function highlight(
  p: Particle,
  { color, scale, dim }: Params<ReturnType<typeof highlighting>>,
  level: Float,
): void {
  tint(p, color, level);
  p.size = p.size.mul(mix(1, scale, level));
  p.opacity = p.opacity.mul(dim.mul(level.oneMinus()).oneMinus());
}
