import type { Instruction } from './kernel.ts';

/** A fold's instructions, by index. A back end runs them when it comes to the fold's `end`, and skips them before. */
export interface LoopPlan {
  readonly ranges: readonly (readonly [from: number, to: number])[];
  readonly initial: readonly number[];
  /** Those that the condition needs, and the rest. Neither has the `carried`, `cursor` and `active` ones. */
  readonly head: readonly number[];
  readonly tail: readonly number[];
  readonly condition: number;
  /** For each value: the instruction that carries it, or -1, and the one that gives its next. */
  readonly values: readonly (readonly [carried: number, next: number])[];
  readonly cursor: number;
  readonly active: number;
}

export function planLoop(code: readonly Instruction[], end: number): LoopPlan {
  const [loop, condition, ...next] = code[end].args;
  const { args, data } = code[loop];
  const body = [...code.keys()].filter((i) => code[i].loop === loop);
  const find = (op: string, k = 0): number => body.find((i) => code[i].op === op && code[i].data === k) ?? -1;
  const work = body.filter((i) => !['carried', 'cursor', 'active'].includes(code[i].op));
  const needed = new Set([condition]);
  for (const i of work.toReversed()) if (needed.has(i)) for (const arg of code[i].args) needed.add(arg);
  return {
    ranges: Array.from({ length: data as number }, (_, i) => [args[i * 2], args[i * 2 + 1]] as const),
    initial: args.slice((data as number) * 2),
    head: work.filter((i) => needed.has(i)),
    tail: work.filter((i) => !needed.has(i)),
    condition,
    values: next.slice(0, code[end].data as number).map((value, k) => [find('carried', k), value] as const),
    cursor: find('cursor'),
    active: find('active'),
  };
}
