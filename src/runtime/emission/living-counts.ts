import { BY_BATCH, BY_EMITTER, GROUP_SLOTS } from '../../program/control.ts';
import type { Runtime } from '../runtime.ts';
import { BirthBound } from './birth-bound.ts';

/** Knows which emitters and `emit()` calls still have particles alive, though a runtime's counters may lag. */
export class LivingCounts {
  readonly #runtime: () => Runtime;
  /** The moment of each counter's last birth. */
  readonly #lastBirth = new Float64Array(BY_BATCH + GROUP_SLOTS);
  /** By counter, for those that have been asked about. */
  readonly #bounds = new Map<number, BirthBound>();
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
    this.#bounds.clear();
  }

  /** For an emitter's counter. */
  boundOf(index: number): BirthBound {
    if (!this.#bounds.has(index))
      this.#bounds.set(index, new BirthBound(this.#runtime(), index, this.#lastBirth[index]));
    return this.#bounds.get(index)!;
  }

  /** `each` and `parents` are for births of which a parent has only one lot. */
  noteBirths(index: number, count = 0, each?: number, parents?: number): void {
    this.#lastBirth[index] = this.#runtime().now;
    if (count) this.#bounds.get(index)?.note(count, each, parents);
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
