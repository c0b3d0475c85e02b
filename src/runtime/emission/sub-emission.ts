import { BY_EMITTER, FIRST_SLOT } from '../../program/control.ts';
import type { Program } from '../../program/program.ts';
import { MAX_CAPACITY } from '../../program/size.ts';
import { ARGUMENT, PROGRESS } from '../../program/uniforms.ts';
import { setInteger } from '../passes.ts';
import type { Runtime } from '../runtime.ts';
import { parentRoom } from '../work-space.ts';
import type { LivingCounts } from './living-counts.ts';

const totals: (number | undefined)[] = [];
const parents: number[] = [];

/**
 * Emits what the events of the last step call for. Each parent writes down its count and its state, the counts are
 * summed, and each newborn finds its parent in the sums. All of it runs on the runtime, so a GPU reads nothing back:
 * the host then makes room for the most that there could be.
 */
export function emitOffspring(
  program: Program,
  runtime: Runtime,
  living: LivingCounts,
  copiesBySlot: Uint16Array,
): void {
  const { subEmitters, uniforms } = program;
  const slots = runtime.bound;
  if (!slots) return;
  for (let i = 0; i < subEmitters.length; i++) {
    const { parent, gather, counts } = subEmitters[i];
    parentRoom.set(subEmitters[i], Math.max(parentRoom.get(subEmitters[i]) ?? 0, 2 ** Math.ceil(Math.log2(slots))));
    runtime.clearTable(counts);
    runtime.run(gather);
    totals[i] = runtime.sum(counts, slots);
    if (totals[i] === undefined) parents[i] = living.boundOf(BY_EMITTER + parent).most;
  }
  runtime.run(program.forgetEvents!);
  uniforms.f32[PROGRESS] = 0;
  uniforms.version++;
  setInteger(program, ARGUMENT, slots);
  let spare = 0;
  for (let i = 0; i < subEmitters.length; i++) {
    const { slot, spawn, counts, mostEach, once, limit: each } = subEmitters[i];
    const counter = BY_EMITTER + slot;
    const limit = each && Math.min(MAX_CAPACITY, each * (copiesBySlot[slot] || 1));
    const bound = totals[i] === undefined ? living.boundOf(counter) : undefined;
    const count = Math.min(totals[i] ?? parents[i] * mostEach, runtime.capacity, limit ?? Infinity);
    if (!count) continue;
    runtime.reserve(count);
    runtime.admit(count, counter, limit, counts, slots);
    runtime.run(spawn, FIRST_SLOT);
    living.noteBirths(counter, count, once ? mostEach : Infinity, parents[i]);
    if (bound) runtime.discount!((spare += bound.spare));
  }
}
