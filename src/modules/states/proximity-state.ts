import { mix } from '../../kernel/functions.ts';
import { behavior } from '../behaviors/family.ts';
import { highlight, highlighting } from './highlight.ts';
import { closing, countNearby, reachOf } from './nearby.ts';

export const proximityState = behavior({
  name: 'proximity-state',
  help: 'Particles light up in company, and fade when alone.',
  params: {
    reach: reachOf(30),
    threshold: { kind: 'number', default: 4, min: 1, range: [1, 20], help: 'How many neighbours light it fully.' },
    response: { kind: 'number', unit: '1/s', default: 6, min: 0, range: [0, 20], help: 'How fast its state follows.' },
    ...highlighting('#ff5d8f', 1.5, 0.4),
  },
  columns: { crowding: () => 0 },
  prepare(p, { reach, threshold, response }, context) {
    const company = countNearby(p, context, reach).div(threshold).min(1);
    p.set('crowding', mix(p.get('crowding'), company, closing(response, context.dt)));
  },
  appearance(p, params) {
    highlight(p, params, p.get('crowding').clamp());
  },
});
