import { noise } from '../../kernel/noise.ts';
import { force } from '../forces/family.ts';
import { response, stream } from './flow.ts';
import { extent, pace, rate } from './quantities.ts';

export const phaseField = force({
  name: 'phase-field',
  help: 'Splits the plane into two phases. Particles gather on the borders between them, and run along those.',
  params: {
    speed: pace(80, 'The speed of the flow.'),
    scale: extent(300, 'The size of a patch of one phase.'),
    softness: { kind: 'number', default: 0.5, min: 0.05, max: 2, help: "A border's width, in units of the noise." },
    change: rate(0.1, 'How fast the pattern changes.'),
    response,
  },
  force(p, { speed, scale, softness, change, response }, { time, seed }) {
    stream(p, response, (place) => {
      const { value, gradient } = noise(place.div(scale), time.mul(change), seed);
      const phase = value.div(value.squared().add(softness.squared()).sqrt());
      const normal = gradient.div(gradient.dot(gradient).add(1).sqrt());
      return normal.perpendicular().mul(phase.squared().oneMinus()).sub(normal.mul(phase)).mul(speed);
    });
  },
});
