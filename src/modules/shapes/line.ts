import { direction } from '../../kernel/vec2.ts';
import { shape } from '../emitters/family.ts';
import { sample } from './sampling.ts';

export const line = shape({
  name: 'line',
  help: 'Anywhere along a line through the centre.',
  params: {
    length: { kind: 'number', unit: 'px', axis: 'x', default: '100%', min: 0, help: 'From end to end.' },
    orientation: {
      kind: 'number',
      unit: 'deg',
      default: 0,
      range: [-180, 180],
      help: 'How the line lies: 0 is level.',
    },
  },
  spawn(p, params, context) {
    const way = direction(params.orientation);
    p.normal = way.perpendicular().neg();
    p.position = p.position.add(way.mul(sample(p, params, context)[0].sub(0.5).mul(params.length)));
  },
});
