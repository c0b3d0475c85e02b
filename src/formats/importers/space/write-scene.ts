import type { EffectContent } from '../../effect/effect-file.ts';
import type { ImportContext } from '../importer.ts';
import { clamp, FRAME, HUGE } from '../numbers.ts';
import { attributes, node, type Values, type Written } from '../write.ts';
import { formula, typical } from './formula.ts';
import { Pen, type View } from './pen.ts';
import type { Emission, Source, Trigger } from './source.ts';
import { mapRows } from './stops.ts';
import { add, scaled } from './vector.ts';
import { viewOf } from './view.ts';

/** A system takes 255, and compiles a kernel for each. */
const MOST_EMITTERS = 120;
/** A carrier remembers its parent's velocity in this share of it, which doesn't move it visibly. */
const TRACE = 0.001;

function launch({ origin, birth }: Source, pen: Pen, isNested: boolean): Values {
  // Our sphere takes a radius of up to 10⁷ px.
  const ball = birth.ball && typical(birth.ball.radius) * pen.scale < 1e6 ? birth.ball : undefined;
  const place = ball ? origin : add(origin, birth.offset);
  const inPixels = (parts: typeof place): (string | undefined)[] =>
    scaled(parts, [1, -1, 1]).map((part) => (part.isZero ? undefined : pen.length(part)));
  const [x, y, z] = isNested ? inPixels(place) : [];
  const where = isNested ? { x, y, z } : pen.place(place);
  if (ball) {
    // At the very centre there would be no way outwards in depth.
    const radius = pen.length(ball.radius.isZero ? formula(0.1 / pen.scale) : ball.radius);
    return { ...where, shape: 'sphere', edge: true, radius, aim: 'outwards', speed: pen.length(ball.speed) };
  }
  const [vx, vy, vz] = inPixels(birth.velocity);
  return { ...where, ...(vx || vy ? { velocity: `${vx ?? 0}, ${vy ?? 0}` } : { speed: 0 }), 'velocity-z': vz };
}

/** An emitter with all but its schedule and its sub-emitters. */
function body(source: Source, pen: Pen, isNested: boolean): Written {
  const { look, forces } = source;
  const { ribbon } = look;
  const values = {
    ...launch(source, pen, isNested),
    lifetime: pen.plain(source.lifetime),
    size: pen.track(source.size, 'size', undefined, pen.sizeScale),
    'scale-x': pen.track(look.scaleX, 'wide', 1),
    'scale-y': pen.track(look.scaleY, 'tall', 1),
    color: pen.color(look.color),
    opacity: pen.track(look.opacity, 'tint', 1),
    rotation: pen.track(look.rotation, 'turn', 0),
    spin: pen.track(look.spin, 'spin', 0),
    texture: look.texture,
  };
  const widths = ribbon && mapRows(ribbon.width, ([width]) => [clamp(width * pen.sizeScale, 0, 1e4)]);
  return node(
    'particle-emitter',
    values,
    ...forces.map((force) => force.write(pen)),
    ...look.parts.map(([tag, values]) => node(tag, values)),
    ribbon &&
      node('particle-ribbons', {
        width: pen.track(widths, 'width'),
        color: ribbon.color && pen.color(ribbon.color),
        ...ribbon.rest,
      }),
  );
}

class Scene {
  readonly #view: View;
  #emitters = 0;

  constructor(view: View) {
    this.#view = view;
  }

  /** One emitter for each of its emissions. */
  write(source: Source, trigger?: Trigger): Written[] {
    const draft = new Pen(this.#view);
    body(source, draft, !!trigger);
    const pen = new Pen(this.#view, draft);
    const { attributes: own, children = [] } = body(source, pen, !!trigger);
    if (pen.simplified) source.config.refuse('A motion of it is too intricate to write, so a typical value is used.');
    const emitter = (schedule: Values): Written[] => {
      if (++this.#emitters > MOST_EMITTERS) {
        source.config.refuse(`An effect may have ${MOST_EMITTERS} emitters.`);
        return [];
      }
      const offspring = source.children.flatMap(([event, child]) => this.write(child, event));
      return [node('particle-emitter', { ...schedule, ...own }, ...children, ...offspring)];
    };
    if (trigger) return this.#nested(source, trigger, emitter);
    return source.emissions.flatMap(({ rate, burst, interval, delay, duration }) =>
      emitter({
        rate: rate && pen.plain(rate),
        burst: burst && pen.plain(burst),
        interval,
        delay: delay || undefined,
        duration: duration < Infinity && (rate || interval) ? duration : undefined,
        limit: source.limit,
      }),
    );
  }

  /** Our sub-emitters burst at a birth or a death. One that goes on emitting rides on an unseen particle: a carrier. */
  #nested(source: Source, trigger: Trigger, emitter: (schedule: Values) => Written[]): Written[] {
    const { on, inheritVelocity = 0, instances, oneOf, chance } = trigger;
    const life = Math.max(FRAME, typical(source.lifetime));
    const limit = Math.min(HUGE, source.limit * (instances ?? HUGE));
    const streams = source.emissions.map((emission) => streamOf(emission, source.limit, life));
    const event = { on, choice: oneOf, chance };
    const isSudden = ({ delay, duration }: Stream): boolean => delay + duration <= 2 * FRAME;
    const schedule = (stream: Stream, burstOn: string, inherited: number): Values => ({
      ...(isSudden(stream)
        ? { on: burstOn, burst: Math.round(stream.rate * stream.duration) }
        : { on: 'life', rate: stream.rate, delay: stream.delay || undefined }),
      duration: !isSudden(stream) && stream.duration < Infinity && stream.duration,
      limit: limit < HUGE && limit,
      'inherit-velocity': inherited || undefined,
    });
    if (on === 'life' || streams.every(isSudden))
      return streams.flatMap((it) =>
        emitter({ ...event, ...schedule(it, on === 'life' ? 'birth' : on, inheritVelocity) }),
      );
    this.#emitters++;
    const end = Math.max(...streams.map(({ delay, duration }) => delay + duration));
    const carried = streams.flatMap((stream) => emitter(schedule(stream, 'birth', inheritVelocity / TRACE)));
    // An instance counts until its last particle has died.
    const carrier = { burst: 1, limit: instances, lifetime: end + (instances ? life : 0), speed: 0, size: 0, mass: 0 };
    const inherited = { 'inherit-velocity': inheritVelocity ? TRACE : undefined };
    return carried.length ? [node('particle-emitter', { ...event, ...carrier, ...inherited }, ...carried)] : [];
  }
}

interface Stream {
  readonly delay: number;
  readonly duration: number;
  readonly rate: number;
}

/** An emission as an even rate, held to the `limit` that each instance of a sub-emitter has for itself. */
function streamOf({ delay, duration, rate, burst, interval }: Emission, limit: number, life: number): Stream {
  if (burst && !interval) return { delay, duration: FRAME, rate: Math.min(limit, typical(burst)) / FRAME };
  const wanted = Math.max(0, rate ? typical(rate) : typical(burst!) / interval!);
  return duration <= life
    ? { delay, duration: wanted ? Math.min(duration, limit / wanted) : duration, rate: wanted }
    : { delay, duration, rate: Math.min(wanted, limit / life) };
}

export function writeScene(sources: readonly Source[], { box }: ImportContext, prewarm = 0): EffectContent {
  const view = viewOf(sources, box);
  const scene = new Scene(view);
  const limits = sources.reduce((sum, { limit }) => sum + limit, 0);
  const isNested = sources.some(({ children }) => children.length);
  return {
    attributes: attributes({
      perspective: Math.round(view.perspective),
      pitch: view.pitch,
      prewarm: prewarm || undefined,
      capacity: Math.min(HUGE, limits + (isNested ? 100_000 : 0)),
    }),
    children: sources.flatMap((source) => scene.write(source)),
  };
}
