import type { Part } from '../modules/part.ts';
import { Program, structureOf, traitsOf } from './program.ts';
import type { Roster } from './roster.ts';
import type { Box } from './trace/resources.ts';
import type { Features, PartFailure } from './trace/tracer.ts';

const isPlainForce = ({ element, module }: Part): boolean =>
  element === 'force-field' && !module!.columns && !module!.spawn && !module!.appearance;

/** Keeps a system's program, and traces it again only when its structure has changed. */
export class Composer {
  /** The parts that the program leaves out. */
  failures: PartFailure[] = [];
  #program?: Program;
  #structure = '';

  compose(roster: Roster, features: Features, box: Box): Program {
    const parts = roster.all.filter((part) => part.module && (!part.parent || part.parent.module));
    const structure = (among: Part[]): string =>
      among.map((part) => [structureOf(part), roster.ordinals.get(part)]) + traitsOf(features);
    if (this.#program && structure(parts) === this.#structure) return this.#program;
    const gainsForces =
      !this.failures.length &&
      structure(parts.filter((part) => this.#program?.structures.has(part) || !isPlainForce(part))) === this.#structure;
    this.failures = [];
    this.#program =
      (gainsForces && this.#program!.extend(parts)) ||
      Program.build(parts, features, box, roster.ordinals, (failure) => this.failures.push(failure));
    // Tracing may add to it.
    this.#structure = structure(parts);
    return this.#program;
  }
}
