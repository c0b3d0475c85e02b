import { targetOf } from '../emitters/motion.ts';
import { force } from '../forces/family.ts';
import { carry, response } from './flow.ts';
import { captureAt, goal } from './goal.ts';
import { extent, pace } from './quantities.ts';

export const moveTo = force({
  name: 'move-to',
  help: 'Takes particles straight to a target, and eases them to rest on it.',
  params: {
    ...goal,
    speed: pace(200, 'The speed on the way.'),
    braking: extent(60, 'The distance from the target at which they start to slow.'),
    response,
  },
  force(p, params, context) {
    const way = (targetOf(params, context) ?? context.center).sub(p.position);
    carry(p, way.mul(params.speed.div(way.length().max(params.braking))), params.response);
  },
  integrate(p, params, context) {
    if (params.capture) captureAt(p, targetOf(params, context) ?? context.center, params.capture);
  },
});
