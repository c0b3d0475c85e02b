import { acceleration, force } from './family.ts';

export const vortex = force({
  name: 'vortex',
  help: 'Swirls round its centre.',
  params: {
    strength: acceleration(300, 'The acceleration round the centre, clockwise.'),
    pull: acceleration(0, 'The acceleration towards the centre.'),
  },
  force(p, { strength, pull }, { center }) {
    const outwards = p.position.sub(center).withLength(1);
    p.accelerate(outwards.perpendicular().mul(strength).sub(outwards.mul(pull)));
  },
});
