import { UNIFORM } from './graph.ts';
import type { Instruction, Kernel } from './kernel.ts';
import { planLoop } from './loop-plan.ts';
import { refineQuotients } from './quotients.ts';
import { statement } from './shader-text.ts';

/**
 * Threads run in lockstep, so all pay for a fold's tail at each index where any one needs it. With this many instructions
 * in the tail, it pays for each thread to go on to its own next index that counts, and for all to run the tail there.
 */
const LONG_TAIL = 64;

/** How a shader reaches a binding. `index` is WGSL for an i32. */
export interface Access {
  read(index: string): string;
  write(index: string, value: string): string;
  /** An expression, for the value before. */
  add(index: string, amount: string): string;
  /** WGSL for its last index. */
  readonly last: string;
}

/**
 * Splits off what is the same for all particles and known to the host, which works it out once for a dispatch.
 * `host` is a kernel that records the values of the instructions `handed` in the table `results`.
 */
export function hoist({ code, bindings }: Kernel): { host: Kernel; handed: number[] } {
  const isHoisted = (index: number): boolean => code[index].level === UNIFORM;
  const handed = [...new Set(code.flatMap(({ args, level }) => (level > UNIFORM ? args.filter(isHoisted) : [])))];
  const kept = [...code.keys()].filter((index) => code[index].level <= UNIFORM);
  const places = new Map(kept.map((index, place) => [index, place]));
  const moved = (instruction: Instruction): Instruction => ({
    ...instruction,
    args: instruction.args.map((arg) => places.get(arg)!),
  });
  const record: Instruction = {
    op: 'record',
    type: 'i32',
    args: handed,
    level: UNIFORM,
    data: 'results',
    binding: bindings.length,
    loop: -1,
  };
  return {
    host: {
      code: [...kept.map((index) => code[index]), record].map(moved),
      bindings: [...bindings, 'results'],
    },
    handed,
  };
}

/** The statements of a kernel for the particle in `slot`. `handed` gives WGSL for the bits of each hoisted value. */
export function emitWgsl(kernel: Kernel, access: readonly Access[], handed: ReadonlyMap<number, string>): string {
  const code = refineQuotients(kernel.code, 'wgsl');
  let closing = '';
  const fold = (end: number): string => {
    const { ranges, initial, head, tail, condition, values, cursor, active } = planLoop(code, end);
    const bound = (side: number): string =>
      ranges.map((range) => `r${range[side]}`).reduce((chosen, next, i) => `select(${chosen}, ${next}, range == ${i})`);
    const look = [
      cursor < 0 ? '' : `let r${cursor} = cursor;`,
      active < 0 ? '' : `let r${active} = true;`,
      ...values.map(([carried], k) => (carried < 0 ? '' : `let r${carried} = v${end}_${k};`)),
      ...head.map(line),
    ].join('\n');
    const take = [...tail.map(line), ...values.map(([, next], k) => `v${end}_${k} = r${next};`)].join('\n');
    const start = initial.map((value, k) => `var v${end}_${k} = r${value};`).join('\n');
    if (tail.length < LONG_TAIL)
      return `${start}
for (var range = 0; range < ${ranges.length}; range++) { let stop = ${bound(1)}; for (var cursor = ${bound(0)}; cursor < stop; cursor++) {
${look}
if (r${condition}) { ${take} } } }`;
    return `${start}
{ var range = 0; var cursor = r${ranges[0][0]}; var stop = r${ranges[0][1]};
loop { loop {
if (cursor >= stop) { range++; cursor = ${bound(0)}; stop = ${bound(1)}; }
if (range >= ${ranges.length}) { break; }
if (cursor < stop) { ${look}
if (r${condition}) { break; } cursor++; } }
if (range >= ${ranges.length}) { break; }
${look}
${take}
cursor++; } }`;
  };
  const line = (i: number): string => {
    const instruction = code[i];
    const { op, type, level, args, binding } = instruction;
    const [a, b] = args.map((arg) => `r${arg}`);
    const define = (value?: string): string => statement(instruction, i, 'wgsl', value);
    if (level === UNIFORM) {
      const bits = handed.get(i);
      return bits ? define(type === 'f32' ? `bitcast<f32>(${bits})` : type === 'bool' ? `${bits} != 0` : bits) : '';
    }
    const memory = access[binding];
    const clamped = (index = a): string => `i32(min(u32(${index}), u32(${memory.last})))`;
    const bitsOf = (arg: number): string =>
      code[arg].type === 'bool' ? `select(0, -1, r${arg})` : `bitcast<i32>(r${arg})`;
    switch (op) {
      case 'index':
        return define('slot');
      case 'load':
        return define(memory.read('slot'));
      case 'read':
        return define(memory.read(clamped()));
      case 'item':
        return define(memory.read(`${a} * ${b} + r${args[2]}`));
      case 'loop':
        return '';
      case 'end':
        return fold(i);
      case 'result':
        return define(`v${args[0]}_${instruction.data}`);
      case 'store':
      case 'record':
        return args.map((arg, k) => memory.write(`slot * ${args.length} + ${k}`, bitsOf(arg))).join('\n');
      case 'tally':
        return `if (${b} != 0) { _ = ${memory.add(clamped(), b)}; }`;
      case 'claim':
        return `var r${i} = 0; if (${a}) { r${i} = ${memory.add(clamped(b), '1')}; }`;
      case 'scatter': {
        const words = args.slice(2);
        const writes = words.map((arg, k) => memory.write(`${b} * ${words.length} + ${k}`, `r${arg}`));
        return `if (${a} && u32(${b}) < u32(${memory.last} + 1) / ${words.length}) { ${writes.join(' ')} }`;
      }
      case 'keep':
        return '';
      case 'rarely':
        closing += '}';
        return `if (${a}) {`;
      default:
        return define();
    }
  };
  const lines = code.map(({ loop }, i) => (loop < 0 ? line(i) : ''));
  return [...lines, closing].filter(Boolean).join('\n');
}
