import { packColor, unpackColor } from '../../kernel/color.ts';
import { bool, float, int, read, scatter, slotIndex, type Bool, type Float, type Int } from '../../kernel/graph.ts';
import { createKernel, keep, store, type Kernel } from '../../kernel/kernel.ts';
import { random } from '../../kernel/random.ts';
import { vec2 } from '../../kernel/vec2.ts';
import { NESTED_BURST } from '../../modules/emitters/counts.ts';
import type { Part } from '../../modules/part.ts';
import { BATCH_SHIFT, BORN, DIED, EMITTER_MASK, EVENTS, HIT } from '../../modules/tag.ts';
import { FIRST_ID } from '../control.ts';
import { roomToSum } from '../runtime.ts';
import { birthIndex, counter } from './spawn.ts';
import { Tracer, type Blueprint } from './tracer.ts';
import * as U from './uniforms.ts';

/** The most that one particle emits in one event or step. */
export const MAX_OFFSPRING = 10_000;
const PARENT_WORDS = 12;
const SEARCH_STEPS = 22;

/** A sub-emitter's kernels. */
export interface Offspring {
  readonly part: Part;
  /** The table of how many each slot emits, which is then summed. */
  readonly counts: string;
  /** The slots that its tables have room for. It doesn't follow the storage, which may grow while they are in use. */
  room: number;
  readonly gather: Kernel;
  readonly spawn: Kernel;
}

/** How many particles one of the parent's owes this sub-emitter after a step. */
function owed(tracer: Tracer, { parts }: Blueprint, part: Part): Float {
  const { p, moment } = tracer;
  const { params, context } = tracer.scope(part);
  const { on, oneOf, chance, burst, rate, spacing } = params as Record<string, Float | undefined> & {
    on: string;
    oneOf?: string;
  };
  const rivals = parts.filter(
    (other) =>
      other.parent === part.parent &&
      oneOf &&
      other.family!.role === 'emitter' &&
      other.value('oneOf') === oneOf &&
      !other.disabled,
  );
  const pick = random(U.uniformInt(U.SEED), p.id, `one of ${oneOf}`).mul(rivals.length);
  const luck = on === 'collision' ? random(context.seed, p.id.xor(p.age.bits()), 'chance') : context.random('chance');
  let counts: Bool = tracer.isFrom(part.parent!).and(luck.lt(chance!));
  if (oneOf) counts = counts.and(pick.floor().eq(rivals.indexOf(part)));
  if (on !== 'life') {
    const happened = p.getBits('tag').has({ birth: BORN, death: DIED, collision: HIT }[on]!);
    return counts.and(happened).select((burst ?? float(NESTED_BURST)).round(), 0);
  }
  const dt = moment.dt.min(p.age);
  const byTime =
    spacing && !context.given('rate')
      ? float(0)
      : p.age.mul(rate!).add(1e-3).floor().sub(p.age.sub(dt).mul(rate!).add(1e-3).floor());
  // Nothing stores how far a particle has come, so the part of a spacing that is left over is settled by chance.
  const byDistance = spacing
    ? p.position
        .sub(p.lastPosition)
        .length()
        .div(spacing)
        .add(random(context.seed, p.id.xor(p.age.bits()), 'spacing'))
        .floor()
    : 0;
  return counts.and(p.alive).select(byTime.add(byDistance), 0);
}

export function traceOffspring(blueprint: Blueprint, part: Part): () => Offspring {
  const { resources } = blueprint;
  const [counts, parents] = ['counts', 'parents'].map((name) => `#${resources.prefix(part)}${name}`);

  const before = new Tracer(blueprint);
  const parent = before.p;
  const count = owed(before, blueprint, part).clamp(0, MAX_OFFSPRING).toInt();
  // A colour that fades to transparent has no hue left at the very end.
  const { age } = parent;
  parent.age = age.min(parent.lifetime.mul(0.98));
  const [r, g, b] = parent.color;
  const numbers = [
    parent.x,
    parent.y,
    parent.vx,
    parent.vy,
    parent.lastPosition.x,
    parent.lastPosition.y,
    parent.z,
    parent.vz,
  ];
  const words = [
    ...numbers.map((value) => value.bits()),
    packColor([r, g, b, float(1)]),
    parent.getBits('tag'),
    count,
    int(0),
  ];
  const gather = createKernel([
    keep(scatter(counts, slotIndex(), [count], bool(true)), scatter(parents, slotIndex(), words, int(0).lt(count))),
  ]);

  // The parent is the last slot whose running sum isn't past this birth.
  const tracer = new Tracer(blueprint, { only: part, fresh: true });
  const { p } = tracer;
  let slot = int(0);
  for (let stride = 2 ** (SEARCH_STEPS - 1); stride >= 1; stride /= 2) {
    const later = slot.add(stride);
    slot = later
      .lt(U.uniformInt(U.ARGUMENT))
      .and(birthIndex().lt(read(counts, later)).not())
      .selectInt(later, slot);
  }
  const word = (offset: number): Int => read(parents, slot.mul(PARENT_WORDS).add(offset));
  const [place, velocity, last] = [0, 2, 4].map((offset) => vec2(word(offset).asFloat(), word(offset + 1).asFloat()));
  const [index, siblings] = [birthIndex().sub(read(counts, slot)).toFloat(), word(10).toFloat()];
  const origin = part.value('on') === 'life' ? last.mix(place, index.add(1).div(siblings)) : place;
  const [shiftsX, shiftsY] = ['x', 'y'].map((name) => +part.traceIsSet(name));
  tracer.moment = {
    ...tracer.moment,
    birth: { index, count: siblings, velocity },
    birthplace: (center) => origin.add(center.mul(vec2(shiftsX, shiftsY))),
  };
  p.setBits('id', counter(FIRST_ID).add(birthIndex()));
  p.setBits(
    'tag',
    word(9)
      .and(EMITTER_MASK << BATCH_SHIFT)
      .or(resources.ordinal(part)),
  );
  p.z = word(6).asFloat();
  if (part.value('inheritVelocity'))
    p.vz = word(7).asFloat().mul(tracer.scope(part).trace('inheritVelocity') as Float);
  if (part.value('inheritColor')) p.color = unpackColor(word(8));
  const finish = tracer.bear(float(0));

  return () => {
    const offspring = { part, counts, room: 0, gather, spawn: finish() };
    resources.work.set(counts, { words: () => roomToSum(offspring.room) });
    resources.work.set(parents, { words: () => offspring.room * PARENT_WORDS });
    return offspring;
  };
}

export function traceForgetting(blueprint: Blueprint): Kernel {
  return createKernel([store('tag', new Tracer(blueprint).p.getBits('tag').and(~EVENTS))]);
}
