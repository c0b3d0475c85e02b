import type { Float } from '../../kernel/graph.ts';
import { hash, random } from '../../kernel/random.ts';
import { vec2 } from '../../kernel/vec2.ts';
import { acceleration, force } from '../forces/family.ts';
import { rate } from './quantities.ts';

export const drift = force({
  name: 'drift',
  help: 'Gives each particle random pushes of its own.',
  params: {
    strength: acceleration(300, 'The greatest push along each axis.'),
    strengthY: { kind: 'number', unit: 'px/s²', range: [0, 2000], help: 'Takes the place of `strength` along y.' },
    frequency: { ...rate(10, 'New pushes a second.'), range: [0, 30] },
  },
  force(p, { strength, strengthY = strength, frequency }, context) {
    const turn = p.age.mul(frequency).add(context.random('phase')).toInt();
    const push = (axis: string): Float => random(context.seed, hash(p.id).add(turn), axis).mul(2).sub(1);
    p.accelerate(vec2(push('x').mul(strength), push('y').mul(strengthY)), push('z').mul(strength));
  },
});
