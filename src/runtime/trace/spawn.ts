import { Evaluator } from '../../kernel/evaluate.ts';
import { INVARIANT, read, slotIndex, type Float, type Int } from '../../kernel/graph.ts';
import type { Kernel } from '../../kernel/kernel.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import type { Part } from '../../modules/part.ts';
import { CONTROL, FIRST_ID, FIRST_SLOT, USED } from '../control.ts';
import { Tracer, type Blueprint } from './tracer.ts';
import * as U from './uniforms.ts';

export const counter = (index: number): Int => read(CONTROL, index, INVARIANT);

/** A particle's place among those admitted last. */
export const birthIndex = (): Int => slotIndex().sub(counter(FIRST_SLOT));

export function traceSpawn(blueprint: Blueprint, emitter: Part): () => Kernel {
  const tracer = new Tracer(blueprint, { only: emitter, fresh: true });
  const { p, moment } = tracer;
  // However many the capacity admits, they are spread over the time that all those asked for would have taken.
  const spacing = U.uniform(U.BIRTH_SPAN).div(counter(USED).sub(counter(FIRST_SLOT)).toFloat().max(1));
  const remaining = U.uniform(U.BIRTH_AGE).sub(birthIndex().toFloat().mul(spacing)).max(0);
  const shift = vec2(U.uniform(U.BIRTH_SHIFT_X), U.uniform(U.BIRTH_SHIFT_Y));
  const velocity = vec2(U.uniform(U.BIRTH_VX), U.uniform(U.BIRTH_VY));
  const placed = U.uniform(U.BIRTH_PLACED);
  const birthplace = (center: Vec2): Vec2 => center.mul(placed).add(shift).sub(velocity.mul(remaining));
  p.setBits('id', counter(FIRST_ID).add(birthIndex()));
  p.setBits('tag', U.uniformInt(U.BIRTH_TAG));
  tracer.moment = { dt: moment.dt, time: moment.time.sub(remaining) };
  const { center } = tracer.scope(emitter).context;
  const anchor = birthplace(center).where(placed.gt(0), center);
  const count = counter(USED).sub(counter(FIRST_SLOT)).toFloat();
  tracer.moment = {
    ...tracer.moment,
    birthplace,
    birth: { streamed: U.uniform(U.BIRTH_SPAN).gt(0), index: birthIndex().toFloat(), count, velocity, anchor },
  };
  return tracer.bear(remaining);
}

/** Works out a parameter that belongs to an emitter as a whole. A range is drawn anew each second. */
export function traceSchedule(blueprint: Blueprint, emitter: Part, name: string): Evaluator | undefined {
  const tracer = new Tracer(blueprint, { only: emitter, fresh: true });
  tracer.p.setBits('id', U.uniformInt(U.SECOND));
  tracer.p.age = U.uniform(U.PROGRESS);
  tracer.p.set('lifetime', 1);
  const value = tracer.scope(emitter).trace(name) as Float | undefined;
  return value && new Evaluator([value]);
}
