import { direction, vec2 } from '../kernel/vec2.ts';
import { vec3, type Vec3 } from '../kernel/vec3.ts';
import type { Seen, Viewpoint } from '../modules/base/module.ts';
import type { Particle } from '../modules/base/particle.ts';
import { HEIGHT, PERSPECTIVE, PITCH, WIDTH, YAW } from '../program/uniforms.ts';
import { uniform } from './uniforms.ts';

/** How the viewer sees a particle. The scene is turned about the middle of the box, which is also the vanishing point. */
export function viewpointOf(p: Particle): Viewpoint {
  const middle = vec2(uniform(WIDTH), uniform(HEIGHT)).mul(0.5);
  const turn = (way: Vec3): Vec3 => (p.deep ? way.tilt(direction(uniform(PITCH)), direction(uniform(YAW))) : way);
  return {
    middle,
    turn,
    see(point = vec3(p.position, p.z)): Seen {
      const distance = uniform(PERSPECTIVE);
      const offset = turn(point.sub(vec3(middle, 0)));
      const scale = distance.div(distance.add(offset.z).max(1e-3));
      return {
        offset,
        scale,
        position: middle.add(offset.xy.mul(scale)),
        // It fades as it comes to the viewer, where it would otherwise fill the view and vanish.
        opacity: scale.inverse().mul(10).sub(0.5).clamp(),
        motion(velocity, seconds = 0) {
          const { xy, z } = turn(velocity);
          const receding = z.mul(scale).div(distance);
          const earlier = scale.div(receding.mul(seconds).oneMinus().max(0.2));
          return xy.sub(offset.xy.mul(receding)).mul(earlier);
        },
      };
    },
  };
}
