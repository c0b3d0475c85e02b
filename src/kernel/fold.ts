import { Bool, Float, Int, Node, VARYING, choose, int, type IntLike, type NodeClass } from './graph.ts';

/** One turn of a fold. */
export interface Turn {
  readonly index: Int;
  /** Word `offset` of the record at this index, in a table whose records have `stride` words. It isn't bounds-checked. */
  item(table: string, stride: number, offset: number): Int;
}

export interface Folded<Values> {
  /** The values stay as they are where this is false. Work that it doesn't need is then mostly skipped. */
  readonly when: Bool;
  readonly next: Values;
  /** Nodes with effects. They must be made to depend on `taken`, which says whether this turn counts. */
  readonly effects?: (taken: Bool) => readonly Node[];
}

type FoldValue = Float | Int;

/**
 * The graph's one kind of loop: carries values through every index of some ranges, each from its start up to its end.
 * Folds can't nest. On the CPU four particles go through the union of their ranges together, so it is quickest
 * where neighbouring particles have much the same.
 */
export function fold<const Values extends readonly FoldValue[]>(
  ranges: readonly (readonly [from: IntLike, to: IntLike])[],
  initial: Values,
  body: (values: Values, turn: Turn) => Folded<Values>,
): Values {
  const like = (value: FoldValue, op: 'carried' | 'result', arg: Node, k: number): FoldValue =>
    new (value.constructor as NodeClass<FoldValue>)(op, [arg], VARYING, k);
  const loop = new Int('loop', [...ranges.flat().map(int), ...initial], VARYING, ranges.length);
  const index = new Int('cursor', [loop], VARYING);
  const carried = initial.map((value, k) => like(value, 'carried', loop, k));
  const { when, next, effects } = body(carried as unknown as Values, {
    index,
    item: (table, stride, offset) => new Int('item', [index, int(stride), int(offset)], VARYING, table),
  });
  const taken = new Bool('active', [loop], VARYING).and(when);
  const masked = next.map((value, k) => {
    const isSum = value.op === 'add' && value.args[0] === carried[k];
    return isSum
      ? (carried[k] as Float).add(taken.select(value.args[1] as Float, 0))
      : choose(taken, value, carried[k]);
  });
  const end = new Int('end', [loop, taken, ...masked, ...(effects?.(taken) ?? [])], VARYING, initial.length);
  return initial.map((value, k) => like(value, 'result', end, k)) as unknown as Values;
}
