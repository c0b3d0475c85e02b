import { sign } from '../../kernel/functions.ts';
import { vec2 } from '../../kernel/vec2.ts';
import { shape } from '../emitters/family.ts';
import { edge, sample } from './sampling.ts';

export const rectangle = shape({
  name: 'rectangle',
  help: "Anywhere in a rectangle: by default the system's box.",
  params: {
    width: { kind: 'number', unit: 'px', axis: 'x', default: '100%', min: 0, help: 'From side to side.' },
    height: { kind: 'number', unit: 'px', axis: 'y', default: '100%', min: 0, help: 'From top to bottom.' },
    edge,
  },
  spawn(p, params, context) {
    const { width, height } = params;
    const [u, v] = sample(p, params, context, ['x', 'y']);
    const half = vec2(width, height).mul(0.5);
    // The second half of the way round, clockwise from the top left, mirrors the first.
    const way = u.mul(2).fract().mul(width.add(height));
    const at = params.edge
      ? vec2(way.min(width), way.sub(width).max(0)).sub(half).mul(u.lt(0.5).select(1, -1))
      : vec2(u.mul(width), v.mul(height)).sub(half);
    const gap = half.sub(at.abs());
    p.normal = vec2(sign(at.x), 0).where(gap.x.lt(gap.y), vec2(0, sign(at.y)));
    p.position = p.position.add(at);
  },
});
