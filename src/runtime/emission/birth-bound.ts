import type { Runtime } from '../runtime.ts';

interface Births {
  readonly moment: number;
  readonly count: number;
  /** Where each parent emits only once: the most that one does, and the most parents since the last reading. */
  readonly each: number;
  readonly parents: number;
}

/** Bounds the particles of one emitter, on a runtime whose counters lag, by the births that they don't show yet. */
export class BirthBound {
  readonly #runtime: Runtime;
  readonly #counter: number;
  readonly #unread: Births[] = [];

  /** `moment` is that of its last birth so far. */
  constructor(runtime: Runtime, counter: number, moment: number) {
    this.#runtime = runtime;
    this.#counter = counter;
    this.#unread.push({ moment, count: runtime.bound, each: Infinity, parents: 1 });
  }

  /** No fewer than have been alive since the counters were read. */
  get most(): number {
    return this.#runtime.control[this.#counter] + this.#asked - this.spare;
  }

  /** How many of the births that were asked for can't have happened, since each step asked for those of the same parents. */
  get spare(): number {
    const asked = this.#asked;
    if (!asked) return 0;
    const each = this.#unread.reduce((most, births) => Math.max(most, births.each), 0);
    return Math.max(0, asked - each * this.#unread.at(-1)!.parents);
  }

  note(count: number, each = Infinity, parents = 1): void {
    this.#forget();
    this.#unread.push({ moment: this.#runtime.now, count, each, parents });
  }

  get #asked(): number {
    this.#forget();
    return this.#unread.reduce((sum, { count }) => sum + count, 0);
  }

  #forget(): void {
    while (this.#unread.length && this.#unread[0].moment <= this.#runtime.known) this.#unread.shift();
  }
}
