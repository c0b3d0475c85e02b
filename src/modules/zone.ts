import { smoothstep } from '../kernel/functions.ts';
import type { Float } from '../kernel/graph.ts';
import type { ParameterTable } from '../values/parameter.ts';
import type { Family } from './module.ts';
import { placement } from './placement.ts';

/** A weight, from how near the centre a particle is: 1 there, and 0 at the radius. */
export const FALLOFFS: Record<string, (nearness: Float) => Float> = {
  linear: (nearness) => nearness,
  quadratic: (nearness) => nearness.squared(),
  smooth: (nearness) => smoothstep(0, 1, nearness),
  none: (nearness) => nearness.gt(0).toFloat(),
};

export const zone = {
  ...placement,
  radius: {
    kind: 'number',
    unit: 'px',
    min: 0,
    range: [0, 500],
    help: 'Confines it to this distance from its centre.',
  },
  falloff: {
    kind: 'keyword',
    options: Object.keys(FALLOFFS),
    default: 'linear',
    help: 'How it fades from the centre to the radius.',
  },
} as const satisfies ParameterTable;

/** Runs a module with its forces weighted by the zone. Birth is left alone: a particle may enter the zone later. */
export const inZone: Family<typeof zone>['around'] = (phase, run, p, params, context) => {
  if (!run || phase === 'spawn') return run?.();
  const { radius, falloff } = params;
  const nearness = radius && context.center.sub(p.position).length().mul(radius.max(1e-9).inverse()).oneMinus().max(0);
  p.weighted(context.present.toFloat().mul(nearness ? FALLOFFS[falloff](nearness) : 1), run);
};
