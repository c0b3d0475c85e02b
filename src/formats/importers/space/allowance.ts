import type { Config } from '../config.ts';

/** Counts the systems of a file, with those inside others, so that their number can't multiply without end. */
export class Allowance {
  #left = 48;

  admits(system: Config, depth: number): boolean {
    if (depth <= 4 && this.#left-- > 0) return true;
    system.refuse('A file may have 48 systems, and 4 levels of sub-emitters.');
    return false;
  }
}
