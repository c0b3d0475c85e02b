import { noise } from '../../kernel/noise.ts';
import { acceleration, force } from './family.ts';

/** The root mean square of the noise's gradient, so that `strength` is a typical acceleration. */
const TYPICAL_SLOPE = 3.65;

export const curlNoise = force({
  name: 'noise',
  help: 'Curl noise: eddies that stir particles without bunching them.',
  params: {
    strength: acceleration(200, 'The typical acceleration.'),
    scale: { kind: 'number', unit: 'px', default: 200, min: 0, range: [20, 600], help: 'The size of an eddy.' },
    speed: { kind: 'number', unit: '1/s', default: 0.5, range: [0, 4], help: 'How fast the eddies change.' },
  },
  force(p, { strength, scale, speed }, { time, seed }) {
    const { gradient } = noise(p.position.div(scale.max(0.01)), time.mul(speed), seed);
    p.accelerate(gradient.perpendicular().mul(strength.div(TYPICAL_SLOPE)));
  },
});
