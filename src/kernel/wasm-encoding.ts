/** The parts of the WebAssembly binary format that kernels need. Code is nested freely, and flattened once. */
export type Code = number | readonly Code[];

function unsigned(value: number): number[] {
  return value < 128 ? [value] : [(value & 127) | 128, ...unsigned(value >>> 7)];
}

function signed(value: number): number[] {
  return value >= -64 && value < 64 ? [value & 127] : [(value & 127) | 128, ...signed(value >> 7)];
}

/** The commonest instructions, by local or by opcode. */
const [gets, sets, simds]: Code[][] = [[], [], []];

export const get = (local: number): Code => (gets[local] ??= [0x20, ...unsigned(local)]);
const setter = (local: number): Code => (sets[local] ??= [0x21, ...unsigned(local)]);
export const set = (local: number, value: Code): Code => [value, setter(local)];
export const i32 = (value: number): Code => [0x41, signed(value)];
export const add = (a: Code, b: Code): Code => [a, b, 0x6a];
export const mul = (a: Code, b: Code): Code => [a, b, 0x6c];
export const equal = (a: Code, b: Code): Code => [a, b, 0x46];
export const below = (a: Code, b: Code): Code => [a, b, 0x49];
export const loadWord = (address: Code, offset = 0): Code => [address, 0x28, 2, unsigned(offset)];
export const storeWord = (address: Code, value: Code): Code => [address, value, 0x36, 2, 0];
export const when = (condition: Code, body: Code): Code => [condition, 0x04, 0x40, body, 0x0b];
export const repeatWhile = (condition: Code, body: Code): Code =>
  when(condition, [0x03, 0x40, body, condition, 0x0d, 0, 0x0b]);

const opcodeOf = (opcode: number): Code => (simds[opcode] ??= [0xfd, ...unsigned(opcode)]);
export const simd = (opcode: number, ...operands: Code[]): Code => [operands, opcodeOf(opcode)];
/** Sets a local to a SIMD operation on `operands`, which it takes over; or with opcode 0, to the one operand. */
export function assign(local: number, operands: Code[], opcode: number): Code {
  if (opcode) operands.push(opcodeOf(opcode));
  operands.push(setter(local));
  return operands;
}
export const loadLanes = (address: Code, offset = 0): Code => [simd(0x00, address), 2, unsigned(offset)];
export const loadSplat = (address: Code, offset = 0): Code => [simd(0x09, address), 2, unsigned(offset)];
export const loadLane = (address: Code, into: Code, index: number): Code => [simd(0x56, address, into), 2, 0, index];
export const storeLanes = (address: Code, value: Code, offset = 0): Code => [
  simd(0x0b, address, value),
  2,
  unsigned(offset),
];
export const lanes = (...words: number[]): Code => [
  simd(0x0c),
  words.map((word) => [word & 255, (word >> 8) & 255, (word >> 16) & 255, word >>> 24]),
];
export const splat = (word: Code): Code => simd(0x11, word);
export const lane = (vector: Code, index: number): Code => [simd(0x1b, vector), index];
export const anyLane = (vector: Code): Code => simd(0x53, vector);
/** Picks four of the eight words of `a` and `b`. */
export const shuffle = (a: Code, b: Code, ...words: number[]): Code => [
  simd(0x0d, a, b),
  words.map((word) => [0, 1, 2, 3].map((byte) => word * 4 + byte)),
];

function flatten(code: readonly Code[], bytes: number[] = []): number[] {
  for (let i = 0; i < code.length; i++) {
    const part = code[i];
    if (typeof part === 'number') bytes.push(part);
    else flatten(part, bytes);
  }
  return bytes;
}

function sized(code: readonly Code[]): Code {
  const bytes = flatten(code);
  return [unsigned(bytes.length), bytes];
}

/** A module that imports the memory `e.m` and exports `f(i32, i32, i32)`. Its word locals come before its vectors. */
export function encodeModule(words: number, vectors: number, body: Code): Uint8Array<ArrayBuffer> {
  const locals = [2, unsigned(words), 0x7f, unsigned(vectors), 0x7b];
  const code = flatten([locals, body, 0x0b]);
  const size = unsigned(code.length);
  const head = flatten([
    [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    [1, sized([1, 0x60, 3, 0x7f, 0x7f, 0x7f, 0])],
    [2, sized([1, 1, 0x65, 1, 0x6d, 2, 0, 0])],
    [3, sized([1, 0])],
    [7, sized([1, 1, 0x66, 0, 0])],
    [10, unsigned(1 + size.length + code.length), 1, size],
  ]);
  return new Uint8Array(head.concat(code));
}
