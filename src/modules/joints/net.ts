import { int, read, scatter, slotIndex, type Bool, type Float, type Int } from '../../kernel/graph.ts';
import { createKernel, keep } from '../../kernel/kernel.ts';
import type { Machinery } from '../base/machinery.ts';
import type { PartState } from '../base/part-state.ts';
import type { Particle } from '../base/particle.ts';

export const JOINTS = 'particle-joints';

/** How much there is of a net. Each joined particle is a node. */
export interface Extent {
  readonly nodes: number;
  readonly joints: number;
}

export interface Joint {
  /** The nodes at its ends. */
  readonly a: Int;
  readonly b: Int;
  /** Whether it is unbroken, and both its particles live. */
  readonly holds: Bool;
  /** Negative until it has been measured. */
  readonly length: Float;
}

/** The joints of one element, as kernels see them. */
export interface Net {
  readonly extent: Extent;
  /** The particle's node, or -1. */
  nodeOf(p: Particle): Int;
  /** `occupant` gives 1 more than the id of the particle at a node, or 0 where there is none. */
  joint(index: Int, occupant: (node: Int) => Int): Joint;
}

/** Set whenever a step is traced, which is before any layer is. */
export const nets = new WeakMap<PartState, Net>();

/** Has each joined particle write its occupant word, and then `words`, at its node. Gives the reader of that table. */
export function gatherNodes(
  machinery: Machinery,
  net: Net,
  name: string,
  p: Particle,
  words: readonly Int[],
): { table: string; word(node: Int, offset: number): Int } {
  const all = [p.id.add(1), ...words];
  const table = machinery.table(name, () => (net.extent.nodes + 4) * all.length);
  const node = net.nodeOf(p);
  const zeros = all.map(() => int(0));
  const empty = createKernel([keep(scatter(table, slotIndex(), zeros, int(-1).lt(slotIndex())))]);
  const fill = createKernel([keep(scatter(table, node, all, p.alive.and(int(-1).lt(node))))]);
  machinery.before((passes) => {
    if (!net.extent.joints) return;
    passes.run(empty, net.extent.nodes);
    passes.run(fill);
  });
  return { table, word: (at, offset) => read(table, at.mul(all.length).add(offset)) };
}
