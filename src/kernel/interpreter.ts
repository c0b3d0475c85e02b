import { VARYING } from './graph.ts';
import type { Instruction, Kernel } from './kernel.ts';
import { PRIMITIVES, createRegister, type PrimitiveName, type Register } from './primitives.ts';

/** Particles an operation: enough to hide the dispatch, few enough that the registers stay in cache. */
const BLOCK = 128;

/** Shared by all kernels, since none runs inside another. */
const registers: Register[] = [];

/** Runs a kernel on slots `start` to `end` without compiling anything. `memory` is in the order of its bindings. */
export function interpret({ code }: Kernel, memory: readonly Int32Array[], start: number, end: number): void {
  while (registers.length < code.length) registers.push(createRegister(BLOCK));
  for (let first = start; first < end; first += BLOCK) {
    const lanes = Math.min(BLOCK, end - first);
    for (let i = 0; i < code.length; i++) {
      if (first === start || code[i].level === VARYING) execute(code[i], registers[i], memory, first, lanes);
    }
  }
}

function execute(
  instruction: Instruction,
  result: Register,
  memory: readonly Int32Array[],
  first: number,
  n: number,
): void {
  const { op, args, binding } = instruction;
  const a = args.length > 0 ? registers[args[0]] : result;
  const b = args.length > 1 ? registers[args[1]] : result;
  const out = result.i32;
  if (binding < 0) {
    if (op === 'constant') out.fill(instruction.data as number, 0, n);
    else if (op === 'index') while (n--) out[n] = first + n;
    else if (op !== 'rarely') {
      const { run, takes, gives } = PRIMITIVES[op as PrimitiveName];
      run(n, result[gives], a[takes], b[takes], args.length > 2 ? registers[args[2]].i32 : out);
    }
    return;
  }
  const data = memory[binding];
  const last = data.length - 1;
  if (op === 'load') while (n--) out[n] = data[first + n];
  else if (op === 'read') while (n--) out[n] = data[Math.min(a.i32[n] >>> 0, last)];
  else if (op === 'tally') while (n--) data[Math.min(a.i32[n] >>> 0, last)] += b.i32[n];
  else {
    // A store is a record of one value.
    for (let k = 0; k < args.length; k++) {
      const values = registers[args[k]].i32;
      for (let lane = 0; lane < n; lane++) data[(first + lane) * args.length + k] = values[lane];
    }
  }
}
