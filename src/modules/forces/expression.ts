import { vec2 } from '../../kernel/vec2.ts';
import { acceleration, force } from './family.ts';

export const expression = force({
  name: 'expression',
  help: 'An acceleration that you write, such as `ax="= 200 * sin(time + y / 40)"`.',
  params: {
    ax: { ...acceleration(0, 'The acceleration to the right.'), axis: 'x' },
    ay: { ...acceleration(0, 'The acceleration downwards.'), axis: 'y' },
    az: acceleration(0, 'The acceleration away from the viewer, in a system with depth.'),
  },
  force(p, { ax, ay, az }) {
    p.accelerate(vec2(ax, ay), az);
  },
});
