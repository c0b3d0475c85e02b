import { float, type Float } from '../../kernel/graph.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import type { ParameterTable } from '../../values/parameter.ts';
import { membersOf, type Context, type Family, type Params } from '../base/module.ts';
import type { Particle } from '../base/particle.ts';
import { FALLOFFS, zone } from '../base/zone.ts';
import { POINTERS, POINTER_WORDS } from './data.ts';

const params = {
  on: {
    kind: 'keyword',
    options: ['hover', 'press'],
    default: 'hover',
    help: 'Whether it acts whenever a pointer is over the system, or only while one is pressed.',
  },
  radius: { ...zone.radius, default: 120, help: 'How far from a pointer it reaches.' },
  falloff: zone.falloff,
} as const satisfies ParameterTable;

export const pointerFamily: Family<typeof params> = {
  element: 'particle-pointer',
  role: 'physics',
  selector: 'mode',
  default: 'repel',
  params,
};

export const pointer = membersOf(pointerFamily);

/** Over all the pointers: the sum of the directions to them, each by its weight, and the greatest weight. */
export function feel(
  p: Particle,
  { radius, falloff }: Params<typeof params>,
  { data }: Context,
): { pull: Vec2; weight: Float } {
  const [x, y, weight] = data(POINTERS).fold(POINTER_WORDS, [float(0), float(0), float(0)], ([x, y, most], word) => {
    const towards = vec2(word(0), word(1)).sub(p.position);
    const weight = FALLOFFS[falloff](towards.length().div(radius.max(1e-9)).oneMinus());
    const pull = towards.withLength(weight);
    return { when: towards.dot(towards).lt(radius.squared()), next: [x.add(pull.x), y.add(pull.y), most.max(weight)] };
  });
  return { pull: vec2(x, y), weight };
}
