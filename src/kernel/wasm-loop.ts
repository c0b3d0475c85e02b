import type { LoopPlan } from './loop-plan.ts';
import { PRIMITIVES } from './primitives.ts';
import * as w from './wasm-encoding.ts';

const [MIN_SIGNED, MAX_SIGNED, BITSELECT] = [0xb6, 0xb8, 0x52];

/** Running this many instructions for lanes that are all masked costs less than a branch that is hard to predict. */
const SHORT_TAIL = 32;

export interface LoopLocals {
  /** Words: the index, where it ends, and the number of the range. */
  readonly cursor: number;
  readonly stop: number;
  readonly range: number;
  /** The first of three vectors. */
  readonly spare: number;
  /** The vector that holds an instruction's value, and the one that holds a fold's value from turn to turn. */
  of(instruction: number): number;
  value(k: number): number;
}

/** All four lanes take each index together, so that a record is loaded once and not gathered. Each masks those that aren't its own. */
export function emitLoop(
  plan: LoopPlan,
  locals: LoopLocals,
  inRange: w.Code,
  statement: (instruction: number) => w.Code,
): w.Code {
  const { cursor, stop, range, of, value } = locals;
  const [from, to, spare] = [0, 1, 2].map((i) => locals.spare + i);
  const less = (a: w.Code, b: w.Code): w.Code => w.simd(PRIMITIVES.ilt.wasm, a, b);
  const across = (opcode: number, vector: w.Code): w.Code => [
    w.set(spare, vector),
    w.set(spare, w.simd(opcode, w.get(spare), w.shuffle(w.get(spare), w.get(spare), 2, 3, 0, 1))),
    w.lane(w.simd(opcode, w.get(spare), w.shuffle(w.get(spare), w.get(spare), 1, 0, 3, 2)), 0),
  ];
  const used = w.simd(PRIMITIVES.iand.wasm, less(w.get(from), w.get(to)), inRange);
  const index = w.splat(w.get(cursor));
  const { iadd, isub } = PRIMITIVES;
  // from ≤ index < to is one unsigned comparison, which is a signed one once both sides have had their top bit turned.
  const turned = (vector: w.Code): w.Code => w.simd(iadd.wasm, vector, w.splat(w.i32(-(2 ** 31))));
  const fuse = [
    w.set(
      to,
      turned(w.simd(PRIMITIVES.iand.wasm, w.simd(isub.wasm, w.get(to), w.get(from)), less(w.get(from), w.get(to)))),
    ),
    w.set(from, turned(w.get(from))),
  ];

  const update = [plan.tail.map(statement), plan.values.map(([, next], k) => w.set(value(k), w.get(of(next))))];
  const turn = [
    plan.cursor < 0 ? [] : w.set(of(plan.cursor), index),
    plan.active < 0 ? [] : w.set(of(plan.active), less(w.simd(isub.wasm, index, w.get(from)), w.get(to))),
    plan.values.map(([carried], k) => (carried < 0 ? [] : w.set(of(carried), w.get(value(k))))),
    plan.head.map(statement),
    plan.tail.length <= SHORT_TAIL ? update : w.when(w.anyLane(w.get(of(plan.condition))), update),
    w.set(cursor, w.add(w.get(cursor), w.i32(1))),
  ];
  return [
    plan.initial.map((instruction, k) => w.set(value(k), w.get(of(instruction)))),
    w.set(range, w.i32(0)),
    w.repeatWhile(w.below(w.get(range), w.i32(plan.ranges.length)), [
      plan.ranges.map(([start, end], i) =>
        w.when(w.equal(w.get(range), w.i32(i)), [w.set(from, w.get(of(start))), w.set(to, w.get(of(end)))]),
      ),
      w.set(cursor, across(MIN_SIGNED, w.simd(BITSELECT, w.get(from), w.splat(w.i32(2 ** 31 - 1)), used))),
      w.set(stop, across(MAX_SIGNED, w.simd(PRIMITIVES.iand.wasm, w.get(to), used))),
      fuse,
      w.repeatWhile(w.below(w.get(cursor), w.get(stop)), turn),
      w.set(range, w.add(w.get(range), w.i32(1))),
    ]),
  ];
}
