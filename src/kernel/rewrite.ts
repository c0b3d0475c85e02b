import { Bool, Float, Int, type Node, type NodeClass } from './graph.ts';
import { reachable } from './kernel.ts';

/** The graph under `roots`, with some nodes replaced. */
export function substitute<T extends readonly Node[]>(roots: T, replacements: ReadonlyMap<Node, Node>): T {
  const copies = new Map(replacements);
  for (const node of reachable(roots)) {
    if (copies.has(node)) continue;
    const args = node.args.map((arg) => copies.get(arg)!);
    const same = args.every((arg, i) => arg === node.args[i]);
    copies.set(node, same ? node : new (node.constructor as NodeClass<Node>)(node.op, args, node.level, node.data));
  }
  return roots.map((root) => copies.get(root)!) as unknown as T;
}

/** A number for each node under `roots`, which is the same for nodes that compute the same. */
export function identities(roots: readonly Node[]): Map<Node, number> {
  const byKey = new Map<string, number>();
  const numbers = new Map<Node, number>();
  for (const node of reachable(roots)) {
    const key =
      node.op === 'loop'
        ? `${node.serial}`
        : `${node.op} ${node.type} ${node.data} ${node.args.map((arg) => numbers.get(arg))}`;
    if (!byKey.has(key)) byKey.set(key, byKey.size);
    numbers.set(node, byKey.get(key)!);
  }
  return numbers;
}

/** A value as a word of a table. */
export const toWord = (value: Node): Int =>
  value instanceof Float ? value.bits() : value instanceof Bool ? value.selectInt(1, 0) : (value as Int);

/** A word of a table as a value of the same type as `like`. */
export const fromWord = <T extends Node>(word: Int, like: T): T =>
  (like instanceof Int ? word : like instanceof Float ? word.asFloat() : word.eq(1)) as Node as T;
