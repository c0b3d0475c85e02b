import { fold, type Folded } from '../../kernel/fold.ts';
import { isWithin } from '../../kernel/functions.ts';
import {
  Node,
  VARYING,
  bool,
  float,
  scatter,
  read,
  slotIndex,
  type Bool,
  type Float,
  type FloatLike,
  type Int,
  type NodeClass,
} from '../../kernel/graph.ts';
import { createKernel, keep, reachable } from '../../kernel/kernel.ts';
import { fromWord, identities, substitute, toWord } from '../../kernel/rewrite.ts';
import { Vec2, vec2 } from '../../kernel/vec2.ts';
import { SORTED } from '../../program/tables.ts';
import type { Context } from '../base/module.ts';
import type { Particle } from '../base/particle.ts';
import { RECORD_HEAD, sortIntoGrid } from './grid.ts';

/** A particle and one other. */
export interface Pair {
  /** What a value of this particle, such as `p.mass`, is for the other. */
  other<T extends Float | Int | Bool | Vec2>(value: T): T;
  /** From this particle to the other. */
  readonly offset: Vec2;
  readonly distanceSquared: Float;
  readonly distance: Float;
  /** The unit vector to the other. Two particles on one point get opposite directions. */
  readonly direction: Vec2;
}

export interface Reach {
  /** How far it must be able to see. It may be shown particles that are further, so `when` must say which count. */
  readonly reach: FloatLike;
  /** Where the particles are taken to be: by default, where they are. */
  readonly position?: Vec2;
}

/** Past this many px from the origin, a float is too coarse to tell neighbours apart. */
const FAR = 1e9;

/**
 * Carries values through every other particle nearby that the module applies to, as all were before this pass.
 * The body is written with the particle's own values and `other(value)`. Whichever it uses are put in a record, the
 * records are sorted into a grid, and the body runs in a kernel of its own. A newborn has no neighbours until its
 * first whole step.
 */
export function overNeighbours<const Values extends readonly (Float | Int)[]>(
  p: Particle,
  context: Context,
  { reach, position = p.position }: Reach,
  initial: Values,
  body: (values: Values, pair: Pair) => Folded<Values>,
): Values {
  const { machinery } = context;
  if (!machinery.enabled) return initial;
  let serial = 0;
  const blank = <T extends Node>(like: T): T =>
    new (like.constructor as NodeClass<T>)('foreign', [], VARYING, serial++);
  const others = new Map<Node, Node>();
  const other = <T extends Node | Vec2>(value: T): T => {
    if (value instanceof Vec2) return vec2(other(value.x), other(value.y)) as T;
    if (value.level < VARYING) return value;
    const stand = blank(value as Node);
    others.set(stand, value);
    return stand as T;
  };
  const offset = other(position).sub(position);
  const distanceSquared = offset.dot(offset);
  const jitter = vec2(context.random('apart x'), context.random('apart y'));
  const apart = offset.where(distanceSquared.gt(1e-10), other(jitter).sub(jitter));
  const carried = initial.map(blank);
  const pair = { other, offset, distanceSquared, distance: distanceSquared.sqrt(), direction: apart.withLength() };
  const { when, next, effects } = body(carried as unknown as Values, pair);
  const taken = blank(when);
  const roots = [when, ...next, ...(effects?.(taken) ?? [])];

  // Whatever depends on the other or on the carried values is the body. The values that it takes from outside go in the record.
  const inside = new Set<Node>([...others.keys(), ...carried, taken]);
  const nodes = reachable(roots);
  for (const node of nodes) if (node.args.some((arg) => inside.has(arg))) inside.add(node);
  const used = [...roots, ...initial, ...nodes.flatMap((node) => (inside.has(node) ? node.args : []))];
  const own = used.filter((node) => !inside.has(node) && node.level === VARYING);
  const theirs = nodes.filter((node) => others.has(node));
  const slot = slotIndex();
  const wanted = [position.x, position.y, slot, ...theirs.map((node) => others.get(node)!), ...own];
  const identity = identities(wanted);
  const distinct = [...new Map(wanted.map((node) => [identity.get(node), node])).values()];
  const place = (node: Node): number => {
    const index = distinct.findIndex((candidate) => identity.get(candidate) === identity.get(node));
    return index < 2 ? index : index - 2 + RECORD_HEAD;
  };

  const takesPart = p.alive.and(p.mask).and(isWithin(position.x.abs().add(position.y.abs()).add(reach), FAR));
  const grid = sortIntoGrid(machinery, position, float(reach), takesPart, distinct.slice(2).map(toWord));
  const rank = slotIndex();
  const { ranges, crowded } = grid.around(rank);
  const mine = new Map(own.map((node) => [node, fromWord(grid.word(rank, place(node)), node)]));
  const results = fold(ranges, substitute(initial, mine), (values, { index, item }) => {
    const known = new Map<Node, Node>([
      ...mine,
      ...carried.map((node, k) => [node, values[k]] as const),
      ...theirs.map((node) => [node, fromWord(item(SORTED, grid.stride, place(others.get(node)!)), node)] as const),
    ]);
    const [counts, ...rest] = substitute([when, ...next], known);
    return {
      when: (counts as Bool).and(index.eq(rank).not()),
      next: rest as unknown as Values,
      effects: (really) => substitute(roots.slice(next.length + 1), known.set(taken, really)),
    };
  });

  // By slot and not by rank, since another module may sort again before they are read.
  const words = results.map(toWord);
  const sums = machinery.table(`sums ${machinery.serial()}`, (slots) => slots * words.length);
  const kernel = createKernel([
    keep(effects ? results[0] : scatter(sums, grid.word(rank, place(slot)), words, bool(true))),
    machinery.crowded(crowded),
  ]);
  machinery.before((passes) => passes.run(kernel));
  return initial.map((like, k) => fromWord(read(sums, slot.mul(words.length).add(k)), like)) as unknown as Values;
}

/** The sums of some terms over the neighbours for which `when` holds. */
export function sumOverNeighbours(
  p: Particle,
  context: Context,
  reach: Reach,
  count: number,
  terms: (pair: Pair) => { when: Bool; add: readonly FloatLike[] },
): readonly Float[] {
  const zeros = Array.from({ length: count }, () => float(0));
  return overNeighbours(p, context, reach, zeros, (sums, pair) => {
    const { when, add } = terms(pair);
    if (add.length !== count) throw new TypeError(`sumOverNeighbours: add has ${add.length} terms; expected ${count}.`);
    return { when, next: sums.map((sum, k) => sum.add(add[k])) };
  });
}
