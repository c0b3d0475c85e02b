import { force } from './family.ts';

export const drag = force({
  name: 'drag',
  help: 'Slows particles: dv/dt = −strength·v.',
  params: {
    strength: {
      kind: 'number',
      unit: '1/s',
      default: 1,
      min: 0,
      max: 1e6,
      range: [0, 10],
      help: 'The rate at which speed decays.',
    },
  },
  force(p, { strength }) {
    p.damp(strength);
  },
});
