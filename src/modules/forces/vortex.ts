import { acceleration, force } from './family.ts';

export const vortex = force({
  name: 'vortex',
  help: 'Swirls round its centre.',
  params: {
    strength: acceleration(300, 'The acceleration round the centre, clockwise.'),
    pull: acceleration(0, 'The acceleration towards the centre.'),
  },
  force(p, { strength, pull }, { center }) {
    const inwards = center.sub(p.position).withLength(1);
    p.accelerate(inwards.mul(pull).sub(inwards.perpendicular().mul(strength)));
  },
});
