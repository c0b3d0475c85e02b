import type { Float } from '../../kernel/graph.ts';
import { membersOf, type Family } from '../base/module.ts';
import type { Particle } from '../base/particle.ts';
import type { Pair } from '../neighbours/neighbours.ts';

export const collisionFamily: Family = {
  element: 'particle-collisions',
  role: 'physics',
  selector: 'mode',
  default: 'bounce',
  params: {},
};

export const collision = membersOf(collisionFamily);

/** The distance between their centres when two particles touch. */
export const touching = (p: Particle, { other }: Pair): Float => p.radius.add(other(p.radius));
