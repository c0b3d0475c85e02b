import { PRIMITIVES, createRegister, type PrimitiveName, type Scalar } from './primitives.ts';

/** How often a value changes, which says where it is computed. */
const CONSTANT = 0;
/** The same for all particles, and known to the host. */
export const UNIFORM = 1;
/** The same for all particles, but known only where the kernel runs. */
export const INVARIANT = 2;
export const VARYING = 3;

/**
 * `constant`: `data` is its bits. `load`: a particle's value in the column `data`. `read`: an entry of the table `data`.
 * `index`: the particle's slot. `foreign`: shader text of our own in `data`, for drawing only.
 * `claim` and `scatter` have effects. The rest are the parts of a fold.
 */
export type Operation =
  | PrimitiveName
  | 'constant'
  | 'load'
  | 'read'
  | 'index'
  | 'foreign'
  | 'loop'
  | 'cursor'
  | 'active'
  | 'carried'
  | 'item'
  | 'end'
  | 'result'
  | 'claim'
  | 'scatter';

export type FloatLike = Float | number;
export type IntLike = Int | number;

let serials = 0;

/** A value in the expression graph. Nodes are immutable, and made after their arguments. */
export abstract class Node {
  abstract readonly type: Scalar | 'vec4' | 'ivec4';
  /** @internal */
  declare readonly serial: number;
  /** @internal */
  declare readonly op: Operation;
  /** @internal */
  declare readonly args: readonly Node[];
  /** @internal */
  declare readonly level: number;
  /** @internal */
  declare readonly data: number | string;

  // Class fields would cost each node a call more, and a trace makes thousands before any of this is optimised.
  constructor(op: Operation, args: readonly Node[], level: number, data: number | string = 0) {
    this.serial = serials++;
    this.op = op;
    this.args = args;
    this.level = level;
    this.data = data;
  }

  /** Catches `p.x + 1`, which would otherwise give NaN or text with no hint of why. */
  valueOf(): never {
    throw new TypeError('A traced value has no number yet: write a.add(b), a.lt(b) and so on in place of operators.');
  }
}

/** A 32-bit float. */
// prettier-ignore
export class Float extends Node {
  readonly type = 'f32';
  add(b: FloatLike): Float { return is(b, 0) ? this : is(this, 0) ? float(b) : apply(Float, 'add', this, float(b)); }
  sub(b: FloatLike): Float { return is(b, 0) ? this : apply(Float, 'sub', this, float(b)); }
  mul(b: FloatLike): Float {
    if (is(b, 1) || is(this, 0)) return this;
    return is(this, 1) || is(b, 0) ? float(b) : apply(Float, 'mul', this, float(b));
  }
  div(b: FloatLike): Float { return is(b, 1) ? this : apply(Float, 'div', this, float(b)); }
  min(b: FloatLike): Float { return apply(Float, 'min', this, float(b)); }
  max(b: FloatLike): Float { return apply(Float, 'max', this, float(b)); }
  clamp(low: FloatLike = 0, high: FloatLike = 1): Float { return this.max(low).min(high); }
  neg(): Float { return apply(Float, 'neg', this); }
  abs(): Float { return apply(Float, 'abs', this); }
  sqrt(): Float { return apply(Float, 'sqrt', this); }
  squared(): Float { return this.mul(this); }
  oneMinus(): Float { return float(1).sub(this); }
  inverse(): Float { return float(1).div(this); }
  floor(): Float { return apply(Float, 'floor', this); }
  round(): Float { return this.add(0.5).floor(); }
  fract(): Float { return this.sub(this.floor()); }
  lt(b: FloatLike): Bool { return apply(Bool, 'lt', this, float(b)); }
  le(b: FloatLike): Bool { return apply(Bool, 'le', this, float(b)); }
  gt(b: FloatLike): Bool { return float(b).lt(this); }
  ge(b: FloatLike): Bool { return float(b).le(this); }
  eq(b: FloatLike): Bool { return apply(Bool, 'eq', this, float(b)); }
  /** Rounds towards zero. */
  toInt(): Int { return apply(Int, 'toInt', this); }
  /** @internal */
  bits(): Int { return this.op === 'fromBits' ? (this.args[0] as Int) : apply(Int, 'bits', this); }
}

/** A signed 32-bit integer, which wraps. */
// prettier-ignore
export class Int extends Node {
  readonly type = 'i32';
  add(b: IntLike): Int { return b === 0 ? this : apply(Int, 'iadd', this, int(b)); }
  sub(b: IntLike): Int { return apply(Int, 'isub', this, int(b)); }
  mul(b: IntLike): Int { return apply(Int, 'imul', this, int(b)); }
  and(b: IntLike): Int { return apply(Int, 'iand', this, int(b)); }
  or(b: IntLike): Int { return is(b, 0) ? this : apply(Int, 'ior', this, int(b)); }
  xor(b: IntLike): Int { return apply(Int, 'ixor', this, int(b)); }
  shl(bits: number): Int { return bits ? apply(Int, 'shl', this, int(bits & 31)) : this; }
  /** Fills with zeros, as `>>>` does. */
  shr(bits: number): Int { return bits ? apply(Int, 'shr', this, int(bits & 31)) : this; }
  lt(b: IntLike): Bool { return apply(Bool, 'ilt', this, int(b)); }
  eq(b: IntLike): Bool { return apply(Bool, 'ieq', this, int(b)); }
  /** Whether any bit of `mask` is set. */
  has(mask: IntLike): Bool { return this.and(mask).eq(0).not(); }
  toFloat(): Float { return apply(Float, 'toFloat', this); }
  /** @internal */
  asFloat(): Float { return this.op === 'bits' ? (this.args[0] as Float) : apply(Float, 'fromBits', this); }
}

// prettier-ignore
export class Bool extends Node {
  readonly type = 'bool';
  and(b: Bool): Bool { return is(b, -1) || is(this, 0) ? this : is(this, -1) || is(b, 0) ? b : apply(Bool, 'and', this, b); }
  or(b: Bool): Bool { return is(b, 0) || is(this, -1) ? this : is(this, 0) || is(b, -1) ? b : apply(Bool, 'or', this, b); }
  not(): Bool { return this.op === 'not' ? (this.args[0] as Bool) : apply(Bool, 'not', this); }
  /** `a` where this holds, else `b`. Both are always computed. */
  select(a: FloatLike, b: FloatLike): Float { return choose(this, float(a), float(b)); }
  selectInt(a: IntLike, b: IntLike): Int { return choose(this, int(a), int(b)); }
  toFloat(): Float { return this.select(1, 0); }
}

export type NodeClass<T extends Node> = new (
  op: Operation,
  args: readonly Node[],
  level: number,
  data?: number | string,
) => T;

const scratch = [0, 1, 2, 3].map(() => createRegister(1));

/** The number in a constant node. @internal */
export function numberOf(node: Pick<Node, 'type' | 'data'>): number {
  scratch[0].i32[0] = node.data as number;
  return scratch[0][node.type as Scalar][0];
}

/** Whether `value` is known, while tracing, to be `number`. */
export function is(value: Node | number, number: number): boolean {
  return value instanceof Node ? value.op === 'constant' && numberOf(value) === number : value === number;
}

function apply<T extends Node>(Class: NodeClass<T>, op: PrimitiveName, ...args: Node[]): T {
  let level = CONSTANT;
  for (let i = 0; i < args.length; i++) level = Math.max(level, args[i].level);
  if (level > CONSTANT) return new Class(op, args, level);
  const { takes, gives, run } = PRIMITIVES[op];
  args.forEach((arg, i) => (scratch[i + 1].i32[0] = arg.data as number));
  run(1, scratch[0][gives], scratch[1][takes], scratch[2][takes], scratch[3][takes]);
  return new Class('constant', [], CONSTANT, scratch[0].i32[0]);
}

export function choose<T extends Node>(condition: Bool, a: T, b: T): T {
  if (a === b || condition.level === CONSTANT) return condition.data ? a : b;
  if (condition.op === 'not') return choose(condition.args[0] as Bool, b, a);
  return apply(a.constructor as NodeClass<T>, 'select', a, b, condition);
}

function lift<T extends Node>(Class: NodeClass<T>, type: Scalar, value: T | number): T {
  if (value instanceof Class) return value;
  if (typeof value !== 'number') {
    const found = value instanceof Node ? `a traced ${value.type}` : typeof value;
    throw new TypeError(`Expected a number or a traced ${type}, but got ${found}.`);
  }
  scratch[0][type][0] = value;
  return new Class('constant', [], CONSTANT, scratch[0].i32[0]);
}

export const float = (value: FloatLike): Float => lift(Float, 'f32', value);
export const int = (value: IntLike): Int => lift(Int, 'i32', value);
export const bool = (value: boolean): Bool => lift(Bool, 'bool', value ? -1 : 0);

/** The slot of the particle that the kernel is working on. */
export const slotIndex = (): Int => new Int('index', [], VARYING);

export const load = (column: string): Int => new Int('load', [], VARYING, column);

/** An entry of a table that the host fills. An index out of range, a negative one too, reads the last entry. */
export function read(table: string, index: IntLike, level = UNIFORM): Int {
  const at = int(index);
  return new Int('read', [at], Math.max(level, at.level), table);
}

/** Where `when` holds, adds 1 to a table's entry, atomically, and gives what it was. */
export const claim = (table: string, index: IntLike, when: Bool): Int =>
  new Int('claim', [when, int(index)], VARYING, table);

/**
 * Where `when` holds, writes n words side by side at n × `index`. It has no value, and happens only if it is given to
 * `keep` or to a fold's `effects`. A kernel must not read what another of its threads writes.
 */
export const scatter = (table: string, index: Int, words: readonly Int[], when: Bool): Int =>
  new Int('scatter', [when, index, ...words], VARYING, table);
