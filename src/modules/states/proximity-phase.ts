import { toCenter } from '../base/zone.ts';
import { behavior } from '../behaviors/family.ts';
import { highlight, highlighting } from './highlight.ts';
import { countNearby, reachOf } from './nearby.ts';

/** An excitable medium. A particle can't be set off again until its cycle ends, so a wave only travels outwards. */
export const proximityPhase = behavior({
  name: 'proximity-phase',
  help: 'A particle near its centre flashes once and sets off its neighbours, so that waves run through the crowd.',
  params: {
    distance: { ...reachOf(30), help: 'How near its centre sets a particle off.' },
    reach: reachOf(30),
    delay: {
      kind: 'number',
      unit: 's',
      default: 0.1,
      min: 0,
      range: [0, 0.4],
      help: 'How long it takes to set off its neighbours.',
    },
    duration: {
      kind: 'number',
      unit: 's',
      default: 1.5,
      min: 0.001,
      range: [0.2, 5],
      help: 'How long it takes to fade and be ready again.',
    },
    ...highlighting('#2dd4bf', 2, 0.6),
  },
  columns: { excitation: () => 0 },
  prepare(p, { distance, reach, delay, duration, z }, context) {
    const excitation = p.get('excitation');
    const overdue = excitation.oneMinus().mul(duration).sub(delay).div(context.dt.max(1e-9));
    // It signals in the step nearest to its delay, and in the next, so that rounding can't skip it.
    const signals = excitation.gt(0).and(overdue.add(0.5).abs().lt(1));
    const touched = toCenter(p, context.center, z).length().lt(distance);
    const fires = excitation.le(0).and(touched.or(countNearby(p, context, reach, signals).gt(0)));
    p.set('excitation', fires.select(1, excitation.sub(context.dt.div(duration)).max(0)));
  },
  appearance(p, params) {
    highlight(p, params, p.get('excitation').clamp().squared());
  },
});
