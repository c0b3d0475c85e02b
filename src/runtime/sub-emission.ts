import { NESTED_BURST } from '../modules/emitters/counts.ts';
import type { Part } from '../modules/part.ts';
import { BY_EMITTER, FIRST_SLOT } from './control.ts';
import type { StageDriver } from './driver.ts';
import type { Groups } from './groups.ts';
import type { Program } from './program.ts';
import { MAX_OFFSPRING } from './trace/offspring.ts';
import { ARGUMENT } from './trace/uniforms.ts';
import { leavesOf } from './trace/value.ts';

/** The most that one of the parent's particles can emit in a step, as far as the host can tell. */
function mostEach(part: Part, dt: number): number {
  const most = (name: string): number =>
    Math.max(
      ...leavesOf(part.value<'number'>(name)).map(({ amount }) => amount),
      part.value<'number'>(name)?.form === 'expression' ? Infinity : 0,
    );
  if (part.value('on') !== 'life')
    return Math.min(MAX_OFFSPRING, part.value('burst') ? Math.ceil(most('burst')) : NESTED_BURST);
  return Math.min(
    MAX_OFFSPRING,
    Math.ceil(most('rate') * dt) + 1 + (part.value('spacing') ? Math.ceil((FASTEST * dt) / most('spacing')) : 0),
  );
}

/** In px/s: the mean speed of its parents up to which a sub-emitter with a `spacing` is sure of room on a GPU. */
const FASTEST = 5000;

const wanted: number[] = [];

/**
 * Emits what the events of the last step call for. Each parent writes down its count and its state, the counts are
 * summed, and each newborn finds its parent in the sums. All of it runs on the runtime, so a GPU reads nothing back.
 */
export function emitOffspring(program: Program, driver: StageDriver, groups: Groups, dt: number): void {
  const { offspring, resources } = program;
  const { runtime } = driver;
  const slots = runtime.bound;
  if (!slots) return;
  for (let i = 0; i < offspring.length; i++) {
    const { part, gather, counts } = offspring[i];
    const parents = groups.mostLiving(BY_EMITTER + resources.ordinal(part.parent!));
    offspring[i].room = Math.max(offspring[i].room, 2 ** Math.ceil(Math.log2(slots)));
    runtime.clearTable(counts);
    runtime.run(gather);
    wanted[i] = Math.min(2 ** 30, runtime.sum(counts, slots) ?? parents * mostEach(part, dt));
  }
  runtime.run(program.forgetEvents!);
  driver.set(ARGUMENT, slots);
  for (let i = 0; i < offspring.length; i++) {
    if (!wanted[i]) continue;
    const { part, spawn, counts } = offspring[i];
    const counter = BY_EMITTER + resources.ordinal(part);
    const count = Math.min(wanted[i], runtime.capacity);
    runtime.reserve(count);
    runtime.admit(count, counter, part.quantity('limit')?.amount, counts, slots);
    runtime.run(spawn, FIRST_SLOT);
    groups.noteBirths(counter, count);
  }
}
