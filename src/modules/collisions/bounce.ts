import type { Float } from '../../kernel/graph.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import { surface } from '../constraints/contact.ts';
import { sumOverNeighbours, type Pair } from '../neighbours/neighbours.ts';
import type { Particle } from '../particle.ts';
import { collision, touching } from './family.ts';

/** Two that meet no faster than their forces would take them in this many seconds are at rest on each other. */
const RESTING = 1 / 20;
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

/**
 * An impact is an impulse, exact for two alone. A resting contact is position-based: overlap is pushed apart and counts
 * as speed, which is what lets a pile hold its weight. All pairs are solved at once, so a particle takes less from each
 * the more contacts it had in the last pass. In its first pass it only counts them.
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
  columns: { contacts: () => 1e9 },

  constrain(p, { restitution, friction }, context) {
    const { dt } = context;
    const share = p.get('contacts').max(1).inverse();
    const force = p.acceleration.length();
    const [x, y, vx, vy, count, resting] = sumOverNeighbours(p, context, { reach: p.size }, 6, (pair) => {
      const { other } = pair;
      const [span, normal] = [touching(p, pair), normalOf(p, pair)];
      const overlap = span.sub(pair.offset.dot(normal));
      const relative = other(p.velocity).sub(p.velocity);
      const closing = relative.dot(normal).neg();
      const [least, weight] = [share.min(other(share)), force.max(other(force))];
      const firm = least.mul(2).min(least.mul(0.6).add(0.4)).min(1);

      const isImpact = closing.gt(weight.mul(RESTING));
      const held = overlap
        .div(dt)
        .min(weight.mul(dt.mul(MOST_WEIGHT)))
        .add(closing.mul(DAMPING))
        .max(0)
        .mul(firm);
      const impulse = isImpact.select(
        closing
          .mul(restitution.min(other(restitution)).add(1))
          .mul(least)
          .max(least.lt(1).select(held, 0)),
        held,
      );
      const slip = relative.add(normal.mul(closing));
      const grip = slip.mul(
        impulse
          .mul(friction.max(other(friction)))
          .div(slip.length().max(1e-9))
          .min(least),
      );
      const mine = yielding(p, pair);
      const [moved, change] = [normal.mul(overlap.mul(firm).mul(mine).neg()), grip.sub(normal.mul(impulse)).mul(mine)];
      return {
        when: pair.distanceSquared.lt(span.squared()),
        add: [moved.x, moved.y, change.x, change.y, 1, isImpact.select(0, weight)],
      };
    });
    // One that has been pushed into a crowd would otherwise be thrown out of it by all of them at once.
    const calm = count
      .mul(share)
      .mul(1 / 6)
      .max(1)
      .inverse();
    p.position = p.position.add(vec2(x, y).mul(calm));
    p.velocity = p.velocity.add(vec2(vx, vy).mul(calm));
    p.set('contacts', count);
    p.pressed = p.pressed.or(resting.gt(0));
  },
});
