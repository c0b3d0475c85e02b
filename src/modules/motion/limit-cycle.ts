import { force } from '../forces/family.ts';
import { response, stream } from './flow.ts';
import { extent, rate, turning } from './quantities.ts';

export const limitCycle = force({
  name: 'limit-cycle',
  help: 'A flow that spirals onto one circle, from inside and from outside.',
  params: {
    distance: extent(120, "The circle's radius."),
    angularSpeed: turning(90, 'The angular velocity, clockwise.'),
    convergence: { ...rate(1, 'The rate at which a small distance from the circle decays.'), max: 10 },
    response,
  },
  force(p, { distance, angularSpeed, convergence, response }, { center }) {
    stream(p, response, (place) => {
      // Hopf's normal form, over R² + r² so that far particles don't come in at the cube of their distance.
      const offset = place.sub(center);
      const [wanted, now] = [distance.squared(), offset.dot(offset)];
      const growth = convergence.mul(wanted.sub(now).div(wanted.add(now)));
      return offset.mul(growth).add(offset.perpendicular().mul(angularSpeed.mul(Math.PI / 180)));
    });
  },
});
