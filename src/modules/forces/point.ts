import { acceleration, force } from './family.ts';

export const point = force({
  name: 'point',
  help: 'Attracts to its centre, or repels from it.',
  params: { strength: acceleration(500, 'The acceleration towards the centre. A negative one repels.') },
  force(p, { strength }, { center }) {
    p.accelerate(center.sub(p.position).withLength(strength));
  },
});
