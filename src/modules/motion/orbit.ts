import { exp, mix } from '../../kernel/functions.ts';
import { direction } from '../../kernel/vec2.ts';
import { behavior } from '../behaviors/family.ts';
import { response } from './flow.ts';
import { pace, turning } from './quantities.ts';

export const orbit = behavior({
  name: 'orbit',
  help: 'Takes particles round its centre from wherever they are, on circles or on spirals.',
  params: {
    angularSpeed: turning(90, 'The angular velocity, clockwise.'),
    shrink: { ...pace(0, 'How fast the radius shrinks. A negative one widens it.'), range: [-100, 100] },
    distance: {
      kind: 'number',
      unit: 'px',
      min: 0,
      range: [0, 150],
      help: 'The radius to take, such as `200 -> 0`. Without it each particle keeps its own.',
    },
    response: { ...response, help: 'How quickly a particle comes to `distance`.' },
  },
  prepare(p, { angularSpeed, shrink, distance, response }, { center, dt, random }) {
    const offset = p.position.sub(center);
    const now = offset.length();
    const eased = distance ? mix(distance, now, exp(response.mul(dt).neg())) : now;
    const outwards = offset.withLength().where(now.gt(1e-3), direction(random('angle').mul(360)));
    const next = outwards.rotate(angularSpeed.mul(dt)).mul(eased.sub(shrink.mul(dt)).max(0));
    // The chord's velocity lands on the circle, where the tangent's would spiral out.
    p.velocity = next.sub(offset).div(dt.max(1e-4));
  },
});
