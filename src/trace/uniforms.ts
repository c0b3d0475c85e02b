import { read, type Float, type Int } from '../kernel/graph.ts';
import type { Table } from '../kernel/table.ts';
import { UNIFORMS } from '../program/uniforms.ts';

export const uniformInt = (slot: number): Int => read(UNIFORMS, slot);
export const uniform = (slot: number): Float => uniformInt(slot).asFloat();

type Writer = (numbers: Float32Array, at: number) => void;

/** Where each value of a table stands, and how it is worked out from the parameters. */
export class TableLayout {
  /** The words in use. */
  length: number;
  readonly #slots = new Map<string, number>();
  readonly #writers: { write: Writer; at: number }[] = [];

  /** `fixed`: the words at its start that are written by other means. */
  constructor(fixed: number) {
    this.length = fixed;
  }

  /** Gives the first of `count` slots, the same for each use of a key. */
  bind(key: string, count: number, write: Writer): number {
    let at = this.#slots.get(key);
    if (at === undefined) {
      at = this.length;
      this.length += count;
      this.#slots.set(key, at);
      this.#writers.push({ write, at });
    }
    return at;
  }

  /** Writes every value, from the word `start` on. */
  write(numbers: Float32Array, start = 0): void {
    for (let i = 0; i < this.#writers.length; i++) this.#writers[i].write(numbers, start + this.#writers[i].at);
  }

  fill(table: Table): void {
    table.reserve(this.length);
    this.write(table.f32);
    if (this.#writers.length) table.version++;
  }
}
