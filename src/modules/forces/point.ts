import { toCenter } from '../base/zone.ts';
import { acceleration, force } from './family.ts';

export const point = force({
  name: 'point',
  help: 'Attracts to its centre, or repels from it.',
  params: { strength: acceleration(500, 'The acceleration towards the centre. A negative one repels.') },
  force(p, { strength, z }, { center }) {
    const pull = toCenter(p, center, z).withLength(strength);
    p.accelerate(pull.xy, pull.z);
  },
});
