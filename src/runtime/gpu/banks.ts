import { BANKS, createStorage, type Buffers } from './bindings.ts';
import type { Queue } from './queue.ts';

const wordsPerBank = ({ limits }: GPUDevice): number =>
  Math.min(limits.maxStorageBufferBindingSize, limits.maxBufferSize) / 4;

/** The most particles that a device can hold, with this many columns. */
export const mostSlots = (device: GPUDevice, columns: number): number =>
  Math.floor(wordsPerBank(device) / Math.ceil(columns / BANKS));

export type Layout = Pick<Banks, 'columns' | 'perBank'>;

export const bankOf = ({ columns, perBank }: Layout, column: string): number =>
  Math.floor(columns.indexOf(column) / perBank);

/** The columns, end to end in as few buffers as the size of a binding allows. */
export class Banks {
  columns: readonly string[] = [];
  slots = 0;
  /** Columns in each bank but the last. */
  perBank = 1;
  readonly #queue: Queue;
  readonly #buffers: Buffers;
  #spares: GPUBuffer[] = [];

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
    if (slots > mostSlots(queue.device, columns.length)) {
      throw new RangeError(
        `The GPU can't hold ${slots} particles of ${columns.length} columns: lower the capacity, or use runtime="cpu".`,
      );
    }
    const old = this.#buffers.banks;
    const sources = new Map(this.columns.map((name) => [name, [old[this.bankOf(name)], this.baseOf(name)] as const]));
    this.columns = columns;
    this.slots = slots;
    this.perBank = Math.min(2 ** 16, Math.floor(wordsPerBank(queue.device) / (slots || 1)));
    const banks = (this.#buffers.banks = old.map((_, bank) =>
      createStorage(queue.device, this.columnsIn(bank).length * slots),
    ));
    for (const name of columns) {
      const source = sources.get(name);
      if (source) queue.copy(...source, banks[this.bankOf(name)], this.baseOf(name), used);
    }
    queue.rebind(...old, ...this.#spares.splice(0));
  }

  /** Has `fill` write a bank's next contents into a buffer of the same size, which then takes its place. */
  replace(bank: number, fill: (spare: GPUBuffer) => void): void {
    const { banks } = this.#buffers;
    const spare = this.#spares[bank] ?? createStorage(this.#queue.device, banks[bank].size / 4);
    fill(spare);
    this.#spares[bank] = banks[bank];
    banks[bank] = spare;
    this.#queue.rebind();
  }

  destroy(): void {
    this.#queue.rebind(...this.#spares.splice(0));
  }
}
