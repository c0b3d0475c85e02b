import { DEAD } from '../../program/tag.ts';
import type { Circle, Snapshot } from '../runtime.ts';
import { BANKS, WORKGROUP, createStorage, mostStorageBytes, type Buffers } from './bindings.ts';
import type { Queue } from './queue.ts';

const wordsPerBank = (device: GPUDevice): number => mostStorageBytes(device) / 4;

/** The most particles that a device can hold, with this many columns. */
export const mostSlots = (device: GPUDevice, columns: number): number =>
  Math.min(
    Math.floor(wordsPerBank(device) / Math.ceil(columns / BANKS)),
    device.limits.maxComputeWorkgroupsPerDimension * WORKGROUP,
  );

export type BankLayout = Pick<Banks, 'columns' | 'perBank'>;

export const bankOf = ({ columns, perBank }: BankLayout, column: string): number =>
  Math.floor(columns.indexOf(column) / perBank);

/** Where each column is, in words. */
type Places = ReadonlyMap<string, readonly [bank: GPUBuffer, at: number]>;

/** The columns, end to end in as few buffers as the size of a binding allows. */
export class Banks {
  columns: readonly string[] = [];
  slots = 0;
  /** Columns in each bank but the last. */
  perBank = 1;
  readonly #queue: Queue;
  readonly #buffers: Buffers;
  #spares: GPUBuffer[] = [];
  /** The banks that the particles have left, the oldest first. Each is kept until its successor is known to have memory. */
  readonly #former: { banks: GPUBuffer[]; places: Places; slots: number }[] = [];

  constructor(queue: Queue, buffers: Buffers) {
    this.#queue = queue;
    this.#buffers = buffers;
  }

  get bytes(): number {
    return [...this.#buffers.banks, ...this.#spares].reduce((sum, buffer) => sum + buffer.size, 0);
  }

  bankOf(column: string): number {
    return bankOf(this, column);
  }

  /** In words, from the start of its bank. */
  baseOf(column: string): number {
    return (this.columns.indexOf(column) % this.perBank) * this.slots;
  }

  columnsIn(bank: number): readonly string[] {
    return this.columns.slice(bank * this.perBank, (bank + 1) * this.perBank);
  }

  /** Moves to new buffers, keeping the first `used` slots of each column that stays. */
  arrange(columns: readonly string[], slots: number, used: number): void {
    const queue = this.#queue;
    if (slots > mostSlots(queue.device, columns.length))
      queue.refuse(`the GPU can't hold ${slots} particles of ${columns.length} columns`, true);
    if (queue.failure) return;
    const sources = this.#places();
    const perBank = Math.min(2 ** 16, Math.floor(wordsPerBank(queue.device) / (slots || 1)));
    const old = this.#buffers.banks;
    const sizes = old.map((_, bank) => columns.slice(bank * perBank, (bank + 1) * perBank).length * slots);
    const banks = this.#allocate(sizes, old);
    this.columns = columns;
    this.slots = slots;
    this.perBank = perBank;
    queue.apart(() => {
      for (const name of columns) {
        const source = sources.get(name);
        if (source) queue.copy(...source, banks[this.bankOf(name)], this.baseOf(name), used);
      }
    });
    this.#buffers.banks = banks;
    queue.rebind(...this.#spares.splice(0));
  }

  /** Has `fill` write a bank's next contents into a buffer of the same size, which then takes its place. */
  replace(bank: number, fill: (spare: GPUBuffer) => void): void {
    const { banks } = this.#buffers;
    const spare = this.#spares[bank] ?? this.#allocate([banks[bank].size / 4], [])[0];
    fill(spare);
    this.#spares[bank] = banks[bank];
    banks[bank] = spare;
    this.#queue.rebind();
  }

  /** Reads the living by copies alone, for a device that runs no more kernels. */
  async salvage(used: number, within?: Circle): Promise<Snapshot> {
    const { places, slots } = this.#former[0] ?? { places: this.#places(), slots: this.slots };
    const length = Math.min(used, slots);
    const reads = [...places].map(async ([name, place]) => [name, await this.#queue.read(...place, length)] as const);
    const all = new Map(await Promise.all(reads));
    const [x, y] = ['x', 'y'].map((name) => new Float32Array((all.get(name) ?? new Int32Array()).buffer));
    const isWanted = (slot: number): boolean =>
      !(all.get('tag')![slot] & DEAD) &&
      (!within || Math.hypot(x[slot] - within.x, y[slot] - within.y) <= within.radius);
    const matches = Int32Array.from({ length }, (_, slot) => slot).filter(isWanted);
    const chosen = matches.subarray(0, within?.most);
    const columns = new Map([...all].map(([name, words]) => [name, chosen.map((slot) => words[slot])]));
    return { count: chosen.length, columns, truncated: chosen.length < matches.length };
  }

  destroy(): void {
    this.#queue.rebind(...this.#spares.splice(0), ...this.#former.splice(0).flatMap(({ banks }) => banks));
  }

  #places(): Places {
    return new Map(this.columns.map((name) => [name, [this.#buffers.banks[this.bankOf(name)], this.baseOf(name)]]));
  }

  /** Buffers of so many words for the particles to move to. `leaving` are destroyed once those are known to be good. */
  #allocate(sizes: number[], leaving: GPUBuffer[]): GPUBuffer[] {
    const queue = this.#queue;
    this.#former.push({ banks: leaving, places: this.#places(), slots: this.slots });
    const release = (): void => {
      // Copies out of banks that had no memory brought nothing.
      if (!queue.starved) for (const bank of this.#former.shift()?.banks ?? []) bank.destroy();
    };
    return queue.allocate('the particles', () => sizes.map((words) => createStorage(queue.device, words)), release);
  }
}
