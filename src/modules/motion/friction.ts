import { vec3 } from '../../kernel/vec3.ts';
import { acceleration, force } from '../forces/family.ts';

export const friction = force({
  name: 'friction',
  help: 'Dry friction: slows particles evenly to a dead stop, and holds them against weaker forces listed before it.',
  params: { strength: { ...acceleration(100, 'The deceleration.'), min: 0, range: [0, 1000] } },
  force(p, { strength }, { dt }) {
    const toStop = vec3(p.velocity, p.vz)
      .mul(dt.max(1e-6).inverse())
      .add(vec3(p.acceleration, p.get('az')));
    const brake = toStop.withLength(toStop.length().min(strength).neg());
    p.accelerate(brake.xy, brake.z);
  },
});
