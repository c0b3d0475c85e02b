import { cos, sin } from '../../kernel/functions.ts';
import { noise } from '../../kernel/noise.ts';
import { vec2 } from '../../kernel/vec2.ts';
import { force } from '../forces/family.ts';
import { TYPICAL_SLOPE } from '../forces/noise.ts';
import { response, stream } from './flow.ts';
import { extent, pace, rate } from './quantities.ts';

/** The warp's wave number, in radians an eddy. */
const FOLDS = 6;

export const jacobianCurl = force({
  name: 'jacobian-curl',
  help: 'A marbled flow that never bunches particles: the curl of noise in a warped plane.',
  params: {
    speed: pace(70, 'The typical speed, with no warp.'),
    scale: extent(400, 'The size of an eddy.'),
    warp: { kind: 'number', default: 0.9, min: 0, max: 3, range: [0, 1.5], help: 'How much the eddies are folded.' },
    change: rate(0.1, 'How fast the pattern changes.'),
    response,
  },
  force(p, { speed, scale, warp, change, response }, { time, seed }) {
    stream(p, response, (place) => {
      const q = place.div(scale);
      const [u, v] = [q.x.mul(FOLDS), q.y.mul(FOLDS)];
      const { gradient } = noise(q.add(vec2(sin(v), sin(u)).mul(warp.div(FOLDS))), time.mul(change), seed);
      // The chain rule: ∇(ψ∘w) = Jᵀ∇ψ, where J is the warp's Jacobian.
      const slope = gradient.add(vec2(cos(u).mul(gradient.y), cos(v).mul(gradient.x)).mul(warp));
      return slope.perpendicular().mul(speed.div(TYPICAL_SLOPE));
    });
  },
});
