import type { Part } from '../modules/part.ts';
import { ALIVE } from './control.ts';
import type { Program } from './program.ts';
import type { Simulation } from './simulation.ts';

/** Tells a simulation's listeners, once each, of what its counters have come to show. */
export class Milestones {
  /** Whether there has been something alive, or to emit, since the last completion. */
  unfinished = false;
  #crowded = false;
  #overflowed = false;
  readonly #failures = new WeakMap<Part, string>();
  readonly #simulation: Simulation;

  constructor(simulation: Simulation) {
    this.#simulation = simulation;
  }

  review(program?: Program): void {
    const simulation = this.#simulation;
    const { emission, groups, onEmitterComplete } = simulation;
    if (!this.#crowded && simulation.crowded) {
      this.#crowded = true;
      simulation.onCrowded?.();
    }
    if (!this.#overflowed && simulation.overflow && program?.offspring.length) {
      this.#overflowed = true;
      simulation.onOverflow?.();
    }
    if (program && onEmitterComplete) emission.review(program, onEmitterComplete);
    const was = this.unfinished;
    this.unfinished = groups.hasLiving(ALIVE) || emission.unfinished;
    if (was && !this.unfinished) simulation.onComplete?.();
  }

  fail(part: Part, message: string): void {
    if (this.#failures.get(part) !== message) this.#simulation.onFailure?.(part, message);
    this.#failures.set(part, message);
  }
}
