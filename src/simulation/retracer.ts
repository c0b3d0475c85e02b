import type { Part } from '../modules/base/part.ts';
import { Binding, type BoundSystem } from '../trace/binding.ts';
import { Trace, structureOf, traitsOf } from '../trace/trace.ts';
import type { Features, PartFailure } from '../trace/tracer.ts';
import type { PartList } from './part-list.ts';

/** Gives a binding to a trace that other systems use too, where these parts can have one. */
export type TraceSharer = (
  parts: readonly Part[],
  partList: PartList,
  features: Features,
  system: BoundSystem,
) => Binding | undefined;

/** How far a part reaches: into the step alone, into other kernels too, or to the host, which must act when it comes or goes. */
function reachOf({ element, module }: Part): 'step' | 'kernels' | 'host' {
  if (!['force-field', 'particle-behavior', 'particle-boundary', 'particle-obstacle'].includes(element)) return 'host';
  return module!.columns || module!.spawn || module!.appearance || module!.hear ? 'kernels' : 'step';
}

/** Whether a trace can run on while the next compiles: it reads its parts' values, so each must have kept its structure. */
export function canStandIn(running: Trace, next: Trace): boolean {
  const isIn = (trace: Trace) => (part: Part) => trace.structures.has(part) || reachOf(part) !== 'host';
  return (
    running.traits === next.traits &&
    running.parts.every((part) => running.structures.get(part) === structureOf(part)) &&
    running.parts.every(isIn(next)) &&
    next.parts.every(isIn(running))
  );
}

/** Traces a system's parts again only when their structure has changed, and then no more of them than it must. */
export class Retracer {
  /** The parts that the trace leaves out. */
  failures: PartFailure[] = [];
  share?: TraceSharer;
  #binding?: Binding;
  #shared = false;
  #structure = '';

  bind(partList: PartList, features: Features, system: BoundSystem): Binding {
    const parts = partList.all.filter((part) => part.module && (!part.parent || part.parent.module));
    const structure = (among: Part[]): string =>
      among.map((part) => [structureOf(part), partList.ordinals.get(part)]) + traitsOf(features);
    const last = this.#binding;
    if (last && structure(parts) === this.#structure) return last;
    const isOld = (part: Part): boolean => last!.trace.structures.has(part) || reachOf(part) !== 'step';
    const grows = last && !this.#shared && !this.failures.length && structure(parts.filter(isOld)) === this.#structure;
    this.failures = [];
    const extended = grows ? last.trace.extend(parts) : undefined;
    const shared = extended ? undefined : this.share?.(parts, partList, features, system);
    const build = (): Trace =>
      Trace.build(parts, features, system.box, partList.ordinals, (failure) => this.failures.push(failure));
    this.#shared = !!shared;
    this.#binding =
      shared ?? (extended ? new Binding(extended, system, undefined, last) : new Binding(build(), system));
    // Tracing may add to it.
    this.#structure = structure(parts);
    return this.#binding;
  }
}
