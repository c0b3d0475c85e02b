import { NEXT_ID } from './control.ts';
import type { Program } from './program.ts';
import type { Runtime, Snapshot } from './runtime.ts';

/** All of a runtime's state that matters from one step to the next. */
export interface Cargo {
  readonly snapshot: Snapshot;
  readonly tables: readonly (readonly [string, Int32Array])[];
}

/** Reads again if the particles changed while they were read. Undefined if they can't be. */
export async function readCargo(runtime: Runtime, program: () => Program | undefined): Promise<Cargo | undefined> {
  try {
    for (;;) {
      const moment = runtime.now;
      const kept = [...(program()?.resources.work ?? [])].filter(([, table]) => table.kept);
      const reads = kept.map(async ([name]) => [name, await runtime.readTable(name)] as const);
      const [snapshot, tables] = await Promise.all([runtime.read(), Promise.all(reads), runtime.settle()]);
      if (runtime.now === moment) return { snapshot, tables };
    }
  } catch {
    return undefined;
  }
}

/** Has `next` take the place of `previous`, which it destroys. */
export function handOver(previous: Runtime, next: Runtime, program?: Program, cargo?: Cargo): void {
  next.capacity = previous.capacity;
  next.onUpdate = previous.onUpdate;
  if (program) next.configure([...program.columns], program.resources.tables, program.resources.work);
  if (cargo) {
    next.load(cargo.snapshot, previous.control);
    for (const [name, words] of cargo.tables) if (program?.resources.work.has(name)) next.writeTable(name, words);
  } else next.clear(previous.control[NEXT_ID]);
  previous.destroy();
}
