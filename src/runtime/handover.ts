import { NEXT_ID } from '../program/control.ts';
import type { Program } from '../program/program.ts';
import type { Runtime, Snapshot, WorkSpace } from './runtime.ts';

/** All of a runtime's state that matters from one step to the next. */
export interface RuntimeState {
  readonly snapshot: Snapshot;
  readonly tables: readonly (readonly [string, Int32Array])[];
}

/** Reads again if the particles changed while they were read. Undefined if they can't be. */
export async function readState(
  runtime: Runtime,
  work: () => ReadonlyMap<string, WorkSpace>,
): Promise<RuntimeState | undefined> {
  try {
    for (;;) {
      const moment = runtime.now;
      const kept = [...work()].filter(([, table]) => table.kept);
      const reads = kept.map(async ([name]) => [name, await runtime.readTable(name)] as const);
      const [snapshot, tables] = await Promise.all([runtime.read(), Promise.all(reads), runtime.settle()]);
      if (runtime.now === moment) return { snapshot, tables };
    }
  } catch {
    return undefined;
  }
}

/** Has `next` take the place of `previous`, which it destroys. */
export function handOver(
  previous: Runtime,
  next: Runtime,
  program: Program | undefined,
  work: ReadonlyMap<string, WorkSpace>,
  state?: RuntimeState,
): void {
  next.capacity = previous.capacity;
  next.onUpdate = previous.onUpdate;
  if (program) next.configure(program.columns, program.tables, work);
  if (state) {
    next.load(state.snapshot, previous.control);
    for (const [name, words] of state.tables) if (work.has(name)) next.writeTable(name, words);
  } else next.clear(previous.control[NEXT_ID]);
  previous.destroy();
}
