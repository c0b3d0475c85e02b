import type { Float } from '../../kernel/graph.ts';
import type { Context } from '../base/module.ts';
import type { Particle } from '../base/particle.ts';

/** A rate, summed over a particle's life so far. Simpson's rule gives it with no column, and is exact for a cubic. */
export function sumOverLife(name: string, p: Particle, { at, isCurve }: Context): Float {
  const now = at(name, p.life);
  if (!isCurve(name)) return now.mul(p.age);
  return now
    .add(at(name, 0))
    .add(at(name, p.life.mul(0.5)).mul(4))
    .mul(p.age.div(6));
}
