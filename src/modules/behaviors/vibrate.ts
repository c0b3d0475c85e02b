import { mix, sinTurns, smoothstep } from '../../kernel/functions.ts';
import type { Float } from '../../kernel/graph.ts';
import { hash, random } from '../../kernel/random.ts';
import { vec2 } from '../../kernel/vec2.ts';
import { behavior } from './family.ts';
import { sumOverLife } from './sum-over-life.ts';

export const vibrate = behavior({
  name: 'vibrate',
  help: 'Shakes particles where they are drawn, and leaves their motion alone.',
  params: {
    amplitude: { kind: 'number', unit: 'px', default: 4, range: [0, 50], help: 'How far it goes each way.' },
    frequency: { kind: 'number', unit: '1/s', default: 8, min: 0, range: [0, 30], help: 'Swings a second.' },
    direction: {
      kind: 'keyword',
      options: ['random', 'across', 'along'],
      default: 'random',
      help: 'A tremble every way, or a sine wave across or along the velocity.',
    },
  },
  appearance(p, { amplitude, direction }, context) {
    const cycles = sumOverLife('frequency', p, context);
    if (direction !== 'random') {
      // A particle at rest faces right.
      const heading = p.velocity.withLength().where(p.velocity.dot(p.velocity).gt(0), vec2(1, 0));
      const way = direction === 'along' ? heading : heading.perpendicular();
      p.position = p.position.add(way.mul(sinTurns(cycles).mul(amplitude)));
      return;
    }
    // It eases from one random point to the next, with two to a swing.
    const place = cycles.mul(2).add(context.random('phase'));
    const tremble = (axis: string): Float => {
      const [from, to] = [0, 1].map((next) => random(context.seed, hash(p.id).add(place.toInt().add(next)), axis));
      return mix(from, to, smoothstep(0, 1, place.fract()))
        .mul(2)
        .sub(1);
    };
    p.position = p.position.add(vec2(tremble('x'), tremble('y')).mul(amplitude));
  },
});
