import type { Kernel } from '../kernel/kernel.ts';
import { vec2, type Vec2 } from '../kernel/vec2.ts';
import type { Routine, Step } from '../program/program.ts';
import { ITERATIONS } from '../program/uniforms.ts';
import { integrate } from './integrate.ts';
import { Tracer, isSubEmitter, type Blueprint } from './tracer.ts';
import { uniformInt } from './uniforms.ts';

/** A death is brought forward by this share of a step, so that rounding in the age can't put it off by a whole one. */
const EARLY = 1 / 32;

/** Gives the velocity that it started with. */
function move(tracer: Tracer, blueprint: Blueprint): Vec2 {
  const { p, moment } = tracer;
  const { time, dt } = moment;
  tracer.run('prepare');
  const { velocity } = p;
  tracer.moment = { dt, time: time.add(dt.mul(0.5)) };
  integrate(p, dt, () => tracer.run('force'));
  if (spins(blueprint)) p.set('turn', p.get('turn').add(p.spin.add(atEnd(() => p.spin)).mul(dt.mul(0.5))));
  p.age = p.age.add(dt);
  tracer.moment = { dt, time: time.add(dt) };
  tracer.run('integrate');
  return velocity;

  function atEnd<T>(get: () => T): T {
    const { age } = p;
    p.age = age.add(dt);
    const value = get();
    p.age = age;
    return value;
  }
}

export const spins = ({ parts, features }: Blueprint): boolean =>
  features.owned.has('spin') ||
  parts.some((part) => part.family!.role === 'emitter' && (part.turns || part.value('spin')));

function holdPinned({ p }: Tracer): void {
  if (!p.pinned.level) return;
  p.position = p.lastPosition.where(p.pinned, p.position);
  p.velocity = vec2(0, 0).where(p.pinned, p.velocity);
  p.z = p.pinned.select(p.get('lastZ'), p.z);
  p.vz = p.pinned.select(0, p.vz);
}

function correct(tracer: Tracer, last?: () => void): () => Kernel {
  const { p } = tracer;
  tracer.run('correct');
  holdPinned(tracer);
  p.kill(p.age.add(tracer.moment.dt.mul(EARLY)).lt(p.lifetime).not());
  last?.();
  return tracer.finish();
}

/**
 * Makes each pass over the constraints a substep. Soft constraints hold n² times as much in n substeps, and only n times
 * as much in n passes over one step (Macklin and others, 2019). Forces are still worked out once: the particle is taken
 * back to where it was, and flies the same path again in parts.
 */
function subdivide(first: Tracer, second: Tracer, third: Tracer, before: Vec2): void {
  const put = ({ p }: Tracer, name: string, { x, y }: Vec2): void => void [p.set(`${name}X`, x), p.set(`${name}Y`, y)];
  const get = ({ p }: Tracer, name: string): Vec2 => vec2(p.get(`${name}X`), p.get(`${name}Y`));
  const { p, moment } = first;
  const parts = uniformInt(ITERATIONS).toFloat();
  const { x, y } = p.velocity.sub(before).div(moment.dt);
  p.set('ax', x);
  p.set('ay', y);
  put(first, 'start', p.lastPosition);
  put(
    first,
    'slip',
    p.position
      .sub(p.lastPosition)
      .sub(p.velocity.add(before).mul(moment.dt.mul(0.5)))
      .div(parts),
  );
  p.position = p.lastPosition;
  p.velocity = before;

  const dt = moment.dt.div(parts);
  const { position, velocity, acceleration } = second.p;
  second.moment = { time: moment.time, dt };
  second.p.lastPosition = position;
  second.p.position = position.add(velocity.add(acceleration.mul(dt.mul(0.5))).mul(dt)).add(get(second, 'slip'));
  second.p.velocity = velocity.add(acceleration.mul(dt));
  holdPinned(second);
  // A pinned particle is held at `lastPosition`, which is the same.
  third.p.lastPosition = get(third, 'start');
}

export function traceStep(blueprint: Blueprint): Step<() => Routine> {
  const constraints = blueprint.parts.filter((part) => part.module!.constrain && !part.disabled);
  const [first, second, third] = [0, 1, 2].map(() => Object.assign(new Tracer(blueprint), { passes: [] }));
  const routine =
    ({ passes }: Tracer, kernel: () => Kernel): (() => Routine) =>
    () => ({ passes: blueprint.resources.passes(passes!), kernel: kernel() });
  const before = move(first, blueprint);
  if (constraints.length <= 1 && constraints.every((part) => part.module!.exact)) {
    first.run('constrain');
    return { move: routine(first, correct(first)) };
  }
  second.moment = third.moment = first.moment;
  holdPinned(first);
  if (constraints.some((part) => part.module!.soft)) subdivide(first, second, third, before);
  second.run('constrain');
  holdPinned(second);
  return {
    move: routine(first, first.finish()),
    constrain: routine(second, second.finish()),
    correct: routine(third, correct(third)),
  };
}

/** The rest of a step, for particles born during it. Their `age` holds the time from their birth until now. */
export function traceNewborn(blueprint: Blueprint): () => Kernel {
  const tracer = new Tracer(blueprint);
  const { p, moment } = tracer;
  tracer.moment = { dt: p.age, time: moment.time.sub(p.age) };
  const tag = p.getBits('tag');
  p.set('age', 0);
  move(tracer, blueprint);
  tracer.run('constrain');
  // A parent lives until its sub-emitters have looked, which is after the next step. It could be swept away before.
  return correct(tracer, () => {
    for (const { parent } of blueprint.parts.filter(isSubEmitter))
      p.when(p.alive.not().and(tracer.isFrom(parent!)), () => p.setBits('tag', tag));
  });
}
