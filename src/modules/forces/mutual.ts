import { float, type Float } from '../../kernel/graph.ts';
import { vec2 } from '../../kernel/vec2.ts';
import { parseMatrix } from '../../values/matrix.ts';
import type { Context, Pack } from '../base/module.ts';
import { sumOverNeighbours, type Pair } from '../neighbours/neighbours.ts';
import { acceleration, force } from './family.ts';

/** The matrix's entry for a pair. A row and a column of ones are added, for particles that it leaves out. */
function affinity(matrix: string, context: Context, { other }: Pair): Float {
  const rows = parseMatrix(matrix);
  const count = rows.length;
  const table = context.data('matrix', () => [...rows.flatMap((row) => [...row, 1]), ...Array(count + 1).fill(1)]);
  const { emitter } = context;
  const kind = emitter.lt(0).or(emitter.lt(count).not()).selectInt(count, emitter);
  return table.at(kind.mul(count + 1).add(other(kind)));
}

export const mutual = force({
  name: 'mutual',
  help: 'Particles attract or repel those near them, in proportion to the mass of the other.',
  params: {
    strength: acceleration(100, 'The pull of another, half way from `spacing` to `reach`. A negative one repels.'),
    reach: {
      kind: 'number',
      unit: 'px',
      default: 60,
      min: 0,
      range: [0, 150],
      help: 'How far a particle feels others.',
    },
    spacing: {
      kind: 'number',
      unit: 'px',
      default: 16,
      min: 0,
      range: [0, 60],
      help: 'The distance within which others push it away, whatever the `strength`.',
    },
    separation: acceleration(600, 'The push from another on the same point. It fades to 0 at `spacing`.'),
    matrix: {
      kind: 'text',
      check: parseMatrix,
      help: 'Multiplies `strength`, as in `1 -0.5; 0.5 1`: a row for each emitter that feels, and a column for each that is felt.',
    },
  },
  force(p, { strength, reach, spacing, separation, matrix }, context) {
    const [perCore, slope] = [spacing.max(1e-6).inverse(), float(2).div(reach.sub(spacing).max(1e-6))];
    const [x, y] = sumOverNeighbours(p, context, { reach }, 2, (pair) => {
      const { distance } = pair;
      const tent = distance.sub(spacing).min(reach.sub(distance)).mul(slope).max(0);
      const pull = tent.mul(strength).mul(matrix ? affinity(matrix, context, pair) : 1);
      const push = distance.mul(perCore).oneMinus().max(0).mul(separation);
      const { x, y } = pair.direction.mul(pull.sub(push).mul(pair.other(p.mass)));
      return { when: pair.distanceSquared.lt(reach.squared()), add: [x, y] };
    });
    p.accelerate(vec2(x, y));
  },
});

export default { modules: [mutual] } satisfies Pack;
