import { pow } from '../../kernel/functions.ts';
import { float, type Float } from '../../kernel/graph.ts';
import type { Vec2 } from '../../kernel/vec2.ts';
import type { ParameterTable } from '../../values/parameter.ts';
import type { Params } from '../module.ts';
import type { Particle } from '../particle.ts';

export const surface = {
  restitution: {
    kind: 'number',
    default: 0.8,
    min: 0,
    max: 1,
    help: 'The share of its speed into the surface that a particle bounces back with.',
  },
  friction: {
    kind: 'number',
    default: 0,
    min: 0,
    max: 1,
    help: 'The share of its speed along the surface that it loses in a bounce, or in 1/60 s of sliding.',
  },
} as const satisfies ParameterTable;

/**
 * Bounces a particle that has sunk `depth` into a surface with the outward `normal`. It finds the moment of impact and
 * flies the rest of the step again, so under a steady force a perfect bounce neither gains nor loses energy.
 */
export function bounce(
  p: Particle,
  normal: Vec2,
  depth: Float,
  { restitution, friction }: Params<typeof surface>,
  dt: Float,
): void {
  p.when(depth.gt(0), () => {
    const inwards = p.velocity.dot(normal).neg();
    const pressing = p.acceleration.dot(normal).neg();
    // v² = u² + 2as gives the speed at the surface, and the mean speed gives the time since.
    const atSurface = inwards.squared().sub(pressing.mul(depth).mul(2)).max(0).sqrt();
    const since = depth.mul(2).div(inwards.add(atSurface).max(1e-9)).min(dt);
    const rebound = inwards.sub(pressing.mul(since)).max(0).mul(p.pressed.select(0, restitution));
    const height = rebound.sub(pressing.mul(since).mul(0.5)).mul(since);
    const lifts = height.gt(0).and(rebound.gt(0));
    const hits = inwards.gt(0);
    // Resting on a surface is no collision.
    p.hit(inwards.gt(pressing.max(0).mul(dt).mul(3)));
    const outwards = hits.select(lifts.select(rebound.sub(pressing.mul(since)), 0), inwards.neg());

    const kept = lifts.select(friction.oneMinus(), pow(friction.oneMinus(), dt.mul(60)));
    const along = p.velocity.add(normal.mul(inwards));
    const slip = hits.select(kept, float(1));
    p.velocity = along.mul(slip).add(normal.mul(outwards));
    p.z = p.z.sub(p.vz.mul(since).mul(slip.oneMinus()));
    p.vz = p.vz.mul(slip);
    // `along` is its speed at the end of the move, which forces have added to since it touched.
    const slid = along.sub(p.acceleration.add(normal.mul(pressing)).mul(since.mul(0.5))).mul(since);
    p.position = p.position
      .add(normal.mul(depth.add(hits.and(lifts).select(height, 0))))
      .sub(slid.mul(slip.oneMinus()));
  });
}
