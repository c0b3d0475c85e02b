import { direction } from '../../kernel/vec2.ts';
import { shape } from '../emitters/family.ts';
import { sample } from './sampling.ts';

export const point = shape({
  name: 'point',
  help: 'Every particle is born at the centre.',
  spawn(p, params, context) {
    p.normal = direction(sample(p, params, context)[0].mul(360));
  },
});
