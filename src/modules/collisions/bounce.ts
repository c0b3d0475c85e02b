import { float, type Float } from '../../kernel/graph.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import type { Particle } from '../base/particle.ts';
import { RESTING, surface } from '../constraints/contact.ts';
import { overNeighbours, type Pair } from '../neighbours/neighbours.ts';
import { collision, touching } from './family.ts';

/** The most that a contact holds, in the weights of one particle. Overlap past that is a bad start, and gives no speed. */
const MOST_WEIGHT = 200;
/** The share of their speed together or apart that two at rest lose in a pass. */
const DAMPING = 0.4;

/** The particle's share of a push between two. Pushes are equal and opposite, so momentum is conserved. */
function yielding(p: Particle, { other }: Pair): Float {
  const lightness = p.pinned.select(0, p.mass.max(1e-9).inverse());
  return lightness.div(lightness.add(other(lightness)).max(1e-30));
}

/** The way to the other particle. Where their centres have crossed in this pass, it is the way that it was before. */
function normalOf(p: Particle, { other, offset, direction }: Pair): Vec2 {
  const before = other(p.lastPosition).sub(p.lastPosition);
  return before.withLength().where(before.dot(offset).lt(0), direction);
}

/** A number above 0 for a pair: the same for both, and different for each pair that one particle is in. */
const keyOf = (p: Particle, { other }: Pair): Float => p.id.xor(other(p.id)).and(0x7fffff).add(1).toFloat();

/**
 * An impact is an impulse between two alone, since several at once would make or lose energy: each particle names one
 * of its impacts, and in the next pass those that both named take place. A resting contact is position-based: overlap
 * is pushed apart and counts as speed, which is what lets a pile hold its weight. Those are all solved at once, so a
 * particle takes less from each the more contacts it had in the last pass.
 */
export const bouncing = collision({
  name: 'bounce',
  help: 'Particles bounce off each other, and pile up.',
  params: {
    restitution: { ...surface.restitution, help: 'The share of the speed at which two meet that they part with.' },
    friction: {
      ...surface.friction,
      help: 'How they grip: the most push along their surfaces, as a share of the push between them.',
    },
  },
  soft: true,
  columns: { contacts: () => 1e9, impact: () => 0 },

  constrain(p, { restitution, friction }, context) {
    const { dt } = context;
    const [share, named] = [p.get('contacts').max(1).inverse(), p.get('impact')];
    const force = p.acceleration.length();
    const { hasSubEmitters } = context.machinery;
    const zeros = Array.from({ length: hasSubEmitters ? 8 : 7 }, () => float(0));
    const [next, x, y, vx, vy, count, resting, strikes] = overNeighbours(
      p,
      context,
      { reach: p.size },
      zeros,
      ([best, ...sums], pair) => {
        const { other } = pair;
        const [span, normal, key] = [touching(p, pair), normalOf(p, pair), keyOf(p, pair)];
        const overlap = span.sub(pair.offset.dot(normal));
        const relative = other(p.velocity).sub(p.velocity);
        const closing = relative.dot(normal).neg();
        const [least, weight] = [share.min(other(share)), force.max(other(force))];
        const firm = least.mul(2).min(least.mul(0.6).add(0.4)).min(1);
        const elastic = restitution.min(other(restitution));

        const isImpact = closing.gt(weight.mul(RESTING));
        const isDue = isImpact.and(key.eq(named)).and(key.eq(other(named)));
        // In a crowd, impacts that wait their turn are damped, as far as they would lose energy anyway.
        const damping = isImpact.select(elastic.squared().squared().oneMinus(), 1).mul(DAMPING);
        const held = overlap
          .div(dt)
          .min(weight.mul(dt.mul(MOST_WEIGHT)))
          .add(closing.mul(damping))
          .max(0)
          .mul(firm);
        const impulse = isDue.select(closing.mul(elastic.add(1)), isImpact.and(least.eq(1)).select(0, held));
        const slip = relative.add(normal.mul(closing));
        const grip = slip.mul(
          impulse
            .mul(friction.max(other(friction)))
            .div(slip.length().max(1e-9))
            .min(isDue.select(1, least.mul(0.4))),
        );
        const mine = yielding(p, pair);
        const moved = grip
          .mul(dt)
          .sub(normal.mul(overlap.mul(firm)))
          .mul(mine);
        const change = grip.sub(normal.mul(impulse)).mul(mine);
        // Deep in a pile, two that never part can close fast.
        const isStrike = isImpact.and(other(p.lastPosition).sub(p.lastPosition).length().gt(span.mul(0.9999)));
        const terms = [moved.x, moved.y, change.x, change.y, 1, isImpact.select(0, weight), isStrike.toFloat()];
        return {
          when: pair.distanceSquared.lt(span.squared()),
          next: [best.max(isImpact.and(isDue.not()).select(key, 0)), ...sums.map((sum, k) => sum.add(terms[k]))],
        };
      },
    );
    // One that has been pushed into a crowd would otherwise be thrown out of it by all of them at once.
    const calm = count
      .mul(share)
      .mul(1 / 6)
      .max(1)
      .inverse();
    p.position = p.position.add(vec2(x, y).mul(calm));
    p.velocity = p.velocity.add(vec2(vx, vy).mul(calm));
    p.set('contacts', count);
    p.set('impact', next);
    if (hasSubEmitters) p.hit(strikes.gt(0));
    p.pressed = p.pressed.or(resting.gt(0));
  },
});
