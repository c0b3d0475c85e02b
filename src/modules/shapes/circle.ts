import { bool } from '../../kernel/graph.ts';
import { direction } from '../../kernel/vec2.ts';
import { shape } from '../emitters/family.ts';
import { edge, sample } from './sampling.ts';

export const circle = shape({
  name: 'circle',
  help: 'Anywhere in a disc, evenly by area.',
  params: {
    radius: { kind: 'number', unit: 'px', default: 50, min: 0, range: [0, 300], help: 'From the centre to the edge.' },
    edge,
  },
  spawn(p, params, context) {
    const [around, out] = sample(p, params, context, ['around', 'out'], bool(!params.edge));
    p.normal = direction(around.mul(360));
    p.position = p.position.add(p.normal.mul(params.radius.mul(params.edge ? 1 : out.sqrt())));
  },
});
