import type { Bool, Float, Int } from '../../kernel/graph.ts';

/** In px. */
export const WIDEST = 100;

/** How an edge is drawn. It fits in the two words that a mark has beside its ends and their colours. */
export interface Stroke {
  readonly widths: readonly Float[];
  /** The share of a period that is dash; the share of one that has gone at the start; and the periods along the edge. */
  readonly duty: Float;
  readonly phase: Float;
  readonly periods: Float;
  readonly round: Bool;
  readonly drawn: Bool;
}

/** A number's first bit, how many it has, and its steps to a unit. */
type Field = readonly [shift: number, bits: number, steps: number];

const WIDTHS: readonly Field[] = [
  [0, 12, 32],
  [12, 12, 32],
];
const DUTY: Field = [24, 8, 255];
const PERIODS: Field = [0, 20, 256];
const PHASE: Field = [20, 9, 511];
const [ROUND, DRAWN] = [1 << 29, 1 << 30];

const put = (value: Float, [shift, bits, steps]: Field): Int =>
  value
    .mul(steps)
    .add(0.5)
    .clamp(0, 2 ** bits - 1)
    .toInt()
    .shl(shift);

const take = (word: Int, [shift, bits, steps]: Field): Float =>
  word
    .shr(shift)
    .and(2 ** bits - 1)
    .toFloat()
    .div(steps);

export function packStroke({ widths, duty, phase, periods, round, drawn }: Stroke): [Int, Int] {
  const dashes = put(periods, PERIODS).or(put(phase, PHASE)).or(round.selectInt(ROUND, 0));
  return [
    put(widths[0], WIDTHS[0]).or(put(widths[1], WIDTHS[1])).or(put(duty, DUTY)),
    drawn.selectInt(dashes.or(DRAWN), 0),
  ];
}

export const unpackStroke = (first: Int, second: Int): Stroke => ({
  widths: WIDTHS.map((field) => take(first, field)),
  duty: take(first, DUTY),
  phase: take(second, PHASE),
  periods: take(second, PERIODS),
  round: second.has(ROUND),
  drawn: second.has(DRAWN),
});
