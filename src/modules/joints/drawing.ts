import { packColor, unpackColor, type Color } from '../../kernel/color.ts';
import { slotIndex, type Bool, type Int } from '../../kernel/graph.ts';
import { createKernel, keep } from '../../kernel/kernel.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import type { Context } from '../base/module.ts';
import type { Particle } from '../base/particle.ts';
import { JOINTS, gatherNodes, nets } from './net.ts';

/** It runs once for each joint, and not for a particle, so it must use no value of one. */
export type MarkLine = (from: Vec2, to: Vec2, color: Color, when: Bool) => Int;

/** Asks for the passes that mark a line for each unbroken joint, in the colour of its first particle. Gives the most lines. */
export function markJoints(p: Particle, { machinery }: Context, line: MarkLine): () => number {
  const [r, g, b, a] = p.color;
  const words = [p.x.bits(), p.y.bits(), packColor([r, g, b, a.mul(p.opacity)])];
  const all = machinery.peers(JOINTS).flatMap((peer) => {
    const net = nets.get(peer.part);
    if (!net) return [];
    const { word } = gatherNodes(peer, net, 'drawn', p, words);
    const place = (node: Int): Vec2 => vec2(word(node, 1).asFloat(), word(node, 2).asFloat());
    const joint = net.joint(slotIndex(), (node) => word(node, 0));
    const mark = line(place(joint.a), place(joint.b), unpackColor(word(joint.a, 3)), joint.holds);
    const kernel = createKernel([keep(mark)]);
    machinery.before((passes) => passes.run(kernel, net.extent.joints));
    return [net];
  });
  return () => all.reduce((sum, net) => sum + net.extent.joints, 0);
}
