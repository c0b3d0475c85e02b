import { log } from '../../kernel/functions.ts';
import { toCenter } from '../base/zone.ts';
import { behavior } from '../behaviors/family.ts';
import { highlight, highlighting } from './highlight.ts';
import { countNearby, reachOf } from './nearby.ts';

/**
 * An epidemic, by Sellke's construction: a particle turns once its exposure passes a resistance drawn from Exp(1).
 * That is a constant chance in time for each contact, whatever the step.
 */
export const conversionCascade = behavior({
  name: 'conversion-cascade',
  help: 'Converted particles convert their neighbours for good, as a fire or a rumour spreads.',
  params: {
    chance: { kind: 'number', default: 0, min: 0, max: 1, help: 'The share of particles that convert unprompted.' },
    distance: { ...reachOf(30), help: 'How near its centre converts a particle.' },
    reach: reachOf(30),
    rate: {
      kind: 'number',
      unit: '1/s',
      default: 4,
      min: 0,
      range: [0, 20],
      help: 'How fast one converted neighbour converts it.',
    },
    duration: {
      kind: 'number',
      unit: 's',
      default: 0.2,
      min: 0,
      range: [0, 2],
      help: 'How long it takes to turn. Only then does it convert others.',
    },
    ...highlighting('#ff7a29', 1.4, 0),
  },
  columns: { converted: () => 0, exposure: () => 0 },
  prepare(p, { chance, distance, reach, rate, duration, z }, context) {
    const { dt, random, center } = context;
    const converted = p.get('converted');
    const exposure = p.get('exposure').add(countNearby(p, context, reach, converted.ge(1)).mul(rate).mul(dt));
    const resistance = log(random('resistance').oneMinus()).abs();
    const seeded = random('chance')
      .lt(chance)
      .or(toCenter(p, center, z).length().lt(distance));
    p.set('exposure', exposure);
    p.when(converted.gt(0).or(seeded).or(exposure.gt(resistance)), () =>
      p.set('converted', converted.add(dt.div(duration.max(1e-9))).min(1)),
    );
  },
  appearance(p, params) {
    highlight(p, params, p.get('converted').clamp());
  },
});
