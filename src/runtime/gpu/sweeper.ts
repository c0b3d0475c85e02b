import type { Circle, Snapshot } from '../runtime.ts';
import type { Banks } from './banks.ts';
import { BANKS, WORKGROUP, createStorage } from './bindings.ts';
import { CHUNK, gather, select, sum } from './housekeeping.ts';
import type { Queue } from './queue.ts';
import type { Regions } from './regions.ts';

export const SWEEP_REGION = 'sweep';

/** Picks out the living in the order of their slots: to close the gaps that the dead leave, or to read them back. */
export class Sweeper {
  readonly #queue: Queue;
  readonly #banks: Banks;
  readonly #work: Regions;
  /** Made at the start, so that one that fails is known of before the particles depend on it. */
  readonly #pipelines: {
    count: GPUComputePipeline;
    sum: GPUComputePipeline;
    list: GPUComputePipeline;
    gather: GPUComputePipeline[];
  };
  /** Where the last selection's total and list are in the work buffer. */
  #total = 0;
  #list = 0;

  constructor(queue: Queue, banks: Banks, work: Regions) {
    this.#queue = queue;
    this.#banks = banks;
    this.#work = work;
    this.#pipelines = {
      count: queue.pipeline(select(false)),
      sum: queue.pipeline(sum()),
      list: queue.pipeline(select(true)),
      gather: [queue.pipeline(gather(0))],
    };
  }

  /** `bound` is no fewer than the slots in use. */
  sweep(bound: number): void {
    const banks = this.#banks;
    this.#queue.apart(() => {
      this.#select(bound);
      for (let bank = 0; bank < BANKS && banks.columnsIn(bank).length && !this.#queue.failure; bank++) {
        banks.replace(bank, (spare) => this.#gather(bank, bound, spare, banks.slots, true));
      }
    });
  }

  /** Reads back how many match, and then only those. */
  async read(bound: number, within?: Circle): Promise<Snapshot> {
    const queue = this.#queue;
    const groups = Array.from({ length: BANKS }, (_, bank) => this.#banks.columnsIn(bank)).filter(
      (names) => names.length,
    );
    const columns = new Map(groups.flat().map((name): [string, Int32Array] => [name, new Int32Array()]));
    if (!bound) return { count: 0, columns };
    const copies = groups.map((names) => createStorage(queue.device, names.length * bound));
    try {
      this.#select(bound, within);
      copies.forEach((copy, bank) => this.#gather(bank, bound, copy, bound, false));
      const [matches] = await queue.read(this.#work.buffer, this.#total, 1);
      const count = Math.min(matches, within?.most ?? Infinity);
      const reads = groups.flatMap((names, bank) =>
        names.map(async (name, i) => columns.set(name, await queue.read(copies[bank], i * bound, count))),
      );
      await Promise.all(reads);
      return { count, columns, truncated: count < matches };
    } finally {
      for (const copy of copies) copy.destroy();
    }
  }

  #select(bound: number, within?: Circle): void {
    const queue = this.#queue;
    const banks = this.#banks;
    const pipelines = this.#pipelines;
    const mostChunks = Math.ceil(banks.slots / CHUNK);
    const sums = this.#work.get(SWEEP_REGION, mostChunks + 1 + banks.slots).at;
    const chunks = Math.ceil(bound / CHUNK);
    this.#total = sums + chunks;
    this.#list = sums + mostChunks + 1;

    const choose = (pipeline: GPUComputePipeline): void => {
      const at = queue.begin(9);
      queue.words.set([sums, this.#list, chunks, banks.baseOf('tag'), banks.baseOf('x'), banks.baseOf('y')], at);
      queue.floats.set(within ? [within.x, within.y, within.radius ** 2] : [0, 0, -1], at + 6);
      queue.dispatch(pipeline, chunks);
    };
    choose(pipelines.count);
    queue.words.set([sums, chunks], queue.begin(2));
    queue.dispatch(pipelines.sum, WORKGROUP);
    choose(pipelines.list);
  }

  #gather(bank: number, bound: number, into: GPUBuffer, stride: number, commits: boolean): void {
    const queue = this.#queue;
    const banks = this.#banks;
    queue.words.set(
      [this.#total, this.#list, banks.columnsIn(bank).length, banks.slots, stride, +commits],
      queue.begin(6),
    );
    queue.dispatch((this.#pipelines.gather[bank] ??= queue.pipeline(gather(bank))), bound, into);
  }
}
