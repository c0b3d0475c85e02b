import { sinTurns } from '../../kernel/functions.ts';
import { behavior } from '../behaviors/family.ts';
import { cyclesOf, rhythm } from './clock.ts';

export const pulse = behavior({
  name: 'pulse',
  help: 'Swells and shrinks particles where they are drawn, in a sine wave.',
  params: {
    amount: { kind: 'number', default: 0.4, min: 0, max: 1, help: 'The share of its size that it gains and loses.' },
    dim: {
      kind: 'number',
      default: 0,
      min: 0,
      max: 1,
      help: 'The share of its opacity that it loses at its smallest.',
    },
    ...rhythm(1),
  },
  appearance(p, params, context) {
    const wave = sinTurns(cyclesOf(p, params, context));
    p.size = p.size.mul(wave.mul(params.amount).add(1));
    p.opacity = p.opacity.mul(wave.oneMinus().mul(params.dim).mul(0.5).oneMinus());
  },
});
