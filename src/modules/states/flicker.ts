import { mix, smoothstep } from '../../kernel/functions.ts';
import { hash, random } from '../../kernel/random.ts';
import { behavior } from '../behaviors/family.ts';
import { sumOverLife } from '../behaviors/sum-over-life.ts';

export const flicker = behavior({
  name: 'flicker',
  help: 'Dims each particle at random, as a flame or a star does.',
  params: {
    dim: { kind: 'number', default: 0.8, min: 0, max: 1, help: 'The greatest share of its opacity that it loses.' },
    frequency: { kind: 'number', unit: '1/s', default: 10, min: 0, range: [0, 30], help: 'New levels a second.' },
    mode: {
      kind: 'keyword',
      options: ['smooth', 'jump', 'blink'],
      default: 'smooth',
      help: 'Eases from level to level, jumps, or is only ever bright or dim.',
    },
  },
  appearance(p, { dim, mode }, context) {
    const place = sumOverLife('frequency', p, context).add(context.random('phase'));
    const [from, to] = [0, 1].map((next) => random(context.seed, hash(p.id).add(place.toInt().add(next)), 'level'));
    const level =
      mode === 'smooth' ? mix(from, to, smoothstep(0, 1, place.fract())) : mode === 'blink' ? from.round() : from;
    p.opacity = p.opacity.mul(level.mul(dim).oneMinus());
  },
});
