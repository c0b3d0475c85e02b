import { fold } from '../../kernel/fold.ts';
import { bool, float, int, read, scatter, slotIndex, type Bool, type Float, type Int } from '../../kernel/graph.ts';
import { createKernel, keep, record, tally, type SideEffect } from '../../kernel/kernel.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import type { Context } from '../base/module.ts';
import type { Particle } from '../base/particle.ts';
import type { JointParams } from './family.ts';
import { JOINTS, gatherNodes, nets } from './net.ts';
import type { WholeNet } from './tables.ts';

/** Joints are boxed in runs of this many, so that a particle passes over most at a glance. */
const RUN = 16;
/** A segment: its ends; its ends before the substep; its nodes; and its rest length, which is negative if it is gone. */
const [NOW, BEFORE, NODE_A, NODE_B, REST, SEGMENT_WORDS] = [0, 4, 8, 9, 10, 12];
/** Pushes on a node are summed as integers, which a GPU can add atomically and in any order, of this many to a px. */
const FIXED = 4096;
/** A node's sums: its push, its change of velocity, and its contacts. */
const [PUSH, KICK, CONTACTS, SUM_WORDS] = [0, 2, 4, 5];
/** A particle that meets a joint no faster than its forces would take it in this many seconds doesn't bounce. */
const RESTING = 1 / 10;

type Words = (offset: number) => Int;

interface Segments {
  /** The name of their table. */
  readonly segments: string;
  /** The index of the one that a particle is deepest in, or -1. */
  deepest(p: Particle, reach: Float, wanted: Bool, depthIn: (word: Words) => Float): Int;
}

const pairOf = (word: Words, offset: number): Vec2 => vec2(word(offset).asFloat(), word(offset + 1).asFloat());

/** How a particle meets a segment. One that has crossed it in this substep is sent back to the side that it came from. */
function touch(p: Particle, radius: Float, word: Words): { share: Float; normal: Vec2; depth: Float } {
  const [a, oldA] = [pairOf(word, NOW), pairOf(word, BEFORE)];
  const [span, offset] = [pairOf(word, NOW + 2).sub(a), p.position.sub(a)];
  const along = offset.dot(span).div(span.dot(span).max(1e-9));
  const share = along.clamp();
  const away = offset.sub(span.mul(share));
  const side = pairOf(word, BEFORE + 2)
    .sub(oldA)
    .cross(p.lastPosition.sub(oldA));
  const outwards = span.perpendicular().withLength(side.lt(0).select(-1, 1));
  // The margin closes the gap outside a bend.
  const crossed = offset.dot(outwards).le(0).and(along.sub(0.5).abs().lt(0.55));
  const normal = outwards.where(crossed, away.withLength());
  return { share, normal, depth: radius.sub(away.dot(normal)) };
}

/** Asks for the passes that list the solid joints and box them. */
function listSegments(context: Context, net: WholeNet, node: (at: Int, offset: number) => Int): Segments {
  const { machinery } = context;
  const runs = (): number => Math.ceil(net.extent.solid.length / RUN);
  const segments = machinery.table('segments', () => (net.extent.solid.length + 4) * SEGMENT_WORDS);
  const boxes = machinery.table('boxes', () => (runs() + 4) * 4);
  const least = (a: Int, b: Int): Int => a.lt(b).selectInt(a, b);

  const { a, b, holds, length } = net.joint(net.solid(slotIndex()), (at) => node(at, 0));
  const ends = [1, 4].flatMap((offset) => [a, b].flatMap((end) => [node(end, offset), node(end, offset + 1)]));
  const list = createKernel([record(segments, [...ends, a, b, holds.select(length, -1).bits(), int(0)])]);

  const first = slotIndex().mul(RUN);
  const nowhere = [1e30, 1e30, -1e30, -1e30].map(float);
  const bounds = fold([[first, least(first.add(RUN), net.solids)]], nowhere, (box, { item }) => {
    const word = (offset: number): Float => item(segments, SEGMENT_WORDS, offset).asFloat();
    const widen = (edge: Float, k: number): Float =>
      [0, 2, 4, 6].reduce((most, at) => most[k < 2 ? 'min' : 'max'](word(at + (k % 2))), edge);
    return { when: word(REST).ge(0), next: box.map(widen) };
  });
  const box = createKernel([record(boxes, bounds)]);
  machinery.before((passes) => {
    passes.run(list, net.extent.solid.length);
    passes.run(box, runs());
  });

  const deepest = (p: Particle, reach: Float, wanted: Bool, depthIn: (word: Words) => Float): Int => {
    const count = wanted.selectInt(net.solids.add(RUN - 1).shr(Math.log2(RUN)), 0);
    const [from, to] = fold([[0, count]], [net.solids, int(0)], ([start], { index, item }) => {
      const [left, top, right, bottom] = [0, 1, 2, 3].map((offset) => item(boxes, 4, offset).asFloat());
      const outside = left.sub(p.x).max(p.x.sub(right)).max(top.sub(p.y)).max(p.y.sub(bottom));
      return { when: outside.lt(reach), next: [least(start, index.mul(RUN)), index.add(1).mul(RUN)] };
    });
    return fold([[from, least(to, net.solids)]], [int(-1), float(0)], ([, most], { index, item }) => {
      const depth = depthIn((offset) => item(segments, SEGMENT_WORDS, offset));
      return { when: depth.gt(most), next: [index, depth] };
    })[0];
  };
  return { segments, deepest };
}

/**
 * Parts each particle from the joint that it is deepest in. In a plane, two joints can't cross unless an end of one
 * passes through the other, so that keeps joints apart too. A node that several particles push lends each a share of its mass.
 */
export function collideWithJoints(
  p: Particle,
  { collide, thickness, restitution, friction }: JointParams,
  context: Context,
  net: WholeNet,
  lightness: Float,
): void {
  const { machinery } = context;
  const state = [p.x, p.y, lightness, p.lastPosition.x, p.lastPosition.y, p.vx, p.vy].map((value) => value.bits());
  const node = gatherNodes(machinery, net, 'solved', p, state).word;
  const { segments, deepest } = listSegments(context, net, node);
  const sums = machinery.table('sums', () => (net.extent.nodes + 1) * SUM_WORDS);
  const contacts = machinery.table('contacts', (slots) => (slots + 4) * 4);
  const ofSlot: Words = (offset) => read(contacts, slotIndex().mul(4).add(offset));
  const sum = (at: Int, offset: number): Int => read(sums, at.mul(SUM_WORDS).add(offset));
  const add = (at: Int, offset: number, amount: Int): SideEffect => tally(sums, at.mul(SUM_WORDS).add(offset), amount);

  const own = net.nodeOf(p);
  const isOwn = int(-1).lt(own);
  const joined = machinery
    .peers(JOINTS)
    .reduce((any, { part }) => any.or(nets.has(part) ? int(-1).lt(nets.get(part)!.nodeOf(p)) : bool(false)), isOwn);
  const wanted = p.alive.and(collide === 'all' ? bool(true) : collide === 'joints' ? joined : joined.not());
  const full = p.radius.add(thickness.mul(0.5));
  // Beads that are wider than their spacing must not push at the joints next to their own.
  const radius = (word: Words): Float => isOwn.select(full.min(word(REST).asFloat().mul(0.6)), full);
  const found = deepest(p, full.add(p.position.sub(p.lastPosition).length()), wanted, (word) => {
    const apart = word(NODE_A).eq(own).or(word(NODE_B).eq(own)).not();
    return apart.and(word(REST).asFloat().ge(0)).select(touch(p, radius(word), word).depth, 0);
  });
  const segmentAt =
    (index: Int): Words =>
    (offset) =>
      read(segments, index.mul(SEGMENT_WORDS).add(offset));
  const count = int(-1).lt(found).selectInt(1, 0);
  const search = createKernel([
    record(contacts, [found, int(0), int(0), int(0)]),
    ...[NODE_A, NODE_B].map((end) => add(segmentAt(found)(end), CONTACTS, count)),
  ]);

  const touches = int(-1).lt(ofSlot(0));
  const word = segmentAt(ofSlot(0));
  const { share, normal, depth } = touch(p, radius(word), word);
  const ends = [share.oneMinus(), share].map((part, k) => {
    const at = word(NODE_A + k);
    return { at, part, give: node(at, 3).asFloat().mul(part), velocity: pairOf((offset) => node(at, offset), 6) };
  });
  const give = ends.reduce(
    (all, end) => all.add(end.give.mul(end.part).mul(sum(end.at, CONTACTS).toFloat())),
    lightness,
  );
  const mass = give.gt(0).select(give.max(1e-12).inverse(), 0);
  const relative = ends.reduce((rest, end) => rest.sub(end.velocity.mul(end.part)), p.velocity);
  const closing = relative.dot(normal).neg();
  const bounces = closing.gt(p.acceleration.length().mul(RESTING));
  const impulse = closing.max(0).mul(bounces.select(restitution.add(1), 1));
  const slip = relative.add(normal.mul(closing));
  const grip = slip.mul(impulse.mul(friction).div(slip.length().max(1e-9)).min(1));
  const [push, kick] = [normal.mul(depth), normal.mul(impulse).sub(grip)].map((by) => by.mul(mass));
  const parts = [push.x, push.y, kick.x, kick.y].map((value) => touches.select(value, 0));
  const respond = createKernel([
    record(
      contacts,
      parts.map((value) => value.mul(lightness)),
    ),
    ...ends.flatMap(({ at, give }) =>
      parts.map((value, k) => add(at, PUSH + k, touches.selectInt(value.mul(give).mul(-FIXED).round().toInt(), 0))),
    ),
  ]);
  const zeros = Array.from({ length: SUM_WORDS }, () => int(0));
  const empty = createKernel([keep(scatter(sums, slotIndex(), zeros, int(-1).lt(slotIndex())))]);
  machinery.before((passes) => {
    passes.run(empty, net.extent.nodes);
    passes.run(search);
    passes.run(respond);
  });

  const total = (offset: number): Vec2 =>
    vec2(sum(own, offset).toFloat(), sum(own, offset + 1).toFloat())
      .mul(isOwn.select(1 / FIXED, 0))
      .add(pairOf(ofSlot, offset));
  p.position = p.position.add(total(PUSH));
  p.velocity = p.velocity.add(total(KICK));
}
