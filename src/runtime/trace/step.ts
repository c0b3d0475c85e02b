import type { Kernel } from '../../kernel/kernel.ts';
import { vec2 } from '../../kernel/vec2.ts';
import { integrate } from './integrate.ts';
import { Tracer, type Blueprint } from './tracer.ts';

/** The kernels of a step. Where constraints must take turns, `constrain` runs `iterations` times and then `correct`. */
export interface StepKernels<K = Kernel> {
  readonly move: K;
  readonly constrain?: K;
  readonly correct?: K;
}

/** A death is brought forward by this share of a step, so that rounding in the age can't put it off by a whole one. */
const EARLY = 1 / 32;

function move(tracer: Tracer, blueprint: Blueprint): void {
  const { p, moment } = tracer;
  const { time, dt } = moment;
  tracer.run('prepare');
  tracer.moment = { dt, time: time.add(dt.mul(0.5)) };
  integrate(p, dt, () => tracer.run('force'));
  if (spins(blueprint)) p.set('turn', p.get('turn').add(p.spin.add(atEnd(() => p.spin)).mul(dt.mul(0.5))));
  p.age = p.age.add(dt);
  tracer.moment = { dt, time: time.add(dt) };
  tracer.run('integrate');

  function atEnd<T>(get: () => T): T {
    const { age } = p;
    p.age = age.add(dt);
    const value = get();
    p.age = age;
    return value;
  }
}

export const spins = ({ parts, features }: Blueprint): boolean =>
  features.owned.has('spin') || parts.some((part) => part.family!.role === 'emitter' && part.value('spin'));

function holdPinned({ p }: Tracer): void {
  if (!p.pinned.level) return;
  p.position = p.lastPosition.where(p.pinned, p.position);
  p.velocity = vec2(0, 0).where(p.pinned, p.velocity);
}

function correct(tracer: Tracer): () => Kernel {
  const { p } = tracer;
  tracer.run('correct');
  holdPinned(tracer);
  p.kill(p.age.add(tracer.moment.dt.mul(EARLY)).lt(p.lifetime).not());
  return tracer.finish();
}

export function traceStep(blueprint: Blueprint): StepKernels<() => Kernel> {
  const constraints = blueprint.parts.filter((part) => part.module!.constrain && !part.disabled);
  const first = new Tracer(blueprint);
  move(first, blueprint);
  if (constraints.length <= 1 && constraints.every((part) => part.module!.exact)) {
    first.run('constrain');
    return { move: correct(first) };
  }
  const [second, third] = [new Tracer(blueprint), new Tracer(blueprint)];
  second.moment = third.moment = first.moment;
  holdPinned(first);
  second.run('constrain');
  holdPinned(second);
  return { move: first.finish(), constrain: second.finish(), correct: correct(third) };
}

/** The rest of a step, for particles born during it. Their `age` holds the time from their birth until now. */
export function traceNewborn(blueprint: Blueprint): () => Kernel {
  const tracer = new Tracer(blueprint);
  const { p, moment } = tracer;
  tracer.moment = { dt: p.age, time: moment.time.sub(p.age) };
  p.set('age', 0);
  move(tracer, blueprint);
  tracer.run('constrain');
  return correct(tracer);
}
