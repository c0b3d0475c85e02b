import { TAU, sinTurns } from '../../kernel/functions.ts';
import { behavior } from '../behaviors/family.ts';
import { sumOverNeighbours } from '../neighbours/neighbours.ts';
import { highlight, highlighting } from './highlight.ts';
import { closing, reachOf } from './nearby.ts';

/** Kuramoto's model, among neighbours: dθ/dt = ω + K·mean(sin(θ′ − θ)). `beat` is θ in turns. */
export const phaseCoherence = behavior({
  name: 'phase-coherence',
  help: 'Particles flash, and fall into step with their neighbours as fireflies do.',
  params: {
    frequency: {
      kind: 'number',
      unit: '1/s',
      default: '0.7..0.8',
      min: 0,
      range: [0, 4],
      help: 'Flashes a second, when alone.',
    },
    coupling: {
      kind: 'number',
      unit: '1/s',
      default: 2,
      min: 0,
      range: [0, 10],
      help: 'How fast it is drawn into step.',
    },
    reach: reachOf(80),
    ...highlighting('#ffd24a', 1.8, 0.7),
  },
  columns: { beat: (_, __, { random }) => random('beat') },
  prepare(p, { frequency, coupling, reach }, context) {
    const beat = p.get('beat');
    const [sines, count] = sumOverNeighbours(p, context, { reach }, 2, ({ distance, other }) => ({
      when: distance.lt(reach),
      add: [sinTurns(other(beat).sub(beat)), 1],
    }));
    // Each of a pair closes half of the gap, so that neither overshoots.
    const pull = sines
      .div(count.max(1))
      .mul(closing(coupling.mul(2), context.dt))
      .div(2 * TAU);
    p.set('beat', beat.add(frequency.mul(context.dt)).add(pull).fract());
  },
  appearance(p, params) {
    const wave = sinTurns(p.get('beat').add(0.25)).add(1).mul(0.5);
    highlight(p, params, wave.squared().squared());
  },
});
