import { smoothstep } from '../../kernel/functions.ts';
import type { Float } from '../../kernel/graph.ts';
import type { Vec2 } from '../../kernel/vec2.ts';
import { vec3, type Vec3 } from '../../kernel/vec3.ts';
import type { ParameterTable } from '../../values/parameter.ts';
import type { Context, Family } from './module.ts';
import type { Particle } from './particle.ts';
import { placement } from './placement.ts';

/** A weight, from how near the centre a particle is: 1 there, and 0 at the radius. */
export const FALLOFFS: Record<string, (nearness: Float) => Float> = {
  linear: (nearness) => nearness,
  quadratic: (nearness) => nearness.squared(),
  smooth: (nearness) => smoothstep(0, 1, nearness),
  none: (nearness) => nearness.gt(0).toFloat(),
};

/** Filled in by `shapes/zone.ts`, which loads only where a `zone` is given. */
export const shapedZone: {
  check?(text: string): unknown;
  /** How far outside the shape a particle is: 0 inside it, and no less than `reach` where it is farther than that. */
  distance?(text: string, p: Particle, context: Context, reach?: Float): Float;
} = {};

export const zone = {
  ...placement,
  zone: {
    kind: 'text',
    check: (text: string) => shapedZone.check?.(text),
    help: 'Confines it to shapes, such as `star(radius: 80)`. `radius` then reaches out from their edge.',
  },
  z: { kind: 'number', unit: 'px', default: 0, range: [-500, 500], help: 'How far behind the page its centre is.' },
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

/** The way from a particle to a centre, whose z counts only in a system with depth. */
export const toCenter = (p: Particle, center: Vec2, z: Float): Vec3 =>
  vec3(center.sub(p.position), p.deep ? z.sub(p.z) : 0);

/** Runs a module with its forces weighted by the zone. Birth is left alone: a particle may enter the zone later. */
export const inZone: Family<typeof zone>['around'] = (phase, run, p, params, context) => {
  if (!run || phase === 'spawn') return run?.();
  const { radius, falloff } = params;
  const outside = params.zone ? shapedZone.distance?.(params.zone, p, context, radius) : undefined;
  const nearness = radius
    ? (outside ?? toCenter(p, context.center, params.z).length()).mul(radius.max(1e-9).inverse()).oneMinus().max(0)
    : outside?.eq(0).toFloat();
  p.weighted(context.present.toFloat().mul(nearness ? FALLOFFS[falloff](nearness) : 1), run);
};
