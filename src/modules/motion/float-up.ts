import { direction } from '../../kernel/vec2.ts';
import { force } from '../forces/family.ts';
import { carry, response } from './flow.ts';
import { bearing, pace } from './quantities.ts';

/** In px: the size of a particle that rises at `speed`. */
const STANDARD_SIZE = 10;

export const floatUp = force({
  name: 'float-up',
  help: 'Lifts particles as bubbles rise: each to a steady speed, which is greater for a larger one.',
  params: {
    speed: pace(60, 'The steady speed of a particle whose size is 10 px.'),
    angle: bearing(-90, 'The way up.'),
    response: { ...response, default: 3 },
  },
  force(p, { speed, angle, response }) {
    // Davies and Taylor: a large bubble's speed goes as the root of its size.
    carry(p, direction(angle).mul(speed.mul(p.size.max(0).div(STANDARD_SIZE).sqrt())), response);
  },
});
