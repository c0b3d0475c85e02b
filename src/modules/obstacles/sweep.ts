import { float, type Bool, type Float } from '../../kernel/graph.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import type { Particle } from '../base/particle.ts';
import type { Contact } from './family.ts';

/** The signed distance from a shape, and the way in which it grows. */
export type DistanceField = (point: Vec2) => { distance: Float; normal: Vec2 };

/** `radii` go clockwise from the top left. */
export function roundedBox(center: Vec2, half: Vec2, radii: readonly Float[]): DistanceField {
  return (point) => {
    const offset = point.sub(center);
    const [right, low] = [offset.x.gt(0), offset.y.gt(0)];
    const radius = low
      .select(right.select(radii[2], radii[3]), right.select(radii[1], radii[0]))
      .min(half.x.min(half.y));
    const { x, y } = offset.abs().sub(half).add(vec2(radius, radius));
    const beyond = vec2(x.max(0), y.max(0));
    const length = beyond.length();
    const outwards = beyond.div(length.max(1e-9)).where(length.gt(1e-6), vec2(x.gt(y).toFloat(), x.le(y).toFloat()));
    return {
      distance: length.add(x.max(y).min(0)).sub(radius),
      normal: outwards.mul(vec2(right.select(1, -1), low.select(1, -1))),
    };
  };
}

export function segment(from: Vec2, to: Vec2): DistanceField {
  const along = to.sub(from);
  const across = along.perpendicular().neg().withLength();
  const scaled = along.div(along.dot(along).max(1e-12));
  return (point) => {
    const offset = point.sub(from);
    const share = offset.dot(scaled);
    // Beside the segment the way is exactly square to it, which a difference of long vectors would not be.
    const away = across
      .mul(offset.dot(across))
      .where(share.gt(0).and(share.lt(1)), offset.sub(along.mul(share.clamp())));
    const distance = away.length();
    return {
      distance,
      normal: away.div(distance.max(1e-9)).where(distance.gt(1e-6), across),
    };
  };
}

/** Whether the box round a particle's last move comes within `reach` of another box. */
export function passesNear(p: Particle, reach: Float, center: Vec2, half: Vec2): Bool {
  const move = p.position.sub(p.lastPosition).mul(0.5);
  const gap = p.lastPosition.add(move).sub(center).abs().sub(move.abs()).sub(half);
  return gap.x.max(gap.y).le(reach);
}

const NEWTON_STEPS = 3;
/** In px. A path that comes this near has touched. */
const TOUCH = 0.25;
/** In px. A particle that was put on a surface may be this far past it. */
export const ROUNDING = 0.005;

/**
 * Where a particle's last move first came within `reach` of a convex shape, and `time`, the share of the move by then.
 * The distance along a line is convex too, so Newton's method closes in on the first touch and never steps past it,
 * however fast the particle and however thin the shape.
 */
export function sweep(p: Particle, field: DistanceField, reach: Float): Contact & { time: Float } {
  const [start, move] = [p.lastPosition, p.position.sub(p.lastPosition)];
  let time = float(0);
  let { distance, normal } = field(start);
  for (let i = 0; i < NEWTON_STEPS; i++) {
    time = time.add(distance.sub(reach).max(0).div(normal.dot(move).neg().max(1e-9))).min(1);
    ({ distance, normal } = field(start.add(move.mul(time))));
  }
  const gap = distance.sub(reach);
  return { time, normal, depth: gap.lt(TOUCH).select(gap.add(normal.dot(move).mul(time.oneMinus())).neg(), 0) };
}

/** Whether a particle's centre has gone into a convex shape, or through it, in its last move. */
export const entered = (p: Particle, field: DistanceField): Bool =>
  field(p.lastPosition)
    .distance.gt(-TOUCH)
    .and(sweep(p, field, float(0)).depth.gt(TOUCH));

/** The values that a fold over several shapes carries: the rank of the best contact, its normal and its depth. */
export type Best = readonly [rank: Float, x: Float, y: Float, depth: Float];

export const noContact = (): Best => [float(1e30), float(0), float(0), float(0)];

export const contactOf = ([, x, y, depth]: Best): Contact => ({ normal: vec2(x, y), depth });

/** Takes a contact in place of the best so far, where `counts` holds and it ranks lower. */
export function better(best: Best, { normal, depth }: Contact, rank: Float, counts: Bool): Best {
  const wins = counts.and(rank.lt(best[0]));
  return [rank, normal.x, normal.y, depth].map((value, i) => wins.select(value, best[i])) as unknown as Best;
}

/** The earlier of two contacts, and of those that are as early, the deeper. */
export const earlier = (best: Best, hit: Contact & { time: Float }): Best =>
  better(best, hit, hit.time.sub(hit.depth.mul(1e-4)), hit.depth.gt(0));

/** For a particle that must stay inside a convex shape, where it ends up is all that matters. */
export function within(p: Particle, field: DistanceField): Contact {
  const { distance, normal } = field(p.position);
  return { normal: normal.neg(), depth: distance.add(p.radius) };
}
