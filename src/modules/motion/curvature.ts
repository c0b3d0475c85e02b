import { vec2 } from '../../kernel/vec2.ts';
import { force } from '../forces/family.ts';
import { sumOverNeighbours } from '../neighbours/neighbours.ts';
import { carry, response } from './flow.ts';
import { extent, pace } from './quantities.ts';

/** In px: the radius of a bend that moves at `speed`. */
const STANDARD_RADIUS = 100;

export const curvature = force({
  name: 'curvature',
  help: 'Curve shortening: a line of particles moves into its bends, so it smooths out and loops shrink.',
  params: {
    speed: { ...pace(15, 'The speed of a bend whose radius is 100 px.'), range: [0, 30] },
    reach: { ...extent(30, 'How far along the line a particle looks.'), range: [10, 60] },
    response,
  },
  force(p, { speed, reach, response }, context) {
    const [count, x, y, xx, xy, yy] = sumOverNeighbours(p, context, { reach }, 6, ({ offset, distanceSquared }) => {
      const weight = distanceSquared.div(reach.squared()).oneMinus();
      const { x, y } = offset.mul(weight);
      return { when: weight.gt(0), add: [weight, x, y, x.mul(offset.x), x.mul(offset.y), y.mul(offset.y)] };
    });
    // The line runs along the neighbours' principal axis. This vector is at twice that angle.
    const mean = vec2(x, y).div(count.add(1));
    const spread = vec2(xx.sub(yy).sub(x.mul(mean.x)).add(y.mul(mean.y)), xy.sub(x.mul(mean.y)).mul(2));
    const mirrored = vec2(x, y.neg()).turn(spread.div(spread.length().max(1)));
    // On a circle a neighbour d away lies κ·d²/2 off the tangent, and a vector less its mirror image is twice that part.
    const bend = vec2(x, y)
      .sub(mirrored)
      .div(xx.add(yy).max(reach.squared().mul(0.5)));
    carry(p, bend.mul(speed.mul(STANDARD_RADIUS)), response);
  },
});
