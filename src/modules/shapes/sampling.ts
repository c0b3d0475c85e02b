import { bool, type Bool, type Float } from '../../kernel/graph.ts';
import { unitFloat } from '../../kernel/random.ts';
import type { ParameterTable } from '../../values/parameter.ts';
import type { Context, Params } from '../base/module.ts';
import type { Particle } from '../base/particle.ts';

export const sampling = {
  distribution: {
    kind: 'keyword',
    options: ['random', 'even', 'travel'],
    default: 'random',
    help: 'Where in the shape: at random, evenly spaced, or at a head that travels it.',
  },
  period: { kind: 'number', unit: 's', default: 2, min: 0.001, range: [0.1, 10], help: 'One lap of the head.' },
  head: { kind: 'number', default: 0, help: 'Where the head starts, as a share of a lap.' },
  tail: { kind: 'number', default: 0, min: 0, help: 'Spreads births over this share of a lap behind the head.' },
} as const satisfies ParameterTable;

export const edge = { kind: 'boolean', help: 'Emits from the outline alone.' } as const;

/**
 * Two numbers from 0 up to 1 that place a particle: how far through the shape, and how far across it there. Where
 * `round` holds, the way through ends where it began. Even ranks would leave a seam there, so they go across it, as a
 * sunflower's seeds do.
 */
export function sample(
  p: Particle,
  { distribution, period, head, tail }: Params<typeof sampling>,
  { random, birth, time }: Context,
  names = ['along', 'across'],
  round: Bool = bool(false),
): Float[] {
  const [along, across] = names.map(random);
  const laps = time.div(period);
  // The tail reaches no farther back than where the head started.
  if (distribution !== 'even')
    return [
      distribution === 'travel'
        ? laps
            .sub(along.mul(tail.min(laps)))
            .add(head)
            .fract()
        : along,
      across,
    ];
  // Multiples of 2³²/φ and of 2³²·(√2 − 1) fill the gaps that earlier ones left, however many there turn out to be.
  const [golden, silver] = [0x9e3779b9, 0x6a09e667].map((step) => unitFloat(p.id.mul(step)));
  const ranked = birth.index.add(0.5).div(birth.count);
  const rank = birth.streamed?.select(silver, ranked) ?? ranked;
  return [round.select(golden, rank), round.select(rank, golden)];
}
