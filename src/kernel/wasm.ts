import { VARYING } from './graph.ts';
import type { Instruction, Kernel } from './kernel.ts';
import { PRIMITIVES, type PrimitiveName } from './primitives.ts';
import * as w from './wasm-encoding.ts';

/**
 * Runs on slots `start` to `end`, four at a time, so it may write up to three slots past `end`.
 * At `bindings` stand two words for each of the kernel's bindings: its address, and its last index.
 */
export type WasmKernel = (bindings: number, start: number, end: number) => void;

const [BINDINGS, SLOT, END, OFFSET, ADDRESS, FIRST_BASE] = [0, 1, 2, 3, 4, 5];
const LANES = [0, 1, 2, 3];
const MIN_UNSIGNED = 0xb7;

export function emitWasm({ code, bindings }: Kernel): Uint8Array<ArrayBuffer> {
  const firstVector = FIRST_BASE + bindings.length;
  const spare = firstVector + code.length;
  const value = (index: number): w.Code => w.get(firstVector + index);
  const slots = w.simd(PRIMITIVES.iadd.wasm, w.splat(w.get(SLOT)), w.lanes(...LANES));

  function emit({ op, args, data, binding, level }: Instruction): w.Code {
    const base = w.get(FIRST_BASE + binding);
    const operands = args.map(value);
    const clampIndex = (): w.Code =>
      w.set(spare, w.simd(MIN_UNSIGNED, operands[0], w.loadSplat(w.get(BINDINGS), binding * 8 + 4)));
    const entry = (lane: number): w.Code => w.add(base, w.mul(w.lane(w.get(spare), lane), w.i32(4)));

    switch (op) {
      case 'constant':
        return w.lanes(...LANES.map(() => data as number));
      case 'index':
        return slots;
      case 'load':
        return w.loadLanes(w.add(base, w.get(OFFSET)));
      case 'store':
        return w.storeLanes(w.add(base, w.get(OFFSET)), operands[0]);
      case 'read': {
        let gathered = w.loadSplat(entry(0));
        if (level === VARYING) for (const lane of [1, 2, 3]) gathered = w.loadLane(entry(lane), gathered, lane);
        return [clampIndex(), gathered];
      }
      case 'tally': {
        const amount = w.get(spare + 1);
        const inRange = w.simd(PRIMITIVES.ilt.wasm, slots, w.splat(w.get(END)));
        return w.when(w.anyLane(operands[1]), [
          clampIndex(),
          w.set(spare + 1, w.simd(PRIMITIVES.iand.wasm, operands[1], inRange)),
          LANES.map((lane) => [
            w.set(ADDRESS, entry(lane)),
            w.storeWord(w.get(ADDRESS), w.add(w.loadWord(w.get(ADDRESS)), w.lane(amount, lane))),
          ]),
        ]);
      }
      case 'record':
        return [w.set(ADDRESS, w.add(base, w.mul(w.get(OFFSET), w.i32(args.length)))), transposed(operands, spare)];
      case 'shl':
      case 'shr':
        return w.simd(PRIMITIVES[op].wasm, operands[0], w.i32(code[args[1]].data as number));
      default: {
        const opcode = PRIMITIVES[op as PrimitiveName].wasm;
        return opcode ? w.simd(opcode, ...operands) : operands[0];
      }
    }
  }

  const before: w.Code[] = bindings.map((_, i) => w.set(FIRST_BASE + i, w.loadWord(w.get(BINDINGS), i * 8)));
  const loop: w.Code[] = [w.set(OFFSET, w.mul(w.get(SLOT), w.i32(4)))];
  code.forEach((instruction, i) => {
    const isEffect = ['store', 'record', 'tally'].includes(instruction.op);
    (instruction.level === VARYING ? loop : before).push(
      isEffect ? emit(instruction) : w.set(firstVector + i, emit(instruction)),
    );
  });
  loop.push(w.set(SLOT, w.add(w.get(SLOT), w.i32(4))));
  return w.encodeModule(firstVector - 3, code.length + 4, [
    before,
    w.repeatWhile(w.below(w.get(SLOT), w.get(END)), loop),
  ]);
}

/** Stores four particles' records at ADDRESS, by transposing each 4 × 4 block of words. */
function transposed(values: w.Code[], spare: number): w.Code {
  const code: w.Code[] = [];
  for (let word = 0; word < values.length; word += 4) {
    const [a, b, c, d] = values.slice(word);
    for (const half of [0, 2]) {
      code.push(w.set(spare, w.shuffle(a, b, half, half + 4, half + 1, half + 5)));
      code.push(w.set(spare + 1, w.shuffle(c, d, half, half + 4, half + 1, half + 5)));
      for (const odd of [0, 1]) {
        const words = w.shuffle(w.get(spare), w.get(spare + 1), odd * 2, odd * 2 + 1, odd * 2 + 4, odd * 2 + 5);
        code.push(w.storeLanes(w.get(ADDRESS), words, ((half + odd) * values.length + word) * 4));
      }
    }
  }
  return code;
}
