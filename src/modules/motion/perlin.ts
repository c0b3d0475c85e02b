import { noise } from '../../kernel/noise.ts';
import { direction } from '../../kernel/vec2.ts';
import { force } from '../forces/family.ts';
import { carry, response } from './flow.ts';
import { bearing, extent, pace, rate } from './quantities.ts';

export const perlin = force({
  name: 'perlin',
  help: 'Carries particles at one speed on a heading that noise sets, which combs them into strands.',
  params: {
    speed: pace(80, 'The speed of the flow.'),
    angle: bearing(0, 'The mean heading.'),
    sweep: { kind: 'number', unit: 'deg', default: 180, range: [0, 360], help: 'The most that it turns each way.' },
    scale: extent(400, 'The size of a bend.'),
    change: rate(0.1, 'How fast the pattern changes.'),
    response,
  },
  force(p, { speed, angle, sweep, scale, change, response }, { time, seed }) {
    const { value } = noise(p.position.div(scale), time.mul(change), seed);
    carry(p, direction(angle.add(value.mul(sweep))).mul(speed), response);
  },
});
