import type { Instruction } from './kernel.ts';
import type { Dialect } from './shader-text.ts';

/** Operations whose result jumps by a whole step for the least error in an argument. */
const STEPPED = ['floor', 'toInt', 'eq'];
/** Those that hand an argument's error on. */
const PASSING = ['add', 'sub', 'mul', 'div', 'neg', 'abs', 'min', 'max', 'select'];

const PLAIN = '$0 / $1';
/** 1 where the error is well under a quarter. Beyond that a half might be chosen for a whole, and its product be inexact. */
const SMALL = `step(abs(${PLAIN}), 2.5e5)`;
/** The nearest half, since `round` steps at those, or else the nearest whole number. */
const NEAREST = `(floor(${PLAIN} * (1.0 + ${SMALL}) + 0.5) * (1.0 - 0.5 * ${SMALL}))`;
const REFINED = `${NEAREST} + ($0 - ${NEAREST} * $1) / $1`;
/** Outside this range there is no step to miss, and a divisor of 0 or infinity would make the remainder NaN. */
const MATTERS = `abs(${PLAIN}) > 0.25 && abs(${PLAIN}) < 1e9`;

/**
 * WGSL and GLSL let a quotient be 2.5 ULP out, so floor(61 / 61) may be 0. Each quotient that goes on to be floored is
 * made the nearest half plus the remainder's quotient. That is exact where the remainder is 0, and else on its right side.
 */
export function refineQuotients(code: readonly Instruction[], dialect: Dialect): Instruction[] {
  const floored = new Set<number>();
  for (let i = code.length - 1; i >= 0; i--) {
    const { op, args } = code[i];
    if (STEPPED.includes(op) || (floored.has(i) && PASSING.includes(op))) for (const arg of args) floored.add(arg);
  }
  const data = dialect === 'wgsl' ? `select(${PLAIN}, ${REFINED}, ${MATTERS})` : `${MATTERS} ? ${REFINED} : ${PLAIN}`;
  return code.map((instruction, i) =>
    instruction.op === 'div' && floored.has(i) ? { ...instruction, op: 'foreign', data } : instruction,
  );
}
