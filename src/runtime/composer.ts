import { Program, structureOf, traitsOf } from './program.ts';
import type { Roster } from './roster.ts';
import type { Box } from './trace/resources.ts';
import type { Features, PartFailure } from './trace/tracer.ts';

/** Keeps a system's program, and traces it again only when its structure has changed. */
export class Composer {
  /** The parts that the program leaves out. */
  failures: PartFailure[] = [];
  #program?: Program;
  #structure = '';

  compose(roster: Roster, features: Features, box: Box): Program {
    const parts = roster.all.filter((part) => part.module && (!part.parent || part.parent.module));
    const structure = (): string =>
      parts.map((part) => [structureOf(part), roster.ordinals.get(part)]) + traitsOf(features);
    if (this.#program && structure() === this.#structure) return this.#program;
    this.failures = [];
    this.#program = Program.build(parts, features, box, roster.ordinals, (failure) => this.failures.push(failure));
    // Tracing may add to it.
    this.#structure = structure();
    return this.#program;
  }
}
