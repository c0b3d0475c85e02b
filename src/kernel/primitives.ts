/** A bool is a lane of all ones or all zeros on the CPU, and a `bool` in a shader. */
export type Scalar = 'f32' | 'i32' | 'bool';

export type Lanes = Float32Array | Int32Array;

/** One operation, with its meaning on each back end. */
export interface Primitive {
  readonly takes: Scalar;
  readonly gives: Scalar;
  /** The WebAssembly SIMD opcode, after the 0xfd prefix. */
  readonly wasm: number;
  /** `$0`, `$1`: the arguments. */
  readonly wgsl: string;
  /** Where it differs from the WGSL. */
  readonly glsl?: string;
  /** Fills the first `n` lanes of `o`. Each has its own loop so that each is compiled for its own array types. */
  readonly run: (n: number, o: Lanes, a: Lanes, b: Lanes, c: Lanes) => void;
}

const op = (
  takes: Scalar,
  gives: Scalar,
  wasm: number,
  wgsl: string,
  run: Primitive['run'],
  glsl?: string,
): Primitive => ({
  takes,
  gives,
  wasm,
  wgsl,
  run,
  glsl,
});

/**
 * Everything else, sine and exp included, is built from these, so the back ends agree to a rounding error.
 * WebAssembly has no such instructions, and WGSL promises little of its own.
 */
// prettier-ignore
export const PRIMITIVES = {
  add:   op('f32', 'f32', 0xe4, '$0 + $1',       (n, o, a, b) => { while (n--) o[n] = a[n] + b[n]; }),
  sub:   op('f32', 'f32', 0xe5, '$0 - $1',       (n, o, a, b) => { while (n--) o[n] = a[n] - b[n]; }),
  mul:   op('f32', 'f32', 0xe6, '$0 * $1',       (n, o, a, b) => { while (n--) o[n] = a[n] * b[n]; }),
  div:   op('f32', 'f32', 0xe7, '$0 / $1',       (n, o, a, b) => { while (n--) o[n] = a[n] / b[n]; }),
  min:   op('f32', 'f32', 0xea, 'min($0, $1)',   (n, o, a, b) => { while (n--) o[n] = b[n] < a[n] ? b[n] : a[n]; }),
  max:   op('f32', 'f32', 0xeb, 'max($0, $1)',   (n, o, a, b) => { while (n--) o[n] = a[n] < b[n] ? b[n] : a[n]; }),
  neg:   op('f32', 'f32', 0xe1, '-$0',           (n, o, a) => { while (n--) o[n] = -a[n]; }),
  abs:   op('f32', 'f32', 0xe0, 'abs($0)',       (n, o, a) => { while (n--) o[n] = Math.abs(a[n]); }),
  sqrt:  op('f32', 'f32', 0xe3, 'sqrt($0)',      (n, o, a) => { while (n--) o[n] = Math.sqrt(a[n]); }),
  floor: op('f32', 'f32', 0x68, 'floor($0)',     (n, o, a) => { while (n--) o[n] = Math.floor(a[n]); }),
  lt:    op('f32', 'bool', 0x43, '$0 < $1',      (n, o, a, b) => { while (n--) o[n] = a[n] < b[n] ? -1 : 0; }),
  le:    op('f32', 'bool', 0x45, '$0 <= $1',     (n, o, a, b) => { while (n--) o[n] = a[n] <= b[n] ? -1 : 0; }),
  eq:    op('f32', 'bool', 0x41, '$0 == $1',     (n, o, a, b) => { while (n--) o[n] = a[n] === b[n] ? -1 : 0; }),
  toInt: op('f32', 'i32', 0xf8, 'i32($0)',       (n, o, a) => { while (n--) o[n] = Math.min(Math.max(a[n], -(2 ** 31)), 2 ** 31 - 1); }, 'int($0)'),

  iadd:  op('i32', 'i32', 0xae, '$0 + $1',       (n, o, a, b) => { while (n--) o[n] = a[n] + b[n]; }),
  isub:  op('i32', 'i32', 0xb1, '$0 - $1',       (n, o, a, b) => { while (n--) o[n] = a[n] - b[n]; }),
  imul:  op('i32', 'i32', 0xb5, '$0 * $1',       (n, o, a, b) => { while (n--) o[n] = Math.imul(a[n], b[n]); }),
  iand:  op('i32', 'i32', 0x4e, '$0 & $1',       (n, o, a, b) => { while (n--) o[n] = a[n] & b[n]; }),
  ior:   op('i32', 'i32', 0x50, '$0 | $1',       (n, o, a, b) => { while (n--) o[n] = a[n] | b[n]; }),
  ixor:  op('i32', 'i32', 0x51, '$0 ^ $1',       (n, o, a, b) => { while (n--) o[n] = a[n] ^ b[n]; }),
  shl:   op('i32', 'i32', 0xab, 'i32(u32($0) << u32($1))', (n, o, a, b) => { while (n--) o[n] = a[n] << b[n]; }, '$0 << $1'),
  shr:   op('i32', 'i32', 0xad, 'i32(u32($0) >> u32($1))', (n, o, a, b) => { while (n--) o[n] = a[n] >>> b[n]; }, 'int(uint($0) >> $1)'),
  ilt:   op('i32', 'bool', 0x39, '$0 < $1',      (n, o, a, b) => { while (n--) o[n] = a[n] < b[n] ? -1 : 0; }),
  ieq:   op('i32', 'bool', 0x37, '$0 == $1',     (n, o, a, b) => { while (n--) o[n] = a[n] === b[n] ? -1 : 0; }),
  toFloat: op('i32', 'f32', 0xfa, 'f32($0)',     (n, o, a) => { while (n--) o[n] = a[n]; }, 'float($0)'),

  and:   op('bool', 'bool', 0x4e, '$0 & $1',     (n, o, a, b) => { while (n--) o[n] = a[n] & b[n]; }, '$0 && $1'),
  or:    op('bool', 'bool', 0x50, '$0 | $1',     (n, o, a, b) => { while (n--) o[n] = a[n] | b[n]; }, '$0 || $1'),
  not:   op('bool', 'bool', 0x4d, '!$0',         (n, o, a) => { while (n--) o[n] = ~a[n]; }),

  // These three move bits, so the CPU sees their lanes as integers whatever they hold. Opcode 0 is no instruction.
  select: op('i32', 'i32', 0x52, 'select($1, $0, $2)', (n, o, a, b, c) => { while (n--) o[n] = c[n] ? a[n] : b[n]; }, '$2 ? $0 : $1'),
  bits:  op('i32', 'i32', 0, 'bitcast<i32>($0)', (n, o, a) => { while (n--) o[n] = a[n]; }, 'floatBitsToInt($0)'),
  fromBits: op('i32', 'i32', 0, 'bitcast<f32>($0)', (n, o, a) => { while (n--) o[n] = a[n]; }, 'intBitsToFloat($0)'),
} as const;

export type PrimitiveName = keyof typeof PRIMITIVES;

/** The same lanes, seen as floats and as integers. */
export interface Register {
  readonly f32: Float32Array;
  readonly i32: Int32Array;
  readonly bool: Int32Array;
}

export function createRegister(lanes: number): Register {
  const i32 = new Int32Array(lanes);
  return { f32: new Float32Array(i32.buffer), i32, bool: i32 };
}
