import type { Part } from '../../modules/part.ts';
import { structureOf, type Program } from '../program.ts';
import { shaderOf, type Memory } from './compute-kernel.ts';

/** Elements that live wholly in kernels, so that the host has nothing to do when one comes or goes. */
const FORCES = ['force-field', 'particle-behavior', 'particle-boundary', 'particle-obstacle'];

const compiling = new WeakMap<Program, { done: boolean }>();

/** Whether a program can still run: it reads its parts' values, so each must have kept its structure. */
function canStandIn(running: Program, next: Program): boolean {
  const isIn = (program: Program) => (part: Part) => program.structures.has(part) || FORCES.includes(part.element);
  return (
    running.traits === next.traits &&
    running.parts.every((part) => running.structures.get(part) === structureOf(part)) &&
    running.parts.every(isIn(next)) &&
    next.parts.every(isIn(running))
  );
}

/** Has the device compile the kernels of a step in the background, and says whether `running` should go on meanwhile. */
export function isCompiling(next: Program, running: Program, { queue, banks }: Memory): boolean {
  if (!canStandIn(running, next)) return false;
  if (!compiling.has(next)) {
    const layout = { columns: [...next.columns], perBank: banks.perBank };
    const steps = Object.values(next.step).map((stage) => stage?.kernel);
    const kernels = [...steps, next.newborn, ...[...next.emitters.values()].map(({ spawn }) => spawn)];
    const work = kernels.flatMap(
      (kernel) => (kernel && queue.precompile(shaderOf(kernel, layout, next.resources.work).code)) ?? [],
    );
    const state = { done: !work.length };
    compiling.set(next, state);
    void Promise.all(work).then(() => (state.done = true));
  }
  return !compiling.get(next)!.done;
}
