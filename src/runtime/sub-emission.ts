import { NESTED_BURST } from '../modules/emitters/counts.ts';
import type { Part } from '../modules/part.ts';
import { BY_EMITTER, FIRST_SLOT } from './control.ts';
import type { StageDriver } from './driver.ts';
import type { Groups } from './groups.ts';
import type { Program } from './program.ts';
import { MAX_OFFSPRING } from './trace/offspring.ts';
import { resolve, type Box } from './trace/resources.ts';
import { ARGUMENT, PROGRESS } from './trace/uniforms.ts';
import { leavesOf } from './trace/value.ts';

/** In px/s: the mean speed of its parents up to which a sub-emitter with a `spacing` is sure of room on a GPU. */
const FASTEST = 5000;

function most(part: Part, name: string): number {
  const value = part.value<'number'>(name);
  return value?.form === 'expression' ? Infinity : Math.max(...leavesOf(value).map(({ amount }) => amount));
}

/** The most that one of the parent's particles can emit in a step, as far as the host can tell. */
function mostEach(part: Part, dt: number, box: Box): number {
  if (part.value('on') !== 'life') return part.value('burst') ? Math.ceil(most(part, 'burst')) : NESTED_BURST;
  const spacing = part.quantity('spacing');
  // A newborn also owes for the rest of the step of its birth.
  const byTime = Math.floor(most(part, 'rate') * dt * 2) + 1;
  return byTime + (spacing ? Math.ceil((FASTEST * dt) / resolve(spacing, undefined, box)) : 0);
}

const totals: (number | undefined)[] = [];
const parents: number[] = [];

/**
 * Emits what the events of the last step call for. Each parent writes down its count and its state, the counts are
 * summed, and each newborn finds its parent in the sums. All of it runs on the runtime, so a GPU reads nothing back:
 * the host then makes room for the most that there could be.
 */
export function emitOffspring(program: Program, driver: StageDriver, groups: Groups, dt: number): void {
  const { offspring, resources } = program;
  const { runtime } = driver;
  const slots = runtime.bound;
  if (!slots) return;
  for (let i = 0; i < offspring.length; i++) {
    const { part, gather, counts } = offspring[i];
    offspring[i].room = Math.max(offspring[i].room, 2 ** Math.ceil(Math.log2(slots)));
    runtime.clearTable(counts);
    runtime.run(gather);
    totals[i] = runtime.sum(counts, slots);
    if (totals[i] === undefined) parents[i] = groups.broodOf(BY_EMITTER + resources.ordinal(part.parent!)).most;
  }
  runtime.run(program.forgetEvents!);
  resources.uniforms.f32[PROGRESS] = 0;
  resources.uniforms.version++;
  driver.set(ARGUMENT, slots);
  let spare = 0;
  for (let i = 0; i < offspring.length; i++) {
    const { part, spawn, counts } = offspring[i];
    const counter = BY_EMITTER + resources.ordinal(part);
    const limit = part.quantity('limit')?.amount;
    const brood = totals[i] === undefined ? groups.broodOf(counter) : undefined;
    const each = brood ? Math.min(MAX_OFFSPRING, mostEach(part, dt, resources.box)) : 0;
    const count = Math.min(totals[i] ?? parents[i] * each, runtime.capacity, limit ?? Infinity);
    if (!count) continue;
    runtime.reserve(count);
    runtime.admit(count, counter, limit, counts, slots);
    runtime.run(spawn, FIRST_SLOT);
    const on = part.value('on');
    groups.noteBirths(counter, count, on === 'birth' || on === 'death' ? each : Infinity, parents[i]);
    if (brood) runtime.discount!((spare += brood.spare));
  }
}
