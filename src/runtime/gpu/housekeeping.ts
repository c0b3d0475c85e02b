import * as C from '../../program/control.ts';
import { DEAD } from '../../program/tag.ts';
import { WORKGROUP, declarations, word } from './bindings.ts';

/** The shaders that manage slots. They know nothing of modules, so they are the only ones written by hand. */

/** Slots that one thread looks through. Barriers are slow, on software adapters above all, so threads don't cooperate. */
export const CHUNK = 64;

export const shader = (
  words: number,
  body: string,
  before = '',
  atomic = false,
): string => `${declarations(words, atomic)}
${before}
@compute @workgroup_size(${WORKGROUP}) fn main(@builtin(global_invocation_id) id: vec3<u32>) {
let thread = i32(id.x);
let used = control.head[${C.USED}];
${body}
}`;

/** Uniforms: the count, the capacity, the slots; 1 if these are the first births since room was reserved; a counter and its limit; where in `work` the births that are wanted are, or -1. */
export const admit = (): string =>
  shader(
    7,
    `if (thread > 0) { return; }
var wanted = ${word(0)};
if (${word(6)} >= 0) { wanted = i32(min(u32(work[${word(6)}]), ${C.MAX_OVERFLOW})); }
wanted = max(0, min(wanted, ${word(5)} - atomicLoad(&control.counts[${word(4)} - ${C.ALIVE}])));
let admitted = max(0, min(min(wanted, ${word(0)}), min(${word(1)} - atomicLoad(&control.counts[0]), ${word(2)} - used)));
if (${word(3)} == 1) { control.head[${C.FIRST_NEWBORN}] = used; }
control.head[${C.FIRST_SLOT}] = used;
control.head[${C.FIRST_ID}] = control.head[${C.NEXT_ID}];
control.head[${C.USED}] += admitted;
control.head[${C.NEXT_ID}] += admitted;
control.head[${C.OVERFLOW}] += min(${C.MAX_OVERFLOW} - control.head[${C.OVERFLOW}], wanted - admitted);`,
  );

/**
 * Counts each chunk's living, or lists their slots once the counts have been summed. The columns `tag`, `x` and `y`
 * are in the first bank. Uniforms: where the sums and the list are in `work`; the number of chunks; the bases of the
 * three columns; and a circle's x, y and squared radius, which is negative for no circle.
 */
export const select = (listing: boolean): string =>
  shader(
    9,
    `if (thread >= ${word(2)}) { return; }
var count = ${listing ? `work[${word(0)} + thread]` : '0'};
for (var slot = thread * ${CHUNK}; slot < min(used, (thread + 1) * ${CHUNK}); slot++) {
  var chosen = (bank0[${word(3)} + slot] & ${DEAD}) == 0;
  if (${word(8)} >= 0) {
    let offset = bitcast<vec2<f32>>(vec2(bank0[${word(4)} + slot], bank0[${word(5)} + slot])) - bitcast<vec2<f32>>(u[1].zw);
    chosen = chosen && dot(offset, offset) <= bitcast<f32>(${word(8)});
  }
  if (chosen) { ${listing ? `work[${word(1)} + count] = slot;` : ''} count++; }
}
${listing ? '' : `work[${word(0)} + thread] = count;`}`,
  );

/** One workgroup turns counts in `work` into the sums of those before each, and puts the total after them. Uniforms: where, and how many. */
export const sum = (): string =>
  shader(
    2,
    `let share = (${word(1)} + ${WORKGROUP - 1}) / ${WORKGROUP};
let first = ${word(0)} + thread * share;
let end = min(first + share, ${word(0)} + ${word(1)});
var total = 0;
for (var i = first; i < end; i++) { total += work[i]; }
totals[thread] = total;
workgroupBarrier();
total = 0;
for (var i = 0; i < thread; i++) { total += totals[i]; }
for (var i = first; i < end; i++) { let count = work[i]; work[i] = total; total += count; }
if (thread == ${WORKGROUP - 1}) { work[${word(0)} + ${word(1)}] = total; }`,
    `var<workgroup> totals: array<i32, ${WORKGROUP}>;`,
  );

/**
 * Copies the listed slots of a bank's columns to `output`. Uniforms: where the total and the list are in `work`; the
 * columns; the words from one to the next in the bank and in `output`; and 1 to make the total the slots in use.
 */
export const gather = (bank: number): string =>
  `${declarations(6)}
@compute @workgroup_size(${WORKGROUP}) fn main(@builtin(global_invocation_id) id: vec3<u32>) {
let thread = i32(id.x);
let total = work[${word(0)}];
if (thread == 0 && ${word(5)} == 1) { control.head[${C.USED}] = total; }
if (thread >= total) { return; }
let slot = work[${word(1)} + thread];
for (var column = 0; column < ${word(2)}; column++) { output[column * ${word(4)} + thread] = bank${bank}[column * ${word(3)} + slot]; }
}`;
