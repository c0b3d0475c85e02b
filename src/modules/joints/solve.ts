import { int, scatter, slotIndex, type Bool, type Float, type Int } from '../../kernel/graph.ts';
import { createKernel, keep } from '../../kernel/kernel.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import type { Context } from '../base/module.ts';
import type { Particle } from '../base/particle.ts';
import { collideWithJoints } from './collide.ts';
import type { JointParams } from './family.ts';
import { gatherNodes } from './net.ts';
import type { WholeNet } from './tables.ts';

/** A pass's argument is the index of its first joint, above these two flags. */
const [FIRST, LAST, FLAGS] = [1, 2, 2];
/** Stands for a rod's, and leaves room to multiply. */
const STIFFEST = 1e15;

/** The pointer has already put what it holds in its new place. Joints see it get there evenly, and not in one jerk. */
function hold(p: Particle, joined: Bool, dt: Float): { position: Vec2; last: Vec2 } {
  const held = p.get('held').gt(0);
  const [before, after] = [p.get('heldFor'), p.get('heldFor').sub(dt).max(0)];
  const behind = (time: Float): Vec2 => p.lastPosition.sub(vec2(p.get('heldLagX'), p.get('heldLagY')).mul(time));
  p.set('heldFor', joined.select(after, before));
  p.position = p.lastPosition.where(held, p.position);
  return { position: behind(after).where(held, p.position), last: behind(before).where(held, p.lastPosition) };
}

/**
 * One substep of XPBD (Macklin, Müller and Chentanez, 2016; the update with damping is their equation 26). Joints are
 * solved a colour at a time, each seeing what those before it did. Every push has its opposite, so momentum is conserved.
 */
export function solveJoints(p: Particle, params: JointParams, context: Context, net: WholeNet): void {
  const { machinery, dt } = context;
  if (!machinery.enabled) return;
  const node = net.nodeOf(p);
  const joined = int(-1).lt(node).and(p.alive);
  const { position, last } = hold(p, joined, dt);
  const lightness = p.pinned.or(p.get('held').gt(0)).select(0, p.mass.max(1e-9).inverse());
  const words = [position.x, position.y, lightness, last.x, last.y].map((value) => value.bits());
  const { table, word } = gatherNodes(machinery, net, 'nodes', p, [...words, int(0), int(0)]);
  const pair = (node: Int, offset: number): Vec2 =>
    vec2(word(node, offset).asFloat(), word(node, offset + 1).asFloat());

  const { argument } = machinery;
  const joint = net.joint(slotIndex().add(argument.shr(FLAGS)), (node) => word(node, 0));
  const { a, b } = joint;
  const [wa, wb] = [word(a, 3).asFloat(), word(b, 3).asFloat()];
  const both = wa.add(wb).max(1e-12);
  const [span, spanBefore] = [pair(b, 1).sub(pair(a, 1)), pair(b, 4).sub(pair(a, 4))];
  const distance = span.length();
  const along = span.div(distance.max(1e-6)).where(distance.gt(1e-6), vec2(1, 0));
  const length = joint.length.lt(0).select(spanBefore.length(), joint.length);
  const rest = length.mul(params.restScale);

  const stiffness = joint.stiffness.lt(0).select(params.stiffness, joint.stiffness);
  const k = stiffness.clamp(1e-9, STIFFEST).mul(joint.firmness);
  const compliance = k.mul(dt.squared()).inverse();
  const drag = params.damping.mul(2).div(k.mul(both).sqrt().mul(dt));
  const earlier = argument.has(FIRST).select(0, joint.pull);
  const error = distance.sub(rest).add(drag.mul(distance.sub(spanBefore.length())));
  const wanted = earlier.add(error.sub(compliance.mul(earlier)).div(drag.add(1).mul(both).add(compliance)));
  const pull = params.slack ? wanted.max(0) : wanted;
  const shift = along.mul(pull.sub(earlier));

  const stretched = distance.sub(pull.sub(earlier).mul(wa.add(wb))).max(spanBefore.length());
  const strained = wa.add(wb).gt(0).and(pull.div(dt.squared()).gt(params.maxForce));
  const torn = stretched.div(rest.max(1e-3)).gt(params.maxStretch);
  const breaks = argument.has(LAST).and(strained.or(torn));
  // Only the first half of a node's record changes.
  const moved = (node: Int, to: Vec2): Int[] => [word(node, 0), to.x.bits(), to.y.bits(), word(node, 3)];
  const [newA, newB] = [moved(a, pair(a, 1).add(shift.mul(wa))), moved(b, pair(b, 1).sub(shift.mul(wb)))];
  const state = [joint.stamp, length.bits(), breaks.selectInt(1, 0), pull.bits()];
  const kernel = createKernel([
    keep(
      scatter(table, a.mul(2), newA, joint.holds),
      scatter(table, b.mul(2), newB, joint.holds),
      scatter(net.states, joint.slot, state, joint.holds),
    ),
  ]);
  machinery.before((list) => {
    const { starts } = net.extent;
    const passes = machinery.part.quantity('passes')!.amount;
    for (let pass = 1; pass <= passes; pass++) {
      const flags = (pass === 1 ? FIRST : 0) | (pass === passes ? LAST : 0);
      for (let i = 1; i < starts.length; i++)
        list.run(kernel, starts[i] - starts[i - 1], (starts[i - 1] << FLAGS) | flags);
    }
  });

  const change = pair(node, 1).sub(position).where(joined, vec2(0, 0));
  p.position = p.position.add(change);
  p.velocity = p.velocity.add(change.mul(params.momentum.div(dt)));
  p.pressed = p.pressed.or(change.dot(change).gt(0));
  if (params.collide !== 'none') collideWithJoints(p, params, context, net, lightness);
}
