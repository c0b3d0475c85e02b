import { direction, type Vec2 } from '../../kernel/vec2.ts';
import { force } from '../forces/family.ts';
import { response, stream } from './flow.ts';
import { capture, captureAt } from './goal.ts';
import { bearing, extent, pace } from './quantities.ts';

/** In px: particles slow down within this distance of a pole, where the field's direction flips. */
const POLE = 12;

export const magnet = force({
  name: 'magnet',
  help: 'Carries particles along the field lines of a bar magnet, from its north pole to its south.',
  params: {
    speed: pace(120, 'The speed along a field line.'),
    length: extent(160, 'The distance between the poles.'),
    angle: bearing(0, 'The way from the north pole to the south.'),
    response,
    capture: { ...capture, help: 'Ends a particle that comes this near the south pole, as a collision.' },
  },
  force(p, { speed, length, angle, response }, { center }) {
    const half = direction(angle).mul(length.mul(0.5));
    stream(p, response, (place: Vec2) => {
      const [north, south] = [place.sub(center).add(half), place.sub(center).sub(half)];
      // n/|n|² − s/|s|², multiplied through by both squares so that nothing is divided by 0.
      const field = north.mul(south.dot(south)).sub(south.mul(north.dot(north)));
      return field.withLength(speed.mul(south.length().div(POLE).min(1)));
    });
  },
  integrate(p, { length, angle, capture }, { center }) {
    if (capture) captureAt(p, center.add(direction(angle).mul(length.mul(0.5))), capture);
  },
});
