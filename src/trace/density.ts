import { claim, type Float } from '../kernel/graph.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { random } from '../kernel/random.ts';
import { vec2 } from '../kernel/vec2.ts';
import type { Part } from '../modules/base/part.ts';
import { SEED } from '../program/uniforms.ts';
import { Tracer, type Blueprint } from './tracer.ts';
import { uniform, uniformInt } from './uniforms.ts';

/** A work table of one word: how many particles have been picked for removal. */
export const PICKED = '#picked';

/** The first of the four uniforms that the host sets before each run of these kernels. */
export const argumentsAt = ({ resources }: Blueprint): number => resources.uniforms.bind('density', 4, () => {});

const argumentsOf = (blueprint: Blueprint): Float[] => [0, 1, 2, 3].map((i) => uniform(argumentsAt(blueprint) + i));

/** Moves newborns from all over the box into a part of it. Arguments: the part's left and top in px, and its shares of the width and the height. */
export function traceMoveIntoPart(blueprint: Blueprint): Kernel {
  const tracer = new Tracer(blueprint);
  const { p } = tracer;
  const [left, top, across, down] = argumentsOf(blueprint);
  const shift = p.position.mul(vec2(across, down)).add(vec2(left, top)).sub(p.position);
  p.teleport(shift);
  // A spring ties a particle to its birthplace.
  if (blueprint.declared.has('originX')) {
    p.set('originX', p.get('originX').add(shift.x));
    p.set('originY', p.get('originY').add(shift.y));
  }
  return tracer.finish(false)();
}

/**
 * Removes particles of an emitter, until PICKED has reached a number: those past an edge, and a share of the others.
 * Arguments: that number, the right and the bottom edge, and that share.
 */
export function traceThinning(blueprint: Blueprint, emitter: Part): Kernel {
  const tracer = new Tracer(blueprint);
  const { p } = tracer;
  const [most, right, bottom, share] = argumentsOf(blueprint);
  const outside = p.x.add(p.radius).gt(right).or(p.y.add(p.radius).gt(bottom));
  // Each run draws anew. With one draw for all, those left would be the ones that can't be picked.
  const draw = random(uniformInt(SEED).add(share.bits()), p.id, 'thinning');
  const picked = tracer
    .isFrom(emitter)
    .and(p.alive)
    .and(p.pinned.not())
    .and(outside.or(draw.lt(share)));
  p.kill(picked.and(claim(PICKED, 0, picked).toFloat().lt(most)));
  return tracer.finish(false)();
}
