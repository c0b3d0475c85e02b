import { toCenter } from '../base/zone.ts';
import { acceleration, force } from '../forces/family.ts';
import { capture, captureAt } from './goal.ts';
import { extent } from './quantities.ts';

/** In px: the distance at which the pull is `strength`. */
const STANDARD_DISTANCE = 100;

export const gravityWell = force({
  name: 'gravity-well',
  help: 'Attracts by the inverse square of the distance, as a star does.',
  params: {
    strength: acceleration(300, 'The acceleration at 100 px, before softening. A negative one repels.'),
    softening: { ...extent(20, 'The size of the core, within which the pull fades to 0.'), range: [1, 100] },
    capture,
  },
  force(p, { strength, softening, z }, { center }) {
    // Plummer's sphere: a = GM·d / (d² + ε²)^(3/2).
    const way = toCenter(p, center, z);
    const squared = way.dot(way).add(softening.squared());
    const pull = way.mul(strength.mul(STANDARD_DISTANCE ** 2).div(squared.mul(squared.sqrt())));
    p.accelerate(pull.xy, pull.z);
  },
  integrate(p, { capture, z }, { center }) {
    if (capture) captureAt(p, center, capture, z);
  },
});
