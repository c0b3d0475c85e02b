import { pow } from '../../kernel/functions.ts';
import { float, load, type Bool, type Float } from '../../kernel/graph.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import type { ParameterTable } from '../../values/parameter.ts';
import type { Params } from '../base/module.ts';
import type { Particle } from '../base/particle.ts';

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

/** Two things that meet no faster than their forces would take them in this many seconds are at rest on each other. */
export const RESTING = 1 / 20;

/** In px. One that is nearer to a surface than this lies on it. */
const CLEAR = 0.002;

/** Whether a particle that has sunk into a surface has struck it, and doesn't merely rest or lean on it. */
function strikes(p: Particle, normal: Vec2, depth: Float, dt: Float): Bool {
  // The weight of a pile reaches a particle as speed, which it didn't have when the pass began.
  const own = vec2(load('vx').asFloat(), load('vy').asFloat()).where(p.pressed, p.velocity);
  const falling = p.acceleration.dot(normal).neg().mul(dt.mul(3).max(RESTING));
  // A slope or a neighbour turns a force towards a surface that it runs along.
  const leaning = p.acceleration.length().mul(p.pressed.select(RESTING, RESTING / 2));
  const wasClear = p.lastPosition.sub(p.position).dot(normal).sub(depth).gt(CLEAR);
  return own.dot(normal).neg().gt(falling.max(leaning)).and(wasClear.or(p.pressed.not()));
}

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
    p.hit(strikes(p, normal, depth, dt));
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
