import { vec2 } from '../../kernel/vec2.ts';
import { force } from './family.ts';
import { birthplace, origin } from './origin.ts';

export const spring = force({
  name: 'spring',
  help: 'Ties each particle to its origin: a = k·(origin − x) − 2ζ√k·v.',
  params: {
    strength: {
      kind: 'number',
      unit: '1/s²',
      default: 10,
      min: 0,
      max: 1e9,
      range: [0, 200],
      help: 'The stiffness, k.',
    },
    damping: {
      kind: 'number',
      default: 1,
      min: 0,
      max: 1000,
      range: [0, 2],
      help: 'The damping ratio, ζ. At 1 it returns fastest without overshoot.',
    },
    origin,
  },
  columns: birthplace,
  force(p, { strength, damping, origin, z }, { center }) {
    if (origin === 'center') p.pull(center, strength, z);
    else p.pull(vec2(p.get('originX'), p.get('originY')), strength, p.get('originZ'));
    p.damp(strength.sqrt().mul(damping).mul(2));
  },
});
