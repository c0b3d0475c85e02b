import { vec2 } from '../../kernel/vec2.ts';
import { behavior } from '../behaviors/family.ts';
import { targetOf } from '../emitters/motion.ts';
import { captureAt, goal } from './goal.ts';
import { turning } from './quantities.ts';

export const homing = behavior({
  name: 'homing',
  help: 'Turns particles towards a target as missiles turn, with no change of speed.',
  params: { ...goal, turnRate: { ...turning(180, 'The fastest that a particle turns.'), min: 0, range: [0, 720] } },
  prepare(p, params, context) {
    const way = (targetOf(params, context) ?? context.center).sub(p.position);
    const error = vec2(p.velocity.dot(way), p.velocity.cross(way)).angle();
    const most = params.turnRate.mul(context.dt);
    p.velocity = p.velocity.rotate(error.clamp(most.neg(), most));
  },
  integrate(p, params, context) {
    if (params.capture) captureAt(p, targetOf(params, context) ?? context.center, params.capture);
  },
});
