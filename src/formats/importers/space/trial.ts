import { clamp, mean } from '../numbers.ts';
import { rowAt } from '../stops.ts';
import type { Body } from './forces.ts';
import { Formula, type Moment } from './formula.ts';
import type { Track } from './pen.ts';
import type { Source } from './source.ts';
import { add, type Point3 } from './vector.ts';

/** A trial particle at one step. */
export interface Sighting {
  readonly position: Point3;
  readonly speed: number;
  readonly size: number;
  readonly opacity: number;
}

const PARTICLES = 32;
/** Sightings in each flight, after that of the birth. */
const LOOKS = 8;
/** In seconds: the births that are tried, which is a lap of the slowest path, and the longest flight. */
const [WINDOW, LONGEST] = [4 * Math.PI, 30];

const valueOf = (track: Track, at: Moment): number =>
  track instanceof Formula ? track.at(at) : mean(rowAt(track, at.age / at.lifetime));

/** Each name gets its own even spread over the particles: multiples of an irrational number (Weyl). */
function evenly(index: number): Moment['random'] {
  const drawn = new Map<string, number>();
  return (name) => {
    if (!drawn.has(name)) {
      const code = [...name].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 9973, 0);
      drawn.set(name, (0.5 + index * Math.sqrt(code + Math.PI)) % 1);
    }
    return drawn.get(name)!;
  };
}

/** Flies a few of a source's particles, roughly and always alike. `from` gives a sub-emitter's starting places. */
export function flights(source: Source, from: readonly Point3[] = [[0, 0, 0]]): Sighting[][] {
  const { birth, forces, emissions } = source;
  const start = add(source.origin, birth.offset);
  return Array.from({ length: PARTICLES }, (_, index) => {
    const { delay = 0, duration = 0 } = emissions[index % emissions.length] ?? {};
    const born = delay + (Math.min(duration, WINDOW) * index) / PARTICLES;
    const at = { time: born, age: 0, lifetime: 1, random: evenly(index) };
    at.lifetime = Math.max(1e-3, source.lifetime.at(at));
    const body: Body = {
      position: start.map((part, i) => part.at(at) + from[index % from.length][i]),
      velocity: birth.velocity.map((part) => part.at(at)),
    };
    const sight = (): Sighting => ({
      position: [...body.position],
      speed: Math.hypot(...body.velocity),
      size: valueOf(source.size, at),
      opacity: valueOf(source.look.opacity, at),
    });
    const steps = forces.length ? clamp(Math.ceil(at.lifetime * 4), 2, 12) : 1;
    const dt = Math.min(at.lifetime, LONGEST) / LOOKS / steps;
    const halfStep = (): void => {
      body.velocity.forEach((part, i) => (body.position[i] += (part * dt) / 2));
      at.age += dt / 2;
      at.time = born + at.age;
    };
    const seen = [sight()];
    for (let step = 1; step <= LOOKS * steps && !body.dead; step++) {
      halfStep();
      for (const force of forces) force.act(body, at, dt);
      halfStep();
      if (step % steps === 0 || body.dead) seen.push(sight());
    }
    return seen;
  });
}

/** The flights of some sources and of all their sub-emitters. */
export const allFlights = (sources: readonly Source[], from?: readonly Point3[]): Sighting[][] =>
  sources.flatMap((source) => {
    const own = flights(source, from);
    const offspring = source.children.flatMap(([{ on }, child]) => {
      const places = own.map((seen, i) => seen.at({ birth: 0, life: i % seen.length, death: -1 }[on])!.position);
      return allFlights([child], places);
    });
    return [...(source.emissions.length ? own : []), ...offspring];
  });
