import { definitionsNow } from '../../src/formats/preset-registry.ts';
import type { Effect, StopOptions } from '../../src/player/fire/firing.ts';
import { queryOutwards } from '../base/flat-tree.ts';
import { spotOf, type Place, type Spot } from '../base/places.ts';
import type { ParticleEmitterProperties } from '../generated/properties.ts';
import type { FiringSystem, Playback } from './playback.ts';

export type { Effect, StopOptions };

/** Where a preset plays, and properties of `<particle-emitter>` that override its own. */
export interface FireOptions extends Partial<Omit<ParticleEmitterProperties, 'target' | 'preset'>> {
  /** The source. An element, a selector or `pointer` is followed. */
  readonly at?: Place | string;
  readonly target?: Place | string;
}

/** A system to play in, for as long as the effect takes. `spot` is where it was fired. */
export type SystemLender = (spot?: Spot) => { system: FiringSystem; release(): void };

/** The calls whose code is on its way. */
const starting = new Set<Promise<unknown>>();
let code: typeof import('./playback.ts') | undefined;

function spotNow(place: FireOptions['at'], from: Element): Spot | undefined {
  if (typeof place !== 'string') return spotOf(place);
  // A finger is gone by the time of its click, and a page with no system yet hasn't watched the mouse.
  if (place === 'pointer') return spotOf(globalThis.event);
  try {
    return spotOf(queryOutwards(from, place)[0]);
  } catch {
    // It is refused once the effect starts.
    return undefined;
  }
}

/** Plays a preset in a system, or in one that is lent for it. */
export function startEffect(
  where: FiringSystem | Promise<SystemLender>,
  preset: string,
  options?: FireOptions,
): Effect {
  const from = where instanceof Promise ? document.documentElement : where;
  // The places and the preset are used once the code has come, and the script may have removed them by then.
  const call = {
    preset,
    connected: from.isConnected,
    definitions: definitionsNow(),
    options: { ...options },
    spots: { at: spotNow(options?.at, from), target: spotNow(options?.target, from) },
  };
  const playback = Promise.all([code ?? import('./playback.ts'), where]).then(([loaded, place]): Playback => {
    code = loaded;
    return typeof place === 'function' ? code.playOver(place(call.spots.at), call) : new code.Playback(place, call);
  });
  const started: Promise<unknown> = playback.catch(() => {}).then(() => starting.delete(started));
  starting.add(started);
  return {
    finished: playback.then(({ finished }) => finished),
    stop: (how) => playback.then((it) => it.stop(how)).catch(() => {}),
  };
}

export async function endEffects(system: FiringSystem | undefined, options?: StopOptions): Promise<void> {
  await Promise.all(starting);
  await code?.stopAll(system, options);
}
