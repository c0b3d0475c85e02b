import type { Color } from '../../kernel/color.ts';
import type { Float } from '../../kernel/graph.ts';
import type { ParameterTable } from '../../values/parameter.ts';
import type { Context, Params } from '../base/module.ts';
import type { Particle } from '../base/particle.ts';
import { sumOverLife } from '../behaviors/sum-over-life.ts';

export const clock = {
  kind: 'keyword',
  options: ['age', 'system'],
  default: 'age',
  help: "What it counts from: each particle's birth, or the system's start, which keeps all in step.",
} as const;

export const rhythm = (frequency: number) =>
  ({
    frequency: { kind: 'number', unit: '1/s', default: frequency, min: 0, range: [0, 5], help: 'Cycles a second.' },
    phase: { kind: 'number', unit: 'deg', default: 0, range: [0, 360], help: 'Where in the cycle it starts.' },
    clock,
  }) as const satisfies ParameterTable;

/** How many cycles have passed. */
export function cyclesOf(p: Particle, params: Params<ReturnType<typeof rhythm>>, context: Context): Float {
  const passed = params.clock === 'age' ? sumOverLife('frequency', p, context) : params.frequency.mul(context.time);
  return passed.add(params.phase.div(360));
}

/** The `color` parameter, with its curve read at `place` and not at the particle's life. */
export const colorAt = (context: Context, place: Float): Color => context.at('color', place) as unknown as Color;
