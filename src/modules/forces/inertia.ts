import { force } from './family.ts';

export const inertia = force({
  name: 'inertia',
  help: 'Carries particles on, the opposite of drag: dv/dt = strength·v.',
  params: {
    strength: {
      kind: 'number',
      unit: '1/s',
      default: 0.5,
      min: 0,
      max: 50,
      range: [0, 4],
      help: 'The rate at which speed grows.',
    },
  },
  force(p, { strength }) {
    p.damp(strength.neg());
  },
});
