import { fold } from '../../kernel/fold.ts';
import { int, type Int } from '../../kernel/graph.ts';
import type { Context } from '../base/module.ts';
import type { Inputs, PartState } from '../base/part-state.ts';
import { heldColumns } from '../pointers/held.ts';
import { joints } from './family.ts';
import { createPlan, type Plan } from './plan.ts';
import { EDITS, JointEdits } from './joint-edits.ts';
import { solveJoints } from './solve.ts';
import { declareNet, type WholeNet } from './tables.ts';

const made = new WeakMap<PartState, { key: string; plan: Plan; ids: number[] }>();

/** Nodes are numbered in the order of their particles' ids. */
function planOf(part: PartState, inputs: Inputs): { plan: Plan; ids: number[] } {
  inputs.data(EDITS);
  const [script, capacity] = [JointEdits.of(part), inputs.number('capacity')];
  const key = `${script.edits} ${capacity}`;
  if (made.get(part)?.key !== key) {
    const all = [...script.joints.values()];
    const ids = [...new Set(all.flatMap(({ a, b }) => [a, b]))].sort((a, b) => a - b);
    const nodes = new Map(ids.map((id, node) => [id, node]));
    const links = all.map((link) => ({ ...link, a: nodes.get(link.a)!, b: nodes.get(link.b)! }));
    made.set(part, { key, ids, plan: createPlan(links, ids.length, Math.max(capacity, script.slots)) });
  }
  return made.get(part)!;
}

function declare(context: Context): WholeNet {
  const { part } = context.machinery;
  // The number of halvings that a search takes, and then each id in two halves, since a float can't hold one whole.
  const ids = context.data('ids', (_, inputs) => {
    const { ids } = planOf(part, inputs);
    return [32 - Math.clz32(ids.length), ...ids.flatMap((id) => [id >>> 16, id & 0xffff])];
  });
  const count = ids.length.shr(1);
  const idAt = (node: Int): Int =>
    ids
      .at(node.mul(2).add(1))
      .toInt()
      .shl(16)
      .or(ids.at(node.mul(2).add(2)).toInt());
  return declareNet(context, {
    plan: (inputs) => planOf(part, inputs).plan,
    nodeOf({ id }) {
      const [node] = fold([[0, ids.at(0).toInt()]], [int(0), count], ([low, high]) => {
        const middle = low.add(high).shr(1);
        const isLater = idAt(middle).lt(id);
        return { when: low.lt(high), next: [isLater.selectInt(middle.add(1), low), isLater.selectInt(high, middle)] };
      });
      return node.lt(count).and(idAt(node).eq(id)).selectInt(node, -1);
    },
  });
}

export const custom = joints({
  name: 'custom',
  help: 'The joints that a script adds.',
  params: {
    capacity: {
      kind: 'number',
      default: 10_000,
      min: 1,
      max: 1_000_000,
      integer: true,
      single: true,
      range: [100, 20_000],
      help: 'The most joints. Changing it mends those that broke, and measures anew those that were given no length.',
    },
  },
  soft: true,
  unconfined: true,
  columns: heldColumns,
  transient: Object.keys(heldColumns),
  prepare: (_p, _params, context) => void declare(context),
  constrain: (p, params, context) => solveJoints(p, params, context, declare(context)),
  correct: (p) => p.set('held', 0),
});
