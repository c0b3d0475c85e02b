import { BY_BATCH, BY_EMITTER, GROUP_SLOTS } from './control.ts';
import type { Runtime } from './runtime.ts';

/** Knows which emitters and `emit()` calls still have particles alive, though a runtime's counters may lag. */
export class Groups {
  readonly #runtime: () => Runtime;
  /** The moment of each counter's last birth. */
  readonly #lastBirth = new Float64Array(BY_BATCH + GROUP_SLOTS);
  /** The births that the counters don't show yet, for those that `mostLiving` is asked about. */
  readonly #unread = new Map<number, { births: { moment: number; count: number }[]; last: number }>();
  readonly #waiting = new Map<number, (() => void)[]>();

  constructor(runtime: () => Runtime) {
    this.#runtime = runtime;
  }

  /** Whether the counter at `index` is above 0, or may be. */
  hasLiving(index: number): boolean {
    const runtime = this.#runtime();
    return runtime.known < this.#lastBirth[index] || runtime.control[index] > 0;
  }

  readonly emitterHasLiving = (slot: number): boolean => this.hasLiving(BY_EMITTER + slot);

  /** For a new runtime, whose moments start again. */
  forgetBirths(): void {
    this.#lastBirth.fill(0);
    this.#unread.clear();
  }

  /** No fewer than were alive at the start of this step and of the last. It is for a sub-emitter's parent, once a step. */
  mostLiving(index: number): number {
    const { known, control } = this.#runtime();
    const state = this.#unread.get(index) ?? {
      births: [{ moment: this.#lastBirth[index], count: this.#runtime().bound }],
      last: 0,
    };
    this.#unread.set(index, state);
    while (state.births.length && state.births[0].moment <= known) state.births.shift();
    const most = state.births.reduce((sum, { count }) => sum + count, control[index]);
    const { last } = state;
    state.last = most;
    return Math.max(most, last);
  }

  noteBirths(index: number, count = 0): void {
    const { now, known } = this.#runtime();
    this.#lastBirth[index] = now;
    if (count && now > known) this.#unread.get(index)?.births.push({ moment: now, count });
  }

  /** Gives the slot of a batch, and calls `done` once it is empty. Calls past the last slot share that one. */
  openBatch(done: () => void): number {
    let slot = 1;
    while (slot < GROUP_SLOTS - 1 && this.#waiting.has(slot)) slot++;
    this.#waiting.set(slot, [...(this.#waiting.get(slot) ?? []), done]);
    return slot;
  }

  closeEmptyBatches(all = false): void {
    if (!this.#waiting.size) return;
    for (const [slot, callbacks] of this.#waiting) {
      if (!all && this.hasLiving(BY_BATCH + slot)) continue;
      this.#waiting.delete(slot);
      for (const done of callbacks) done();
    }
  }
}
