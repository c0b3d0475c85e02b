import { vec2 } from '../../kernel/vec2.ts';
import { acceleration, force } from '../forces/family.ts';
import { sumOverNeighbours } from '../neighbours/neighbours.ts';
import { extent, length } from './quantities.ts';

export const nearMiss = force({
  name: 'near-miss',
  help: 'Makes particles that are about to pass close by each other swerve apart.',
  params: {
    strength: acceleration(1000, 'The sideways push from another that is near and dead ahead.'),
    spacing: { ...extent(16, 'The gap between centres that they try to pass at.'), range: [1, 40] },
    reach: { ...length(60, 'How far a particle sees others coming.'), range: [0, 100] },
  },
  force(p, { strength, spacing, reach }, context) {
    const [x, y] = sumOverNeighbours(p, context, { reach }, 2, ({ offset, distance, other }) => {
      const relative = other(p.velocity).sub(p.velocity);
      const across = relative.perpendicular().withLength();
      // How far to the side the other will pass, if both keep their course.
      const miss = offset.dot(across);
      const urgency = miss
        .abs()
        .div(spacing)
        .oneMinus()
        .max(0)
        .mul(distance.div(reach.max(1e-6)).oneMinus());
      const push = across.mul(miss.lt(0).select(1, -1).mul(urgency).mul(strength));
      return { when: distance.lt(reach).and(offset.dot(relative).lt(0)), add: [push.x, push.y] };
    });
    p.accelerate(vec2(x, y));
  },
});
