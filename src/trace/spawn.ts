import { INVARIANT, read, slotIndex, type Float, type Int } from '../kernel/graph.ts';
import { createKernel, record, type Kernel } from '../kernel/kernel.ts';
import { vec2, type Vec2 } from '../kernel/vec2.ts';
import type { Part } from '../modules/base/part.ts';
import { CONTROL, FIRST_ID, FIRST_SLOT, USED } from '../program/control.ts';
import { COPY } from '../program/tables.ts';
import * as U from '../program/uniforms.ts';
import { Tracer, type Blueprint } from './tracer.ts';
import { uniform, uniformInt } from './uniforms.ts';

export const counter = (index: number): Int => read(CONTROL, index, INVARIANT);

/** A particle's place among those admitted last. */
export const birthIndex = (): Int => slotIndex().sub(counter(FIRST_SLOT));

export function traceSpawn(blueprint: Blueprint, emitter: Part): () => Kernel {
  const tracer = new Tracer(blueprint, { only: emitter, fresh: true });
  const { p, moment } = tracer;
  // However many the capacity admits, they are spread over the time that all those asked for would have taken.
  const spacing = uniform(U.BIRTH_SPAN).div(counter(USED).sub(counter(FIRST_SLOT)).toFloat().max(1));
  const remaining = uniform(U.BIRTH_AGE).sub(birthIndex().toFloat().mul(spacing)).max(0);
  const shift = vec2(uniform(U.BIRTH_SHIFT_X), uniform(U.BIRTH_SHIFT_Y));
  const velocity = vec2(uniform(U.BIRTH_VX), uniform(U.BIRTH_VY));
  const placed = uniform(U.BIRTH_PLACED);
  const birthplace = (center: Vec2): Vec2 => center.mul(placed).add(shift).sub(velocity.mul(remaining));
  p.setBits('id', counter(FIRST_ID).add(birthIndex()));
  p.setBits('tag', uniformInt(U.BIRTH_TAG));
  p.setBits(COPY, uniformInt(U.BIRTH_COPY));
  tracer.moment = { dt: moment.dt, time: moment.time.sub(remaining) };
  const { center, turned } = tracer.scope(emitter).context;
  if (emitter.turns && turned) p.set('turn', turned);
  const anchor = birthplace(center).where(placed.gt(0), center);
  const count = counter(USED).sub(counter(FIRST_SLOT)).toFloat();
  tracer.moment = {
    ...tracer.moment,
    birthplace,
    birth: { streamed: uniform(U.BIRTH_SPAN).gt(0), index: birthIndex().toFloat(), count, velocity, anchor },
  };
  return tracer.bear(remaining);
}

/** Works out a parameter that belongs to an emitter as a whole. A range is drawn anew each second. */
export function traceSchedule(blueprint: Blueprint, emitter: Part, name: string): Kernel | undefined {
  const tracer = new Tracer(blueprint, { only: emitter, fresh: true });
  tracer.p.setBits('id', uniformInt(U.SECOND));
  tracer.p.setBits(COPY, uniformInt(U.BIRTH_COPY));
  tracer.p.age = uniform(U.PROGRESS);
  tracer.p.set('lifetime', 1);
  const value = tracer.scope(emitter).trace(name) as Float | undefined;
  return value && createKernel([record('results', [value])]);
}
