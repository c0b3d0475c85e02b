import { VARYING } from './graph.ts';
import type { Instruction, Kernel } from './kernel.ts';
import { planLoop } from './loop-plan.ts';
import { PRIMITIVES, type PrimitiveName } from './primitives.ts';
import * as w from './wasm-encoding.ts';
import { emitLoop } from './wasm-loop.ts';

/**
 * Runs on slots `start` to `end`, up to 8 at a time, so it may write up to 7 slots past `end`.
 * At `bindings` stand two words for each of the kernel's bindings: its address, and its last index.
 */
export type WasmKernel = (bindings: number, start: number, end: number) => void;

/**
 * A kernel is mostly one chain of operations, each waiting for the last. Interleaving groups of four particles gives the
 * processor independent work. Long kernels have enough of their own, and would be slow to compile.
 */
const waysFor = (length: number): number => (length < 600 ? 2 : 1);

const [BINDINGS, SLOT, END, OFFSET, ADDRESS, CURSOR, STOP, RANGE, FIRST_BASE] = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const LANES = [0, 1, 2, 3];
const [MIN_UNSIGNED, AND_NOT] = [0xb7, 0x4f];
const DIVIDE_WORD = 0x6e;
const PLAIN = new Set(Object.keys(PRIMITIVES).filter((op) => !['shl', 'shr', 'and', 'select'].includes(op)));
const EFFECTS = ['store', 'record', 'tally', 'rarely', 'keep', 'scatter'];

const slots = (way: number): w.Code =>
  w.simd(PRIMITIVES.iadd.wasm, w.splat(w.get(SLOT)), w.lanes(...LANES.map((lane) => lane + way * 4)));
const inRange = (way: number): w.Code => w.simd(PRIMITIVES.ilt.wasm, slots(way), w.splat(w.get(END)));

/** Unless `interleaved`, it is for a few particles, and is quicker to emit and to compile. */
export function emitWasm({ code, bindings }: Kernel, interleaved = true): Uint8Array<ArrayBuffer> {
  const folds = [...code.keys()].filter((i) => code[i].op === 'end');
  const ways = Array.from(
    { length: folds.length || !interleaved ? 1 : waysFor(code.filter(({ level }) => level === VARYING).length) },
    (_, way) => way,
  );
  const firstVector = FIRST_BASE + bindings.length;
  const spare = firstVector + code.length * ways.length;
  const local = (index: number, way: number): number =>
    firstVector + index * ways.length + (code[index].level === VARYING ? way : 0);
  // After two spare vectors come three for whichever fold is running, and then each fold's values.
  let vectors = spare + 5;
  const firstValues = new Map(folds.map((end) => [end, (vectors += code[end].args.length) - code[end].args.length]));
  const isZero = (index: number): boolean => code[index].op === 'constant' && code[index].data === 0;

  function emit({ op, args, data, binding, level }: Instruction, way: number): w.Code {
    const operands = args.map((arg) => w.get(local(arg, way)));
    const base = binding < 0 ? 0 : w.get(FIRST_BASE + binding);
    const clampIndex = (): w.Code =>
      w.set(spare, w.simd(MIN_UNSIGNED, operands[0], w.loadSplat(w.get(BINDINGS), binding * 8 + 4)));
    const entry = (lane: number): w.Code => w.add(base, w.mul(w.lane(w.get(spare), lane), w.i32(4)));

    switch (op) {
      case 'constant':
        return w.lanes(...LANES.map(() => data as number));
      case 'index':
        return slots(way);
      case 'load':
        return w.loadLanes(w.add(base, w.get(OFFSET)), way * 16);
      case 'store':
        return w.storeLanes(w.add(base, w.get(OFFSET)), operands[0], way * 16);
      case 'read': {
        let gathered = w.loadSplat(entry(0));
        if (level === VARYING) for (const lane of [1, 2, 3]) gathered = w.loadLane(entry(lane), gathered, lane);
        return [clampIndex(), gathered];
      }
      case 'item':
        return w.loadSplat(
          w.add(base, w.mul(w.get(CURSOR), w.i32((code[args[1]].data as number) * 4))),
          (code[args[2]].data as number) * 4,
        );
      case 'result':
        return w.get(firstValues.get(args[0])! + (data as number));
      case 'keep':
        return [];
      case 'claim': {
        const taken = (lane: number): w.Code => w.lane(w.get(spare + 1), lane);
        const before = w.loadWord(w.get(ADDRESS));
        return [
          w.set(spare + 1, w.simd(PRIMITIVES.iand.wasm, operands[0], inRange(way))),
          w.set(spare, w.simd(MIN_UNSIGNED, operands[1], w.loadSplat(w.get(BINDINGS), binding * 8 + 4))),
          // A lane's index is replaced by what it claimed. A true lane is -1.
          LANES.map((lane) => [
            w.set(ADDRESS, entry(lane)),
            w.set(spare, w.loadLane(w.get(ADDRESS), w.get(spare), lane)),
            w.storeWord(w.get(ADDRESS), w.add(before, w.mul(taken(lane), taken(lane)))),
          ]),
          w.get(spare),
        ];
      }
      case 'scatter': {
        const [when, index, ...words] = operands;
        const records = [
          w.add(w.loadWord(w.get(BINDINGS), binding * 8 + 4), w.i32(1)),
          w.i32(words.length),
          DIVIDE_WORD,
        ];
        const write = (lane: number): w.Code => [
          w.set(ADDRESS, w.add(base, w.mul(w.lane(index, lane), w.i32(words.length * 4)))),
          words.map((value, k) => w.storeWord(w.add(w.get(ADDRESS), w.i32(k * 4)), w.lane(value, lane))),
        ];
        return [
          w.set(spare, w.simd(PRIMITIVES.iand.wasm, when, inRange(way))),
          LANES.map((lane) =>
            w.when(w.lane(w.get(spare), lane), w.when(w.below(w.lane(index, lane), records), write(lane))),
          ),
        ];
      }
      case 'tally': {
        const amount = w.get(spare + 1);
        return w.when(w.anyLane(operands[1]), [
          clampIndex(),
          w.set(spare + 1, w.simd(PRIMITIVES.iand.wasm, operands[1], inRange(way))),
          LANES.map((lane) => [
            w.set(ADDRESS, entry(lane)),
            w.storeWord(w.get(ADDRESS), w.add(w.loadWord(w.get(ADDRESS)), w.lane(amount, lane))),
          ]),
        ]);
      }
      case 'record':
        return [
          w.set(ADDRESS, w.add(base, w.mul(w.get(OFFSET), w.i32(args.length)))),
          transposed(operands, spare, way),
        ];
      case 'shl':
      case 'shr':
        return w.simd(PRIMITIVES[op].wasm, operands[0], w.i32(code[args[1]].data as number));
      case 'and':
        // The negation is then left unused, and the engine drops it.
        if (code[args[1]].op !== 'not') break;
        return w.simd(AND_NOT, operands[0], w.get(local(code[args[1]].args[0], way)));
      case 'select':
        // A select is three instructions on x86, and a mask is one.
        if (isZero(args[1])) return w.simd(PRIMITIVES.iand.wasm, operands[0], operands[2]);
        if (isZero(args[0])) return w.simd(AND_NOT, operands[1], operands[2]);
    }
    return w.simd(PRIMITIVES[op as PrimitiveName].wasm, ...operands);
  }

  function statement(i: number, way = 0): w.Code {
    const { op, args } = code[i];
    // Most of a kernel is these, and they need none of `emit`.
    if (PLAIN.has(op)) {
      const operands = args.map((arg) => w.get(local(arg, way)));
      return w.assign(local(i, way), operands, PRIMITIVES[op as PrimitiveName].wasm);
    }
    if (EFFECTS.includes(op)) return emit(code[i], way);
    if (code[i].op !== 'end') return w.set(local(i, way), emit(code[i], way));
    const locals = {
      cursor: CURSOR,
      stop: STOP,
      range: RANGE,
      spare: spare + 2,
      of: (j: number) => local(j, 0),
      value: (k: number) => firstValues.get(i)! + k,
    };
    return emitLoop(planLoop(code, i), locals, inRange(0), (j) => statement(j));
  }

  const hint = code.findIndex(({ op }) => op === 'rarely');
  const always = neededAlways(code, hint);
  const before: w.Code[] = bindings.map((_, i) => w.set(FIRST_BASE + i, w.loadWord(w.get(BINDINGS), i * 8)));
  const loop: w.Code[] = [w.set(OFFSET, w.mul(w.get(SLOT), w.i32(4)))];
  const rare: w.Code[] = [];
  code.forEach((instruction, i) => {
    if (i === hint || instruction.loop >= 0 || instruction.op === 'loop') return;
    if (instruction.level < VARYING) before.push(statement(i));
    else (always.has(i) ? loop : rare).push(ways.map((way) => statement(i, way)));
  });
  if (hint >= 0) {
    const conditions = ways.map((way) => w.get(local(code[hint].args[0], way)));
    loop.push(w.when(w.anyLane(conditions.reduce((a, b) => w.simd(PRIMITIVES.or.wasm, a, b))), rare));
  }
  loop.push(w.set(SLOT, w.add(w.get(SLOT), w.i32(ways.length * 4))));
  return w.encodeModule(firstVector - 3, vectors - firstVector, [
    before,
    w.repeatWhile(w.below(w.get(SLOT), w.get(END)), loop),
  ]);
}

/** The instructions that don't serve only the effects after the hint. Loads are among them, to come before any store. */
function neededAlways(code: readonly Instruction[], hint: number): Set<number> {
  const needed = new Set<number>();
  for (let i = hint < 0 ? code.length - 1 : hint; i >= 0; i--) {
    if (!needed.has(i) && code[i].binding < 0 && code[i].op !== 'keep' && i !== hint) continue;
    needed.add(i);
    for (const arg of code[i].args) needed.add(arg);
  }
  return needed;
}

/** Stores four particles' records at ADDRESS, by transposing each 4 × 4 block of words. */
function transposed(values: w.Code[], spare: number, way: number): w.Code {
  const code: w.Code[] = [];
  for (let word = 0; word < values.length; word += 4) {
    const [a, b, c, d] = values.slice(word);
    for (const half of [0, 2]) {
      code.push(w.set(spare, w.shuffle(a, b, half, half + 4, half + 1, half + 5)));
      code.push(w.set(spare + 1, w.shuffle(c, d, half, half + 4, half + 1, half + 5)));
      for (const odd of [0, 1]) {
        const words = w.shuffle(w.get(spare), w.get(spare + 1), odd * 2, odd * 2 + 1, odd * 2 + 4, odd * 2 + 5);
        code.push(w.storeLanes(w.get(ADDRESS), words, ((way * 4 + half + odd) * values.length + word) * 4));
      }
    }
  }
  return code;
}
