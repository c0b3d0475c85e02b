import { VARYING } from './graph.ts';
import type { Instruction, Kernel } from './kernel.ts';
import { planLoop, type LoopPlan } from './loop-plan.ts';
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
      const { op, args, loop, level, data } = code[i];
      if (loop >= 0 || op === 'loop') continue;
      if (op === 'end') runFold(code, i, memory, first, lanes);
      else if (op === 'result') registers[i].i32.set(folds.get(code[args[0]])!.values[data as number]);
      else if (first === start || level === VARYING) execute(code[i], registers[i], memory, first, lanes);
    }
  }
}

const folds = new WeakMap<Instruction, { plan: LoopPlan; values: Int32Array[] }>();

/** Each lane walks its own range, until the longest is done. */
function runFold(
  code: readonly Instruction[],
  end: number,
  memory: readonly Int32Array[],
  first: number,
  n: number,
): void {
  if (!folds.has(code[end])) {
    const plan = planLoop(code, end);
    folds.set(code[end], { plan, values: plan.values.map(() => new Int32Array(BLOCK)) });
  }
  const { plan, values } = folds.get(code[end])!;
  const run = (i: number): void => execute(code[i], registers[i], memory, first, n);
  plan.initial.forEach((initial, k) => values[k].set(registers[initial].i32));
  for (const [start, stop] of plan.ranges) {
    const [from, to] = [registers[start].i32, registers[stop].i32];
    let turns = 0;
    for (let lane = 0; lane < n; lane++) turns = Math.max(turns, to[lane] - from[lane]);
    for (let turn = 0; turn < turns; turn++) {
      for (let lane = 0; lane < n; lane++) {
        const isActive = from[lane] + turn < to[lane];
        if (plan.cursor >= 0) registers[plan.cursor].i32[lane] = isActive ? from[lane] + turn : 0;
        if (plan.active >= 0) registers[plan.active].i32[lane] = isActive ? -1 : 0;
      }
      plan.values.forEach(([carried], k) => carried >= 0 && registers[carried].i32.set(values[k]));
      plan.head.forEach(run);
      const taken = registers[plan.condition].i32.indexOf(-1);
      if (taken < 0 || taken >= n) continue;
      plan.tail.forEach(run);
      plan.values.forEach(([, next], k) => values[k].set(registers[next].i32));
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
    else if (op !== 'rarely' && op !== 'keep') {
      const { run, takes, gives } = PRIMITIVES[op as PrimitiveName];
      run(n, result[gives], a[takes], b[takes], args.length > 2 ? registers[args[2]].i32 : out);
    }
    return;
  }
  const data = memory[binding];
  const last = data.length - 1;
  if (op === 'load') while (n--) out[n] = data[first + n];
  else if (op === 'read') while (n--) out[n] = data[Math.min(a.i32[n] >>> 0, last)];
  else if (op === 'item') while (n--) out[n] = data[a.i32[n] * b.i32[n] + registers[args[2]].i32[n]];
  else if (op === 'claim')
    for (let lane = 0; lane < n; lane++) out[lane] = a.i32[lane] && data[Math.min(b.i32[lane] >>> 0, last)]++;
  else if (op === 'scatter') {
    const words = args.length - 2;
    for (let lane = 0; lane < n; lane++) {
      const at = (b.i32[lane] >>> 0) * words;
      if (a.i32[lane] && at + words <= data.length)
        for (let k = 0; k < words; k++) data[at + k] = registers[args[k + 2]].i32[lane];
    }
  } else if (op === 'tally') while (n--) data[Math.min(a.i32[n] >>> 0, last)] += b.i32[n];
  else {
    // A store is a record of one value.
    for (let k = 0; k < args.length; k++) {
      const values = registers[args[k]].i32;
      for (let lane = 0; lane < n; lane++) data[(first + lane) * args.length + k] = values[lane];
    }
  }
}
