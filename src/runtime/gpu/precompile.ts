import type { Program } from '../../program/program.ts';
import { workSpaceOf } from '../work-space.ts';
import { shaderOf, type Memory } from './compute-kernel.ts';

const compiling = new WeakMap<Program, { done: boolean }>();

/** Has the device compile the kernels of a step in the background, and says whether it is still at work. */
export function isCompiling(next: Program, { queue, banks }: Memory): boolean {
  if (!compiling.has(next)) {
    const layout = { columns: next.columns, perBank: banks.perBank };
    const steps = Object.values(next.step).map((routine) => routine?.kernel);
    const kernels = [...steps, next.newborn, ...next.emitters.map(({ spawn }) => spawn)];
    const work = kernels.flatMap(
      (kernel) => (kernel && queue.precompile(shaderOf(kernel, layout, workSpaceOf(next)).code)) ?? [],
    );
    const state = { done: !work.length };
    compiling.set(next, state);
    void Promise.all(work).then(() => (state.done = true));
  }
  return !compiling.get(next)!.done;
}
