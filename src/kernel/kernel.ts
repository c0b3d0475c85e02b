import { VARYING, type Bool, type Int, type Node, type Operation } from './graph.ts';

/**
 * What a kernel does, once all its values are computed. `store`: sets the particle's value in a column.
 * `record`: writes its n values side by side, at n × the slot. `tally`: adds the second value to the table's entry
 * at the first, atomically.
 */
export interface Effect {
  readonly op: 'store' | 'record' | 'tally' | 'rarely';
  readonly data: string;
  readonly args: readonly Node[];
}

export const store = (column: string, value: Node): Effect => ({ op: 'store', data: column, args: [value] });
export const record = (table: string, values: readonly Node[]): Effect => ({ op: 'record', data: table, args: values });
export const tally = (table: string, index: Int, amount: Int): Effect => ({
  op: 'tally',
  data: table,
  args: [index, amount],
});

/** A hint that the effects after it change nothing unless `condition` holds, which is seldom, so they may be skipped. */
export const rarely = (condition: Bool): Effect => ({ op: 'rarely', data: '', args: [condition] });

export interface Instruction {
  readonly op: Operation | Effect['op'];
  readonly type: Node['type'];
  /** Indices of earlier instructions. */
  readonly args: readonly number[];
  readonly level: number;
  readonly data: number | string;
  /** The index of `data` in the kernel's bindings, or -1. */
  readonly binding: number;
}

/** A graph laid out as straight-line code, to run once for each particle in a range of slots. */
export interface Kernel {
  readonly code: readonly Instruction[];
  /** The columns and tables that it touches. */
  readonly bindings: readonly string[];
  /** Equal for kernels of equal structure. */
  readonly key: string;
}

const BOUND = new Set(['load', 'read', 'store', 'record', 'tally']);

/** Every node that `roots` depend on, each after its arguments. */
export function reachable(roots: Iterable<Node>): Node[] {
  const found = new Set(roots);
  for (const node of found) for (const arg of node.args) found.add(arg);
  return [...found].sort((a, b) => a.serial - b.serial);
}

/** Drops what no effect needs, and computes equal subexpressions once. */
export function createKernel(effects: readonly Effect[]): Kernel {
  const code: Instruction[] = [];
  const bindings: string[] = [];
  const keys: string[] = [];
  const byKey = new Map<string, number>();
  const byNode = new Map<Node, number>();

  const add = (
    { op, data, args: nodes }: Node | Effect,
    type: Node['type'],
    level: number,
    shared: boolean,
  ): number => {
    const args = nodes.map((node) => byNode.get(node)!);
    const key = `${op} ${type} ${data} ${args}`;
    if (shared && byKey.has(key)) return byKey.get(key)!;
    if (BOUND.has(op) && !bindings.includes(data as string)) bindings.push(data as string);
    keys.push(key);
    byKey.set(key, code.length);
    return (
      code.push({ op, type, args, level, data, binding: BOUND.has(op) ? bindings.indexOf(data as string) : -1 }) - 1
    );
  };

  for (const node of reachable(effects.flatMap((effect) => effect.args))) {
    byNode.set(node, add(node, node.type, node.level, true));
  }
  for (const effect of effects) add(effect, 'i32', VARYING, false);
  return { code, bindings, key: keys.join(';') };
}
