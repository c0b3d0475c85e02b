import { sinTurns } from '../../kernel/functions.ts';
import { bool, type Float } from '../../kernel/graph.ts';
import { direction, vec2, type Vec2 } from '../../kernel/vec2.ts';
import { membersOf, type Context, type Family, type Params } from '../base/module.ts';
import type { Particle } from '../base/particle.ts';
import { sumOverNeighbours } from '../neighbours/neighbours.ts';
import { flockParams } from './params.ts';

export const flockFamily: Family<typeof flockParams> = {
  element: 'particle-flock',
  role: 'physics',
  default: 'flock',
  params: flockParams,
};

/** It keeps the order of numbers, so cosines can be compared with no square root for each pair. */
const signedSquare = (x: Float): Float => x.mul(x.abs());

/** A rate of decay, lessened so that one step of it never overshoots (the implicit Euler step). */
const stable = (rate: Float, { dt }: Context): Float => rate.div(rate.mul(dt).add(1));

/** From −1 to 1, smooth in time, and different for each particle. */
function whim(p: Particle, { random }: Context): Float {
  const wave = (name: string, hertz: number): Float =>
    sinTurns(random(`${name} rate`).add(1).mul(hertz).mul(p.age).add(random(name)));
  return wave('slow', 0.2).add(wave('quick', 0.7)).mul(0.5);
}

/** Reynolds's three rules (1987), and the hunt. */
function steering(p: Particle, params: Params<typeof flockParams>, context: Context, heading: Vec2): Vec2 {
  const { reach, viewAngle, cohesion, alignment, separation, spacing, chase, avoid } = params;
  // A little under the cosine, so that a full circle takes in what is dead astern.
  const edge = signedSquare(direction(viewAngle.mul(0.5)).x).sub(1e-4);
  const room = spacing.squared();
  const hunts = [chase, avoid].filter((urge) => urge !== undefined);

  const sums = sumOverNeighbours(p, context, { reach }, 7 + 2 * hunts.length, (pair) => {
    const { other, offset, distanceSquared } = pair;
    const prey = chase ? other(p.mass).mul(2).le(p.mass) : bool(false);
    const threat = avoid ? other(p.mass).ge(p.mass.mul(2)) : bool(false);
    const mate = prey.or(threat).not().toFloat();
    const nearness = distanceSquared.add(1).inverse();
    const vectors = [
      offset.mul(mate),
      other(p.velocity).mul(mate),
      offset.mul(room.mul(nearness).sub(1).max(0).mul(mate)),
      ...(chase ? [offset.mul(prey.select(nearness, 0))] : []),
      ...(avoid ? [offset.mul(threat.select(nearness, 0))] : []),
    ];
    return {
      when: distanceSquared.lt(reach.squared()).and(signedSquare(offset.dot(heading)).ge(edge.mul(distanceSquared))),
      add: [mate, ...vectors.flatMap(({ x, y }) => [x, y])],
    };
  });

  const vector = (k: number): Vec2 => vec2(sums[2 * k + 1], sums[2 * k + 2]);
  const [mates, each] = [sums[0], sums[0].max(1).inverse()];
  // At half the spacing, one pair's term is 1.5 spacings long.
  const rules = vector(0)
    .mul(each.mul(cohesion).div(reach.max(1e-6)))
    .add(
      vector(1)
        .sub(p.velocity.mul(mates))
        .mul(each.mul(stable(alignment, context))),
    )
    .sub(vector(2).mul(separation.div(spacing.mul(1.5).max(1e-6))));
  return [chase, avoid?.neg()]
    .filter((urge) => urge !== undefined)
    .reduce((sum, urge, k) => sum.add(vector(3 + k).withLength(urge)), rules);
}

export const flocking = membersOf(flockFamily)({
  name: 'flock',
  help: 'Particles steer by those that they see.',
  force(p, params, context) {
    const { speed, cruise, wander } = params;
    const pace = p.velocity.length();
    const heading = p.velocity.withLength().where(pace.gt(1e-6), direction(context.random('heading').mul(360)));
    p.accelerate(steering(p, params, context, heading));
    p.accelerate(heading.perpendicular().mul(whim(p, context).mul(wander)));
    p.accelerate(heading.mul(speed.sub(pace).mul(stable(cruise, context))));
  },
});
