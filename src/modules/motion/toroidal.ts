import { vec2 } from '../../kernel/vec2.ts';
import { vec3 } from '../../kernel/vec3.ts';
import { force } from '../forces/family.ts';
import { hiddenDepth, response, streamInSpace } from './flow.ts';
import { extent, length, rate, turning } from './quantities.ts';

export const toroidal = force({
  name: 'toroidal',
  help: 'Winds particles round a torus that lies in the page, as in a smoke ring.',
  params: {
    distance: extent(120, "The radius of the ring, to the tube's middle."),
    thickness: length(80, "The tube's diameter."),
    angularSpeed: turning(40, 'The angular velocity round the ring, clockwise.'),
    roll: turning(150, 'The angular velocity round the tube.'),
    convergence: { ...rate(2, 'The rate at which the distance from the surface decays.'), max: 10 },
    response: { ...response, default: 60, range: [0, 120] },
  },
  columns: hiddenDepth,
  force(p, params, context) {
    const { distance, thickness, angularSpeed, roll, convergence } = params;
    streamInSpace(p, params, context, ({ xy, z }) => {
      const inTube = vec2(xy.length().sub(distance), z);
      const settling = inTube.withLength(thickness.mul(0.5)).sub(inTube).mul(convergence);
      const poloidal = inTube
        .perpendicular()
        .mul(roll.mul(Math.PI / 180))
        .add(settling);
      return vec3(xy.withLength(poloidal.x).add(xy.perpendicular().mul(angularSpeed.mul(Math.PI / 180))), poloidal.y);
    });
  },
});
