import { interpret } from '../../kernel/interpreter.ts';
import type { Kernel } from '../../kernel/kernel.ts';
import type { TableData } from '../../kernel/table.ts';
import * as C from '../../program/control.ts';
import type { Box } from '../../program/space.ts';
import { GRID, RANKS, SORTED, UNSORTED, RECORDS } from '../../program/tables.ts';
import { DEAD } from '../../program/tag.ts';
import {
  RECORD_BLOCK,
  SWEEP_SHARE,
  slotsFor,
  type Circle,
  type Records,
  type Runtime,
  type Snapshot,
  type WorkSpace,
} from '../runtime.ts';
import { compile, wasmIsAllowed } from './compile.ts';
import { sortIntoCells } from './grid-sort.ts';
import { Heap, type Block } from './heap.ts';

export type CpuBackend = 'wasm' | 'interpreter';

const ARGUMENTS = 'arguments';
/** From this many particles on, a kernel is worth the longer code that runs faster. */
const LONG_RUN = 4096;

/** A kernel's blocks, in the order of its bindings, and the names of those that may need filling or resizing. */
interface Bound {
  readonly blocks: readonly Block[];
  readonly tables: readonly string[];
  readonly work: readonly string[];
}

export class CpuRuntime implements Runtime {
  readonly kind = 'cpu';
  now = 0;
  readonly backend: CpuBackend;
  capacity = 0;

  readonly #heap = Heap.shared;
  /** Columns, copies of tables, and working space, by name. */
  readonly #blocks = new Map<string, Block>();
  /** What each kernel binds, until a block is next made or freed. */
  #bound?: WeakMap<Kernel, Bound>;
  readonly #views: Int32Array[] = [];
  readonly #records: Records = { count: 0, words: new Int32Array() };
  #control: Pick<Block, 'i32'> = this.#block(C.CONTROL, C.CONTROL_WORDS);
  #columns: readonly string[] = [];
  #tables: ReadonlyMap<string, TableData> = new Map();
  #work: ReadonlyMap<string, WorkSpace> = new Map();
  #slots = 0;

  constructor(backend: CpuBackend = 'wasm') {
    this.backend = backend === 'wasm' && wasmIsAllowed() ? 'wasm' : 'interpreter';
  }

  get control(): Int32Array {
    return this.#control.i32;
  }

  get bound(): number {
    return this.control[C.USED];
  }

  get known(): number {
    return this.now;
  }

  get allocatedBytes(): number {
    return [...this.#blocks.values()].reduce((sum, block) => sum + block.length * 4, 0);
  }

  configure(
    columns: readonly string[],
    tables: ReadonlyMap<string, TableData>,
    work: ReadonlyMap<string, WorkSpace>,
  ): void {
    for (const name of [...this.#columns, ...this.#tables.keys(), ...this.#work.keys()]) {
      if (!columns.includes(name) && !tables.has(name) && !work.has(name)) this.#free(name);
    }
    this.#work = work;
    this.#bound = undefined;
    this.#columns = columns;
    this.#tables = tables;
    for (const name of columns) this.#block(name, this.#slots);
  }

  reserve(count: number): void {
    const used = this.control[C.USED];
    const dead = used - this.control[C.ALIVE];
    if (dead > 0 && (dead > used * SWEEP_SHARE || used + count > this.capacity)) this.#sweep();
    this.#grow(Math.min(this.capacity, this.control[C.USED] + count));
    this.control[C.FIRST_NEWBORN] = this.control[C.USED];
  }

  admit(most: number, counter = 0, limit = Infinity, table?: string, index = 0): void {
    const asked = table ? this.#workBlock(table).i32[index] : most;
    const { control } = this;
    // Births that an emitter's own limit holds back are no overflow.
    const count = Math.max(0, Math.min(asked, limit - control[counter]));
    const admitted = Math.max(
      0,
      Math.min(count, most, this.capacity - control[C.ALIVE], this.#slots - control[C.USED]),
    );
    control[C.FIRST_SLOT] = control[C.USED];
    control[C.FIRST_ID] = control[C.NEXT_ID];
    control[C.USED] += admitted;
    control[C.NEXT_ID] += admitted;
    control[C.OVERFLOW] = Math.min(C.MAX_OVERFLOW, control[C.OVERFLOW] + count - admitted);
  }

  run(kernel: Kernel, from?: number): void {
    this.#run(kernel, from === undefined ? 0 : this.control[from], this.control[C.USED]);
  }

  runThreads(kernel: Kernel, threads: number): void {
    this.#run(kernel, 0, threads);
  }

  sort(words: number, box: Box): void {
    const unsorted = this.#workBlock(UNSORTED).at;
    const sorted = this.#workBlock(SORTED).at;
    const ranks = this.#workBlock(RANKS).at;
    const grid = this.#workBlock(GRID).at;
    sortIntoCells(this.#heap.i32, this.#heap.f32, unsorted, sorted, ranks, grid, this.bound, words, box);
  }

  sum(name: string, count: number): number {
    const words = this.#workBlock(name).i32;
    let total = 0;
    for (let i = 0; i < count; i++) {
      const next = Math.min(total + words[i], 2 ** 30);
      words[i] = total;
      total = next;
    }
    return (words[count] = total);
  }

  clearTable(name: string): void {
    this.#workBlock(name).i32.fill(0);
  }

  peekTable(name: string): Int32Array {
    return this.#workBlock(name).i32;
  }

  async readTable(name: string): Promise<Int32Array> {
    return this.#workBlock(name).i32.slice();
  }

  writeTable(name: string, words: Int32Array): void {
    const block = this.#workBlock(name);
    if (block.length === words.length) block.i32.set(words);
  }

  drawMarks(run: () => void, most: number): Records {
    const block = this.#recordBlock(most * 8);
    this.control[C.MARKS] = 0;
    run();
    this.#records.count = Math.min(most, this.control[C.MARKS]);
    this.#records.words = block.i32;
    return this.#records;
  }

  #run(kernel: Kernel, start: number, end: number): void {
    if (start >= end) return;
    this.now++;
    const { tables, work } = this.#bound?.get(kernel) ?? this.#bind(kernel);
    // Whatever allocates comes first, since it may move the heap.
    for (let i = 0; i < work.length; i++) this.#workBlock(work[i]);
    for (let i = 0; i < tables.length; i++) this.#copyTable(tables[i]);
    const addresses = this.#block(ARGUMENTS, kernel.bindings.length * 2);
    const { blocks } = this.#bound?.get(kernel) ?? this.#bind(kernel);
    if (this.backend === 'interpreter') {
      for (let i = 0; i < blocks.length; i++) this.#views[i] = blocks[i].i32;
      return interpret(kernel, this.#views, start, end);
    }
    const words = this.#heap.i32;
    for (let i = 0; i < blocks.length; i++) {
      words[addresses.at + i * 2] = blocks[i].at * 4;
      words[addresses.at + i * 2 + 1] = blocks[i].length - 1;
    }
    compile(kernel, this.#heap, end - start >= LONG_RUN)(addresses.at * 4, start, end);
  }

  #bind(kernel: Kernel): Bound {
    const { bindings } = kernel;
    const bound = {
      blocks: bindings.map((name) => this.#blocks.get(name)!),
      tables: bindings.filter((name) => this.#tables.has(name)),
      work: bindings.filter((name) => this.#work.has(name)),
    };
    this.#bound ??= new WeakMap();
    this.#bound.set(kernel, bound);
    return bound;
  }

  draw(kernel: Kernel, words: number): Records {
    const block = this.#recordBlock(this.#slots * words);
    this.run(kernel);
    this.#records.count = this.control[C.USED];
    this.#records.words = block.i32;
    return this.#records;
  }

  clear(nextId = this.control[C.NEXT_ID]): void {
    this.now++;
    for (const name of this.#work.keys()) this.#free(name);
    this.control.fill(0);
    this.control[C.NEXT_ID] = nextId;
  }

  async settle(): Promise<Int32Array> {
    return this.control.slice(0, C.BY_EMITTER);
  }

  async read(within?: Circle): Promise<Snapshot> {
    const { slots, count: matches } = this.#living(within);
    const count = Math.min(matches, within?.most ?? Infinity);
    const columns = new Map(
      this.#columns.map((name) => [name, gather(this.#blocks.get(name)!.i32, slots, count, new Int32Array(count))]),
    );
    return { count, columns, truncated: count < matches };
  }

  load({ count, columns }: Snapshot, control: Int32Array): void {
    this.#grow(count);
    for (const [name, bits] of columns) this.#blocks.get(name)?.i32.set(bits);
    this.control.set(control);
    this.control[C.USED] = count;
  }

  destroy(): void {
    for (const block of this.#blocks.values()) this.#heap.free(block);
    this.#blocks.clear();
    // Its old counters' memory may soon be another runtime's.
    this.#control = { i32: new Int32Array(C.CONTROL_WORDS) };
  }

  /** The block of that name, grown to at least `length` words. */
  #block(name: string, length: number): Block {
    const old = this.#blocks.get(name);
    if (old && old.length >= length) return old;
    const block = this.#heap.allocate(length);
    if (old) {
      block.i32.set(old.i32);
      this.#heap.free(old);
    }
    this.#blocks.set(name, block);
    this.#bound = undefined;
    return block;
  }

  #free(name: string): void {
    const block = this.#blocks.get(name);
    if (!block) return;
    this.#heap.free(block);
    this.#blocks.delete(name);
  }

  #workBlock(name: string): Block {
    const length = Math.max(1, this.#work.get(name)!.words(this.#slots));
    return this.#exactBlock(name, length);
  }

  /** The block of that name, or a new one of zeros if that has another length. */
  #exactBlock(name: string, length: number): Block {
    const block = this.#blocks.get(name);
    if (block?.length === length) return block;
    this.#free(name);
    return this.#block(name, length);
  }

  #grow(needed: number): void {
    if (needed <= this.#slots) return;
    const slots = slotsFor(needed, this.capacity);
    for (const name of this.#columns) this.#block(name, slots);
    this.#slots = slots;
  }

  #recordBlock(words: number): Block {
    return this.#block(RECORDS, words < RECORD_BLOCK ? words : Math.ceil(words / RECORD_BLOCK) * RECORD_BLOCK);
  }

  #copyTable(name: string): void {
    const table = this.#tables.get(name)!;
    const block = this.#exactBlock(name, table.i32.length);
    if (block.source === table && block.version === table.version) return;
    block.i32.set(table.i32);
    block.source = table;
    block.version = table.version;
  }

  #living(within?: Circle): { slots: Int32Array; count: number } {
    // Nothing is being drawn, so the records' space is free to use.
    const slots = this.#recordBlock(this.#slots).i32;
    const used = this.control[C.USED];
    if (!used) return { slots, count: 0 };
    const tags = this.#blocks.get('tag')!.i32;
    const { f32 } = this.#heap;
    const x = this.#blocks.get('x')!.at;
    const y = this.#blocks.get('y')!.at;
    let count = 0;
    for (let slot = 0; slot < used; slot++) {
      if (within && (f32[x + slot] - within.x) ** 2 + (f32[y + slot] - within.y) ** 2 > within.radius ** 2) continue;
      slots[count] = slot;
      count += tags[slot] & DEAD ? 0 : 1;
    }
    return { slots, count };
  }

  #sweep(): void {
    const { slots, count } = this.#living();
    for (const name of this.#columns) {
      const column = this.#blocks.get(name)!.i32;
      gather(column, slots, count, column);
    }
    this.control[C.USED] = count;
  }
}

/** `to` may be `from`, since the slots rise. */
function gather(from: Int32Array, slots: Int32Array, count: number, to: Int32Array): Int32Array {
  for (let i = 0; i < count; i++) to[i] = from[slots[i]];
  return to;
}
