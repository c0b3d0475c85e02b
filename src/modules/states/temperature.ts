import { mix } from '../../kernel/functions.ts';
import { float } from '../../kernel/graph.ts';
import { vec2 } from '../../kernel/vec2.ts';
import { behavior } from '../behaviors/family.ts';
import { sumOverNeighbours } from '../neighbours/neighbours.ts';
import { colorAt } from './clock.ts';
import { tint } from './highlight.ts';
import { closing } from './nearby.ts';

/** Newton's law of cooling, and conduction: dT/dt = cooling·(ambient − T) + conduction·Σ(T′ − T). */
export const temperature = behavior({
  name: 'temperature',
  help: 'Particles glow by their heat, lose it to the air and to each other, and can rise while hot.',
  params: {
    temperature: { kind: 'number', default: '0.8..1', range: [0, 1], help: 'At birth: 0 is cold and 1 is white hot.' },
    ambient: {
      kind: 'number',
      default: 0,
      range: [0, 1],
      help: 'The temperature of the air. An expression makes hot and cold places.',
    },
    cooling: {
      kind: 'number',
      unit: '1/s',
      default: 0.8,
      min: 0,
      range: [0, 5],
      help: 'How fast it nears that of the air.',
    },
    reach: {
      kind: 'number',
      unit: 'px',
      min: 0,
      range: [0, 60],
      help: 'Shares heat with the particles that are this near.',
    },
    conduction: {
      kind: 'number',
      unit: '1/s',
      default: 1,
      min: 0,
      range: [0, 10],
      help: 'How fast it shares heat with each of them.',
    },
    lift: {
      kind: 'number',
      unit: 'px/s²',
      default: 0,
      range: [0, 600],
      help: 'The acceleration upwards, at a temperature of 1.',
    },
    color: {
      kind: 'color',
      default: '#4a3a52 -> #d92b1c -> #ff9a1f -> #fff3c4',
      help: 'A curve from cold to hot. `transparent` keeps its own colour.',
    },
  },
  columns: { temperature: () => 1 },
  spawn(p, params) {
    p.set('temperature', params.temperature);
  },
  prepare(p, { ambient, cooling, reach, conduction }, context) {
    let heat = p.get('temperature');
    if (reach) {
      const [gaps, count] = sumOverNeighbours(p, context, { reach }, 2, ({ distance, other }) => ({
        when: distance.lt(reach),
        add: [other(heat).sub(heat), 1],
      }));
      // At most it takes the mean of itself and its neighbours, so any conduction is stable.
      heat = heat.add(gaps.mul(conduction.mul(context.dt).min(count.add(1).inverse())));
    }
    p.set('temperature', mix(heat, ambient, closing(cooling, context.dt)));
  },
  force(p, { lift }) {
    p.accelerate(vec2(0, p.get('temperature').mul(lift).neg()));
  },
  appearance(p, _, context) {
    tint(p, colorAt(context, p.get('temperature').clamp()), float(1));
  },
});
