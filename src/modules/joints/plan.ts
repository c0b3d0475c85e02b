import type { Extent } from './net.ts';

/** The most joints at one particle. Greedy colouring then needs fewer than twice as many colours. */
export const MAX_DEGREE = 32;

/** A joint, as the host knows it. */
export interface Link {
  /** Nodes. */
  readonly a: number;
  readonly b: number;
  /** Absent where it is to be measured. */
  readonly length?: number;
  /** In place of the element's. */
  readonly stiffness?: number;
  /** Multiplies the stiffness. */
  readonly firmness?: number;
  /** It is inside a body, where nothing collides with it. */
  readonly inner?: boolean;
  /** Its place in the table of states. */
  readonly slot: number;
  /** For a script's joint, tells it from earlier ones in its slot. For a structure's, the stamp of the one that was cut. */
  readonly stamp: number;
}

/** The words of a joint in `Plan.records`. */
export const [A, B, LENGTH, STIFFNESS, FIRMNESS, SLOT, STAMP, LINK_WORDS] = [0, 1, 2, 3, 4, 5, 6, 7];
/** The words of a joint's state. The rest mean nothing unless the first is the joint's stamp. */
export const [STATE_STAMP, STATE_LENGTH, STATE_BROKEN, STATE_PULL, STATE_WORDS] = [0, 1, 2, 3, 4];

/** Stamps pass through floats. */
export const STAMP_MASK = 0x7fffff;

export interface Plan extends Extent {
  readonly links: readonly Link[];
  /** The room that their states need. */
  readonly slots: number;
  /** The joints by colour, and where each colour starts. No two of a colour share a node, so they can be solved at once. */
  readonly records: Float32Array;
  readonly starts: readonly number[];
  /** The indices of those that things collide with, in the order of `links`, which keeps neighbours together. */
  readonly solid: readonly number[];
}

const lowestClear = (bits: number): number => 31 - Math.clz32(~bits & (bits + 1));

export function createPlan(links: readonly Link[], nodes: number, slots: number): Plan {
  const [low, high] = [new Int32Array(nodes), new Int32Array(nodes)];
  const counts: number[] = [];
  const colors = links.map(({ a, b }) => {
    const taken = (low[a] | low[b]) === -1 ? high : low;
    const bit = lowestClear(taken[a] | taken[b]);
    taken[a] |= 1 << bit;
    taken[b] |= 1 << bit;
    const color = taken === high ? bit + 32 : bit;
    counts[color] = (counts[color] ?? 0) + 1;
    return color;
  });
  const starts = [0];
  for (const count of counts) starts.push(starts.at(-1)! + count);

  const next = [...starts];
  const records = new Float32Array(links.length * LINK_WORDS);
  const solid: number[] = [];
  links.forEach(({ a, b, length = -1, stiffness = -1, firmness = 1, slot, stamp, inner }, i) => {
    const index = next[colors[i]]++;
    records.set([a, b, length, Math.min(stiffness, 1e30), firmness, slot, stamp], index * LINK_WORDS);
    if (!inner) solid.push(index);
  });
  return { links, nodes, joints: links.length, slots, records, starts, solid };
}
