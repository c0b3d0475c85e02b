import { mix } from '../../kernel/functions.ts';
import { direction } from '../../kernel/vec2.ts';
import { shape } from '../emitters/family.ts';
import { sample } from './sampling.ts';

export const ring = shape({
  name: 'ring',
  help: 'On the edge of a circle, or in a band inside that edge.',
  params: {
    radius: { kind: 'number', unit: 'px', default: 50, min: 0, range: [0, 300], help: 'From the centre to the edge.' },
    thickness: {
      kind: 'number',
      unit: 'px',
      default: 0,
      min: 0,
      range: [0, 100],
      help: 'How far the band reaches inwards.',
    },
  },
  spawn(p, params, context) {
    const { radius, thickness } = params;
    // A band with too few particles for two rows is spaced as a line is.
    const hasRows = thickness.mul(context.birth.count).gt(radius.mul(4 * Math.PI));
    const [around, out] = sample(p, params, context, ['around', 'out'], hasRows);
    const distance = mix(radius.sub(thickness).max(0).squared(), radius.squared(), out).sqrt();
    p.normal = direction(around.mul(360));
    p.position = p.position.add(p.normal.mul(distance));
  },
});
