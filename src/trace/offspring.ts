import { packColor, unpackColor } from '../kernel/color.ts';
import { bool, float, int, read, scatter, slotIndex, type Bool, type Float, type Int } from '../kernel/graph.ts';
import { createKernel, keep, store, type Kernel } from '../kernel/kernel.ts';
import { hash, random } from '../kernel/random.ts';
import { vec2, type Vec2 } from '../kernel/vec2.ts';
import type { Part } from '../modules/base/part.ts';
import type { Particle } from '../modules/base/particle.ts';
import { NESTED_BURST } from '../modules/emitters/counts.ts';
import { FIRST_ID } from '../program/control.ts';
import type { SubEmitterKernels } from '../program/program.ts';
import { COPY, MAX_OFFSPRING, PARENT_WORDS } from '../program/tables.ts';
import { BATCH_SHIFT, BORN, DIED, EMITTER_MASK, EVENTS, HIT } from '../program/tag.ts';
import * as U from '../program/uniforms.ts';
import { birthIndex, counter } from './spawn.ts';
import { Tracer, isSubEmitter, type Blueprint } from './tracer.ts';
import { uniformInt } from './uniforms.ts';

const SEARCH_STEPS = 22;
/** A birth is brought forward by this share of the time between two, so that rounding in an age can't lose or repeat it. */
const EARLY = 0.0137;

const has = (p: Particle, event: number): Bool => p.getBits('tag').has(event);

/** Whether it was born since sub-emitters last looked. The mark may be older, where they were all switched off. */
const isNew = ({ p, moment }: Tracer): Bool => has(p, BORN).and(p.age.lt(moment.dt.mul(2.5)));

/** Whether this is the one that the particle picks, of the sub-emitters with the same `choice`. */
function isPicked({ p }: Tracer, { parts }: Blueprint, part: Part): Bool {
  const name = part.value<'text'>('choice');
  if (!name) return bool(true);
  const rivals = parts.filter(
    (other) => isSubEmitter(other) && other.parent === part.parent && other.value('choice') === name,
  );
  return random(uniformInt(U.SEED), p.id, `one of ${name}`).mul(rivals.length).floor().eq(rivals.indexOf(part));
}

/** What a rate and a spacing have earned since the last look. `roll` gives a number that is new each step. */
function streamed(tracer: Tracer, part: Part, roll: (name: string) => Float): Float {
  const { p, moment } = tracer;
  const { params, context } = tracer.scope(part);
  const { rate, spacing, delay, duration } = params as Record<string, Float>;
  const [from, to] = [isNew(tracer).select(0, p.age.sub(moment.dt)), p.age].map((age) =>
    age.min(p.lifetime).sub(delay).clamp(0, duration),
  );
  // Nothing stores what is left over from a step, so where the age doesn't tell, chance settles it.
  const rounded = (count: Float, name: string): Float => count.add(roll(name)).floor();
  const byDistance = spacing
    ? from.lt(to).select(rounded(p.position.sub(p.lastPosition).length().div(spacing), 'spacing'), 0)
    : float(0);
  if (spacing && !context.given('rate')) return byDistance;
  if (context.isCurve('rate') || part.value<'number'>('rate')!.form === 'expression')
    return rounded(to.sub(from).mul(rate), 'rate').add(byDistance);
  const due = (time: Float): Float => time.mul(rate).add(EARLY).floor();
  return due(to).sub(due(from)).add(byDistance);
}

/** How many particles one of the parent's owes this sub-emitter after a step. */
function owed(tracer: Tracer, blueprint: Blueprint, part: Part): Float {
  const { p } = tracer;
  const { params, context } = tracer.scope(part);
  const { chance, burst = float(NESTED_BURST) } = params as Record<string, Float>;
  const on = part.value<'keyword'>('on')!;
  const roll = (name: string): Float => random(context.seed, hash(p.id).xor(p.age.bits()), name);
  const luck = on === 'collision' ? roll('chance') : context.random('chance');
  const happened = { birth: isNew(tracer), death: has(p, DIED), collision: has(p, HIT) }[on] ?? bool(true);
  return tracer
    .isFrom(part.parent!)
    .and(p.alive.or(has(p, DIED)))
    .and(happened)
    .and(luck.lt(chance))
    .and(isPicked(tracer, blueprint, part))
    .select(on === 'life' ? streamed(tracer, part, roll) : burst.round(), 0);
}

/** Where the parent was drawn at the event. A step ends some time after a birth, or after the end of a lifetime. */
function placeOf({ p, moment }: Tracer, part: Part): Vec2 {
  if (part.value('on') === 'birth')
    return p.drawnAt(p.lastPosition.sub(p.velocity.mul(p.age.sub(moment.dt).max(0))), p.age);
  const late = p.age.sub(p.lifetime).clamp(0, moment.dt);
  return p.drawnAt(p.position.mix(p.lastPosition, late.div(moment.dt)), late);
}

export function traceOffspring(blueprint: Blueprint, part: Part): () => SubEmitterKernels {
  const { resources } = blueprint;
  const [counts, parents] = ['counts', 'parents'].map((name) => `#${resources.prefix(part)}${name}`);

  const before = new Tracer(blueprint);
  const parent = before.p;
  const count = owed(before, blueprint, part).clamp(0, MAX_OFFSPRING).toInt();
  const { x, y } = placeOf(before, part);
  const from = parent.drawnAt(parent.lastPosition, before.moment.dt);
  // A colour that fades to transparent has no hue left at the very end.
  const { age } = parent;
  parent.age = age.min(parent.lifetime.mul(0.98));
  const [r, g, b] = parent.color;
  const numbers = [x, y, parent.vx, parent.vy, from.x, from.y, parent.z, parent.vz];
  const words = [
    ...numbers.map((value) => value.bits()),
    packColor([r, g, b, float(1)]),
    parent.getBits('tag'),
    count,
    blueprint.columns.has(COPY) ? parent.getBits(COPY) : int(0),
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
      .lt(uniformInt(U.ARGUMENT))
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
  p.setBits(COPY, word(11));
  p.z = word(6).asFloat();
  p.vz = word(7)
    .asFloat()
    .mul((tracer.scope(part).trace('inheritVelocity') as Float | undefined) ?? 0);
  if (part.value('inheritColor')) p.color = unpackColor(word(8));
  const finish = tracer.bear(float(0));

  return () => ({ counts, parents, gather, spawn: finish() });
}

export function traceForgetting(blueprint: Blueprint): Kernel {
  return createKernel([store('tag', new Tracer(blueprint).p.getBits('tag').and(~EVENTS))]);
}
