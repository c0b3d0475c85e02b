import { vec2 } from '../../kernel/vec2.ts';
import { shape } from '../emitters/family.ts';

export const rectangle = shape({
  name: 'rectangle',
  help: "Anywhere in a rectangle: by default the system's box.",
  params: {
    width: { kind: 'number', unit: 'px', axis: 'x', default: '100%', min: 0, help: 'From side to side.' },
    height: { kind: 'number', unit: 'px', axis: 'y', default: '100%', min: 0, help: 'From top to bottom.' },
  },
  spawn(p, { width, height }, { random }) {
    p.position = p.position.add(vec2(random('x').sub(0.5).mul(width), random('y').sub(0.5).mul(height)));
  },
});
