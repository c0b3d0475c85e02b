import type { Kernel } from '../kernel/kernel.ts';
import type { TableData } from '../kernel/table.ts';
import type { FIRST_NEWBORN, FIRST_SLOT } from '../program/control.ts';
import type { Program } from '../program/program.ts';
import type { Box } from '../program/space.ts';

// TypeScript 5 has no WebGPU types, and those of `@webgpu/types` clash with the ones that later versions have. These
// merge with either, and let our declarations name a device and a buffer where there are none.
declare global {
  interface GPUDevice {
    label: string;
  }
  interface GPUBuffer {
    label: string;
  }
}

/** Living particles in the order of their ids: the bits of each column. */
export interface Snapshot {
  readonly count: number;
  /** Whether more matched than were asked for. */
  readonly truncated?: boolean;
  readonly columns: ReadonlyMap<string, Int32Array>;
}

export interface Circle {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  /** The most particles to read. */
  readonly most: number;
}

/** The room for a work table. */
export interface WorkSpace {
  readonly words: (slots: number) => number;
  /** Whether its numbers matter from one step to the next. */
  readonly kept?: boolean;
}

/** Past the first, room for records comes in whole blocks of this many words: a row of the texture that carries them on WebGL. */
export const RECORD_BLOCK = 8192;

/** What a drawing kernel wrote, good until the runtime is next used. */
export interface Records {
  /** No fewer than the slots in use. */
  count: number;
  words: Int32Array;
}

/** Holds a system's particles and runs kernels on them. Work takes effect in the order in which it is asked for. */
export interface Runtime {
  readonly kind: 'cpu' | 'gpu';
  /** The counters, as they stood at the moment `known`. */
  readonly control: Int32Array;
  /** Moments are numbered. `now` is the one at which all that has been asked for so far is done. */
  readonly now: number;
  readonly known: number;
  /** No fewer than the slots in use. */
  readonly bound: number;
  readonly allocatedBytes: number;
  capacity: number;
  /** Called when `known` has moved on by itself. */
  onUpdate?: () => void;

  /** Columns that are new start as zeros, and those that are not named are dropped. */
  configure(
    columns: readonly string[],
    tables: ReadonlyMap<string, TableData>,
    work: ReadonlyMap<string, WorkSpace>,
  ): void;
  /** Where compiling takes time: starts on a program's kernels, and says whether it is still at work. */
  isCompiling?(program: Program): boolean;
  /** Makes room for up to `count` births, and sweeps away the dead where that pays. */
  reserve(count: number): void;
  /** Gives slots and ids to as many of `count` reserved births as the capacity allows, and as keep the
   * counter at `counter` within `limit`. With `table`, the births that are wanted are its entry at `index`, and `count` only bounds them. */
  admit(count: number, counter?: number, limit?: number, table?: string, index?: number): void;
  /** Where `known` lags: says that this many of the births asked for since then can't have happened. */
  discount?(births: number): void;
  /** Runs on the slots in use: all of them, or from the one that a counter names. */
  run(kernel: Kernel, from?: typeof FIRST_SLOT | typeof FIRST_NEWBORN): void;
  /** Runs a kernel that loads no column, on this many threads. */
  runThreads(kernel: Kernel, threads: number): void;
  /** As `PassList.sort`. Rows of cells are made to span the box. */
  sort(words: number, box: Box): void;
  /** Turns a table's first `count` into the sums of those before each, with the total after them. Gives that, if the host can know it. */
  sum(name: string, count: number): number | undefined;
  clearTable(name: string): void;
  /** Where it can be had with no wait: the table itself, good until the runtime is next used. */
  peekTable?(name: string): Int32Array;
  readTable(name: string): Promise<Int32Array>;
  /** Does nothing unless the length is the table's. */
  writeTable(name: string, words: Int32Array): void;
  /** Has `run` make up to `most` marks of eight words. Where the count isn't known, records past the last are zeros. */
  drawMarks(run: () => void, most: number, into?: (bytes: number) => GPUBuffer): Records;
  /** A GPU runtime writes its records to the buffer that `into` gives, and not to `words`. */
  draw(kernel: Kernel, words: number, into?: (bytes: number) => GPUBuffer): Records;
  /** Removes every particle. Ids go on from `nextId`, where that is given. */
  clear(nextId?: number): void;
  /** Resolves, once `control` shows all that has been asked for, to the counters as they stood at this call. */
  settle(): Promise<Int32Array>;
  read(within?: Circle): Promise<Snapshot>;
  /** Takes over the particles and the counters of another runtime. */
  load(snapshot: Snapshot, control: Int32Array): void;
  destroy(): void;
}

/** The dead are left in their slots until they are this share of all, which spreads the cost of sweeping. */
export const SWEEP_SHARE = 1 / 8;

/** Storage doubles, so that growing costs a constant time a particle. */
export function slotsFor(needed: number, capacity: number): number {
  return Math.max(needed, Math.min(capacity, Math.max(64, 2 ** Math.ceil(Math.log2(needed)))));
}

/** The narrowest cell of the neighbour grid, in px. */
export const LEAST_CELL = 0.5;

/** A cell is as high as the reach. Where the table has room it is narrower, by up to this, so fewer are looked at in vain. */
export const MOST_SLICES = 4;

/** The cells of the neighbour grid: a power of two, and about one a particle. */
export const cellsFor = (count: number): number => Math.max(1024, 2 ** Math.ceil(Math.log2(count)));

/** The words that a table needs for its first `count` to be turned into running sums on a GPU. */
export const roomToSum = (count: number): number => count + Math.ceil(count / 64) + 4;
