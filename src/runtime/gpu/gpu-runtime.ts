import type { Kernel } from '../../kernel/kernel.ts';
import type { TableData } from '../../kernel/table.ts';
import { ALIVE, CONTROL_WORDS, FIRST_SLOT, MARKS, NEXT_ID, USED } from '../../program/control.ts';
import type { Program } from '../../program/program.ts';
import type { Box } from '../../program/space.ts';
import { GRID, RANKS, SORTED, UNSORTED } from '../../program/tables.ts';
import {
  SWEEP_SHARE,
  slotsFor,
  type Circle,
  type Records,
  type Runtime,
  type Snapshot,
  type WorkSpace,
} from '../runtime.ts';
import { Banks, mostSlots } from './banks.ts';
import { BANKS, createStorage, shortfall, type Buffers } from './bindings.ts';
import { ComputeKernel, NO_SLOTS, workRegion, type Memory } from './compute-kernel.ts';
import { Counters } from './counters.ts';
import { GridSort } from './grid-sort.ts';
import { admit } from './housekeeping.ts';
import { isCompiling } from './precompile.ts';
import { Queue } from './queue.ts';
import { Regions } from './regions.ts';
import { PrefixSum } from './prefix-sum.ts';
import { SWEEP_REGION, Sweeper } from './sweeper.ts';

/**
 * Keeps the particles on a WebGPU device. How many births are admitted is decided there, so the host works with an
 * upper bound on the slots in use, which each reading of the counters tightens.
 */
export class GpuRuntime implements Runtime {
  readonly kind = 'gpu';
  capacity = 0;
  onUpdate?: () => void;

  readonly #buffers: Buffers;
  readonly #memory: Memory;
  readonly #prefixSum: PrefixSum;
  #sorter?: GridSort;
  /** Where marks go, while a layer is making them. */
  #output?: GPUBuffer;
  readonly #counters: Counters;
  readonly #sweeper: Sweeper;
  readonly #admit: GPUComputePipeline;
  readonly #records: Records = { count: 0, words: new Int32Array() };
  #kernels = new WeakMap<Kernel, ComputeKernel>();
  /** The births asked for by the last `admit`, and since the last `reserve`. */
  #admitted = 0;
  #newborn = 0;
  /** What was last loaded, until the device is known to have had room for it. */
  #loaded?: Snapshot;

  constructor(device: GPUDevice) {
    const lack = shortfall(device);
    if (lack) throw new RangeError(`Simulation: ${lack}.`);
    const empty = (): GPUBuffer => createStorage(device, 0);
    const buffers = (this.#buffers = {
      control: createStorage(device, CONTROL_WORDS),
      tables: empty(),
      work: empty(),
      banks: Array.from({ length: BANKS }, empty),
    });
    const queue = new Queue(device, buffers);
    const banks = new Banks(queue, buffers);
    const work = new Regions(queue, buffers, 'work');
    this.#prefixSum = new PrefixSum(queue);
    this.#memory = {
      queue,
      banks,
      work,
      workTables: new Map(),
      uploaded: new Regions(queue, buffers, 'tables'),
      tables: new Map(),
    };
    this.#sweeper = new Sweeper(queue, banks, work);
    this.#counters = new Counters(queue, buffers.control);
    this.#counters.onRead = () => this.onUpdate?.();
    this.#admit = queue.pipeline(admit());
  }

  /** Why a device can't hold a system, if it can't. */
  static refusal(device: GPUDevice, capacity: number, columns: number): string | undefined {
    const most = mostSlots(device, columns);
    return capacity > most
      ? `this GPU holds ${most} particles of ${columns} columns, which is less than the capacity`
      : undefined;
  }

  /** Why a device can't simulate at all, if it can't. */
  static readonly shortfall = shortfall;

  /**
   * Called once, if the device can't go on: a kernel didn't compile, or memory or a limit ran out. The particles can
   * still be read. `bySize`: a smaller capacity may work. Without a listener, the next step throws.
   */
  set onFailure(listener: (message: string, bySize: boolean) => void) {
    this.#memory.queue.onFailure = listener;
  }

  get control(): Int32Array {
    return this.#counters.values;
  }

  get now(): number {
    return this.#counters.now;
  }

  get known(): number {
    return this.#counters.known;
  }

  get bound(): number {
    return this.#counters.bound;
  }

  get allocatedBytes(): number {
    const { control, tables, work } = this.#buffers;
    return this.#memory.banks.bytes + control.size + tables.size + work.size;
  }

  configure(
    columns: readonly string[],
    tables: ReadonlyMap<string, TableData>,
    workTables: ReadonlyMap<string, WorkSpace>,
  ): void {
    this.#memory.workTables = workTables;
    this.#memory.work.keep((name) => workTables.has(name) || name === SWEEP_REGION);
    const { banks, uploaded } = this.#memory;
    this.#memory.tables = tables;
    uploaded.keep((name) => tables.has(name));
    if (columns.join() !== banks.columns.join()) this.#arrange(columns, banks.slots);
  }

  isCompiling(program: Program): boolean {
    return isCompiling(program, this.#memory);
  }

  reserve(count: number): void {
    const counters = this.#counters;
    const { banks } = this.#memory;
    const isTight = count > 0 && counters.bound + count > this.capacity;
    if (counters.bound > 0 && (isTight || counters.dead > counters.values[USED] * SWEEP_SHARE)) {
      this.#sweeper.sweep(counters.bound);
      counters.noteSweep();
    }
    const needed = Math.min(this.capacity, counters.bound + count);
    if (needed > banks.slots) this.#arrange(banks.columns, slotsFor(needed, this.capacity));
    this.#newborn = 0;
  }

  admit(count: number, counter = ALIVE, limit = 2 ** 31 - 1, table?: string, index = 0): void {
    const wanted = table ? workRegion(this.#memory, table).at + index : -1;
    const { queue, banks } = this.#memory;
    const at = queue.begin(7);
    queue.words[at + 4] = counter;
    queue.words[at + 5] = limit;
    queue.words[at + 6] = wanted;
    queue.words[at] = count;
    queue.words[at + 1] = this.capacity;
    queue.words[at + 2] = banks.slots;
    queue.words[at + 3] = this.#newborn ? 0 : 1;
    queue.dispatch(this.#admit, 1);
    this.#admitted = count;
    this.#newborn += count;
    this.#counters.noteBirths(count, banks.slots);
  }

  discount(births: number): void {
    this.#counters.discount(births);
  }

  run(kernel: Kernel, from?: number): void {
    const wanted = from === undefined ? Infinity : from === FIRST_SLOT ? this.#admitted : this.#newborn;
    const threads = Math.min(wanted, this.#counters.bound);
    if (this.#hasFailed() || !threads) return;
    this.#compiled(kernel).dispatch(this.#memory, threads, from, this.#output);
    this.#counters.touch();
  }

  runThreads(kernel: Kernel, threads: number): void {
    if (threads > 0 && !this.#hasFailed())
      this.#compiled(kernel).dispatch(this.#memory, threads, NO_SLOTS, this.#output);
  }

  sort(words: number, box: Box): void {
    const memory = this.#memory;
    if (!this.bound || this.#hasFailed()) return;
    // Making one region may move the others.
    const regions = [UNSORTED, SORTED, RANKS, GRID].map((name) => workRegion(memory, name));
    this.#sorter ??= new GridSort(memory.queue, this.#prefixSum);
    this.#sorter.sort(
      memory.work.buffer,
      regions.map(({ at }) => at),
      this.bound,
      words,
      box,
    );
  }

  sum(name: string, count: number): undefined {
    this.#prefixSum.sum(workRegion(this.#memory, name).at, count);
  }

  clearTable(name: string): void {
    const { at, length } = workRegion(this.#memory, name);
    this.#memory.queue.clear(this.#buffers.work, at, length);
  }

  readTable(name: string): Promise<Int32Array> {
    const { at, length } = workRegion(this.#memory, name);
    return this.#memory.queue.read(this.#buffers.work, at, length);
  }

  writeTable(name: string, words: Int32Array): void {
    const { at, length } = workRegion(this.#memory, name);
    if (length === words.length) this.#memory.queue.write(this.#buffers.work, at, words);
  }

  drawMarks(run: () => void, most: number, into?: (bytes: number) => GPUBuffer): Records {
    const { queue } = this.#memory;
    this.#records.count = most;
    if (!most) return this.#records;
    queue.clear((this.#output = into!(most * 32)), 0, most * 8);
    queue.clear(this.#buffers.control, MARKS, 1);
    run();
    this.#output = undefined;
    queue.submit();
    return this.#records;
  }

  draw(kernel: Kernel, words: number, into?: (bytes: number) => GPUBuffer): Records {
    const count = (this.#records.count = this.#hasFailed() ? 0 : this.#counters.bound);
    if (count) this.#compiled(kernel).dispatch(this.#memory, count, undefined, into!(count * words * 4));
    this.#memory.queue.submit();
    return this.#records;
  }

  clear(nextId?: number): void {
    this.#memory.work.keep((name) => name === SWEEP_REGION);
    this.#counters.set(undefined, nextId);
  }

  settle(): Promise<Int32Array> {
    return this.#counters.read();
  }

  async read(within?: Circle): Promise<Snapshot> {
    const { queue, banks } = this.#memory;
    const snapshot = queue.failure ? undefined : await this.#sweeper.read(this.#counters.bound, within);
    await queue.checked;
    if (queue.starved && this.#loaded && !within) return this.#loaded;
    return queue.failure ? banks.salvage((await this.settle())[USED], within) : snapshot!;
  }

  load(snapshot: Snapshot, control: Int32Array): void {
    const { count, columns } = snapshot;
    const { queue, banks } = this.#memory;
    if (count > banks.slots) this.#arrange(banks.columns, slotsFor(count, this.capacity));
    this.#loaded = snapshot;
    void queue.checked.then(() => {
      if (!queue.starved && this.#loaded === snapshot) this.#loaded = undefined;
    });
    for (const [name, bits] of columns) {
      if (count <= banks.slots && banks.columns.includes(name))
        queue.write(this.#buffers.banks[banks.bankOf(name)], banks.baseOf(name), bits);
    }
    this.#counters.set(control.with(USED, count), control[NEXT_ID]);
  }

  destroy(): void {
    this.#counters.destroy();
    this.#memory.banks.destroy();
    this.#memory.queue.destroy();
  }

  #hasFailed(): boolean {
    const { failure, onFailure } = this.#memory.queue;
    if (failure && !onFailure) throw new Error(`Simulation: ${failure}. Use the CPU.`);
    return !!failure;
  }

  #compiled(kernel: Kernel): ComputeKernel {
    let compiled = this.#kernels.get(kernel);
    if (!compiled) this.#kernels.set(kernel, (compiled = new ComputeKernel(kernel, this.#memory)));
    return compiled;
  }

  #arrange(columns: readonly string[], slots: number): void {
    const { banks } = this.#memory;
    const places = (): string => banks.columns.map((name) => name + banks.bankOf(name)).join();
    const before = places();
    banks.arrange(columns, slots, this.#counters.bound);
    if (places() !== before) this.#kernels = new WeakMap();
  }
}
