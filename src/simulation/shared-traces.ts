import { RecentCache } from '../kernel/recent-cache.ts';
import type { Module } from '../modules/base/module.ts';
import type { Part } from '../modules/base/part.ts';
import { Binding } from '../trace/binding.ts';
import { Trace } from '../trace/trace.ts';
import type { Features } from '../trace/tracer.ts';
import type { TraceSharer } from './retracer.ts';

/** Null for parts whose modules keep state of their own, or fail. */
const traces = new RecentCache<Trace | null>(64);
const moduleNumbers = new WeakMap<Module, number>();
let modules = 0;

function numberOf(module: Module): number {
  if (!moduleNumbers.has(module)) moduleNumbers.set(module, modules++);
  return moduleNumbers.get(module)!;
}

/** Traces copies of the parts, which nothing edits later. */
function traceCopies(parts: readonly Part[], ordinals: ReadonlyMap<Part, number>, features: Features): Trace | null {
  const copies = parts.map((part) => Object.assign(part.freeze(), { turns: part.turns }));
  copies.forEach((copy, i) => {
    copy.parent = copies[parts.indexOf(parts[i].parent!)];
    copy.holder = copies[parts.indexOf(parts[i].holder!)];
  });
  const numbered = new Map(copies.map((copy, i) => [copy, ordinals.get(parts[i])!]));
  const own = { ...features, owned: new Set(features.owned) };
  const trace = Trace.build(copies, own, { width: 1, height: 1 }, numbered, () => {});
  return trace.resources.shareable && trace.parts.length === parts.length ? trace : null;
}

/** Lets the many small systems of a game trace an effect once between them. */
export const shareTrace: TraceSharer = (parts, { ordinals }, features, system) => {
  if (parts.some((part) => part.perCopy || part.shader || part.objects.size)) return undefined;
  const { owned, strays, pins, depth } = features;
  let key = [...owned, strays, pins, depth].join();
  for (const part of parts) {
    const places = [parts.indexOf(part.parent!), parts.indexOf(part.holder!), ordinals.get(part)];
    key += `|${numberOf(part.module!)} ${places} ${part.turns} ${part.signature}`;
  }
  const trace = traces.get(key, () => traceCopies(parts, ordinals, features));
  if (!trace) return undefined;
  for (const trait of trace.features.owned) owned.add(trait);
  trace.parts.forEach((traced, i) => traced.asked.forEach((name) => parts[i].traceIsSet(name)));
  return new Binding(trace, system, new Map(trace.parts.map((traced, i) => [traced, parts[i]])));
};
