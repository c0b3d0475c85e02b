import type { Program, SubEmitter } from '../program/program.ts';
import { sizeAt } from '../program/size.ts';
import { GRID, GRID_STARTS, PARENT_WORDS, RANKS, SORTED, UNSORTED } from '../program/tables.ts';
import { cellsFor, roomToSum, type WorkSpace } from './runtime.ts';

/** The slots that a sub-emitter's tables have room for. It doesn't follow the storage, which may grow while they are in use. */
export const parentRoom = new WeakMap<SubEmitter, number>();

/** The room for a program's work tables: its modules', and those of sorting and of sub-emitters. */
export function workSpaceOf({ work, sortedWords, subEmitters }: Program): Map<string, WorkSpace> {
  const space = new Map<string, WorkSpace>();
  for (const [name, { size, kept }] of work) space.set(name, { kept, words: (slots) => sizeAt(size, slots) });
  if (sortedWords) {
    for (const name of [UNSORTED, SORTED]) space.set(name, { words: (slots) => slots * sortedWords });
    space.set(RANKS, { words: (slots) => slots });
    space.set(GRID, { words: (slots) => GRID_STARTS + roomToSum(cellsFor(slots) + 1) });
  }
  for (const subEmitter of subEmitters) {
    space.set(subEmitter.counts, { words: () => roomToSum(parentRoom.get(subEmitter) ?? 0) });
    space.set(subEmitter.parents, { words: () => (parentRoom.get(subEmitter) ?? 0) * PARENT_WORDS });
  }
  return space;
}
