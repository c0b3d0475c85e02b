import { exp } from '../../kernel/functions.ts';
import type { Bool, Float } from '../../kernel/graph.ts';
import type { Context } from '../base/module.ts';
import type { Particle } from '../base/particle.ts';
import { sumOverNeighbours } from '../neighbours/neighbours.ts';

export const reachOf = (reach: number) =>
  ({
    kind: 'number',
    unit: 'px',
    default: reach,
    min: 0,
    range: [0, 150],
    help: 'How near a neighbour must be.',
  }) as const;

/** How many others are within reach: all of them, or those for which `holds`. */
export function countNearby(p: Particle, context: Context, reach: Float, holds?: Bool): Float {
  return sumOverNeighbours(p, context, { reach }, 1, ({ distance, other }) => ({
    when: distance.lt(reach),
    add: [holds ? other(holds.toFloat()) : 1],
  }))[0];
}

/** The share of a gap that closes in `dt` under dx/dt = rate·gap. It never passes 1, so any rate is stable. */
export const closing = (rate: Float, dt: Float): Float => exp(rate.mul(dt).neg()).oneMinus();
