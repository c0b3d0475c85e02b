import { direction } from '../../kernel/vec2.ts';
import { shape } from '../emitters/family.ts';

export const circle = shape({
  name: 'circle',
  help: 'Anywhere in a disc, evenly by area.',
  params: {
    radius: { kind: 'number', unit: 'px', default: 50, min: 0, range: [0, 300], help: 'From the centre to the edge.' },
  },
  spawn(p, { radius }, { random }) {
    p.position = p.position.add(direction(random('around').mul(360)).mul(random('out').sqrt().mul(radius)));
  },
});
