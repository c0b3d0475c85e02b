import { UNIFORM, VARYING, type Bool, type Int, type Node, type Operation } from './graph.ts';
import { PRIMITIVES } from './primitives.ts';

/**
 * What a kernel does, once all its values are computed. `store`: sets the particle's value in a column.
 * `record`: writes its n values side by side, at n × the slot; for wasm, n is a multiple of 4. `tally`: adds the second value to the table's entry
 * at the first, atomically.
 */
export interface SideEffect {
  readonly op: 'store' | 'record' | 'tally' | 'rarely' | 'keep';
  readonly data: string;
  readonly args: readonly Node[];
}

export const store = (column: string, value: Node): SideEffect => ({ op: 'store', data: column, args: [value] });
export const record = (table: string, values: readonly Node[]): SideEffect => ({
  op: 'record',
  data: table,
  args: values,
});
export const tally = (table: string, index: Int, amount: Int): SideEffect => ({
  op: 'tally',
  data: table,
  args: [index, amount],
});

/** A hint that the effects after it change nothing unless `condition` holds, which is seldom, so they may be skipped. */
export const rarely = (condition: Bool): SideEffect => ({ op: 'rarely', data: '', args: [condition] });

/** Has nodes computed for the sake of their effects. */
export const keep = (...nodes: Node[]): SideEffect => ({ op: 'keep', data: '', args: nodes });

export interface Instruction {
  readonly op: Operation | SideEffect['op'];
  readonly type: Node['type'];
  /** Indices of earlier instructions. */
  readonly args: readonly number[];
  readonly level: number;
  readonly data: number | string;
  /** The index of `data` in the kernel's bindings, or -1. */
  readonly binding: number;
  /** The index of the `loop` of the fold that it is inside, or -1. */
  readonly loop: number;
}

/** A graph laid out as straight-line code, to run once for each particle in a range of slots. */
export interface Kernel {
  readonly code: readonly Instruction[];
  /** The columns and tables that it touches. */
  readonly bindings: readonly string[];
}

const BOUND = new Set(['load', 'read', 'item', 'claim', 'scatter', 'store', 'record', 'tally']);

/** The most values that a menu may pick from, since what follows it is worked out for each. */
const MAX_MENU = 16;

/** Every node that `roots` depend on, each after its arguments. */
export function reachable(roots: Iterable<Node>): Node[] {
  const found = new Set(roots);
  for (const node of found) for (const arg of node.args) found.add(arg);
  return [...found].sort((a, b) => a.serial - b.serial);
}

type Draft = Omit<Instruction, 'binding' | 'loop'>;

function keyOf({ op, type, data, args }: Draft): string {
  let key = op + type + data;
  for (let i = 0; i < args.length; i++) key += ' ' + args[i];
  return key;
}

/** Code in which no value is computed twice. */
class Listing {
  readonly code: Draft[] = [];
  readonly #byKey = new Map<string, number>();
  /** For a uniform, 1. For a menu, which is a tree of selects among uniforms, their number. Else Infinity. */
  readonly #options: number[] = [];

  add(
    op: Instruction['op'],
    type: Node['type'],
    args: readonly number[],
    level: number,
    data: number | string,
  ): number {
    // An argument may have turned out to be uniform.
    if (op in PRIMITIVES) {
      level = UNIFORM;
      for (let i = 0; i < args.length; i++) level = Math.max(level, this.code[args[i]].level);
    }
    const draft = { op, type, args, level, data };
    const key = keyOf(draft);
    // Two folds over the same ranges have different bodies.
    let index = (op === 'loop' ? undefined : this.#byKey.get(key)) ?? this.#overMenu(draft);
    if (index === undefined) {
      const options =
        level <= UNIFORM ? 1 : op === 'select' ? this.#options[args[0]] + this.#options[args[1]] : Infinity;
      index = this.code.push(draft) - 1;
      this.#options.push(options > MAX_MENU ? Infinity : options);
    }
    this.#byKey.set(key, index);
    return index;
  }

  /**
   * f(c ? a : b) is c ? f(a) : f(b), which costs a particle nothing but the select where a and b are uniform. So a
   * choice of colours is packed once, and not for each particle, and so is a drag that belongs to one emitter.
   */
  #overMenu({ op, type, args, level, data }: Draft): number | undefined {
    if (level <= UNIFORM || type === 'bool' || op === 'select' || !(op in PRIMITIVES)) return undefined;
    if (args.some((arg) => this.#options[arg] === Infinity)) return undefined;
    const menus = args.filter((arg) => this.#options[arg] > 1);
    const condition = this.code[menus[0]].args[2];
    if (menus.some((menu) => this.code[menu].args[2] !== condition)) return undefined;
    const arms = [0, 1].map((arm) => {
      const picked = args.map((arg) => (menus.includes(arg) ? this.code[arg].args[arm] : arg));
      return this.add(op, type, picked, level, data);
    });
    return arms[0] === arms[1] ? arms[0] : this.add('select', type, [...arms, condition], level, 0);
  }
}

function loopOf(op: Instruction['op'], args: readonly number[], code: readonly Instruction[]): number {
  if (op === 'cursor' || op === 'active' || op === 'carried') return args[0];
  if (args.every((arg) => code[arg].loop < 0)) return -1;
  const loops = new Set(args.map((arg) => code[arg].loop));
  loops.delete(-1);
  if (op === 'end') loops.delete(args[0]);
  if (loops.size > (op in PRIMITIVES || ['read', 'item', 'claim', 'scatter'].includes(op) ? 1 : 0))
    throw new TypeError("A value from inside a fold can't be used outside it, or in another.");
  return [...loops][0] ?? -1;
}

/** Drops what no effect needs, and computes equal subexpressions once. */
export function createKernel(effects: readonly SideEffect[]): Kernel {
  const listing = new Listing();
  const byNode = new Map<Node, number>();
  const indices = (nodes: readonly Node[]): number[] => nodes.map((node) => byNode.get(node)!);
  for (const node of reachable(effects.flatMap((effect) => effect.args))) {
    byNode.set(node, listing.add(node.op, node.type, indices(node.args), node.level, node.data));
  }
  const drafts = [
    ...listing.code,
    ...effects.map(({ op, data, args }): Draft => ({ op, type: 'i32', args: indices(args), level: VARYING, data })),
  ];

  const needed = drafts.map((_, i) => i >= listing.code.length);
  for (let i = drafts.length - 1; i >= 0; i--) if (needed[i]) for (const arg of drafts[i].args) needed[arg] = true;
  const code: Instruction[] = [];
  const bindings: string[] = [];
  const places = drafts.map(() => -1);
  drafts.forEach(({ op, type, args, level, data }, i) => {
    if (!needed[i]) return;
    if (BOUND.has(op) && !bindings.includes(data as string)) bindings.push(data as string);
    const binding = BOUND.has(op) ? bindings.indexOf(data as string) : -1;
    const placed = args.map((arg) => places[arg]);
    places[i] = code.push({ op, type, args: placed, level, data, binding, loop: loopOf(op, placed, code) }) - 1;
  });
  return { code, bindings };
}

/** Equal for kernels of equal structure. */
export function structureKey({ code }: Kernel): string {
  return code.map(keyOf).join(';');
}
