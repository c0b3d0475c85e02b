import { definitionsNow } from '../../src/formats/preset-registry.ts';
import { queryOutwards } from '../base/flat-tree.ts';
import { spotOf, type Place, type Spot } from '../base/places.ts';
import type { ParticleEmitterProperties } from '../generated/properties.ts';
import type { ParticleSystem } from '../particle-system.ts';

/** Where a preset plays, and properties of `<particle-emitter>` that override its own. */
export interface FireOptions extends Partial<Omit<ParticleEmitterProperties, 'target' | 'preset'>> {
  /** The source. An element, a selector or `pointer` is followed. */
  readonly at?: Place | string;
  readonly target?: Place | string;
}

export interface StopOptions {
  /** Removes the living particles too. */
  readonly immediately?: boolean;
}

/** A preset that has been fired. */
export interface Effect {
  /** Resolves when nothing of it is left. Rejects for a bad name or option. */
  readonly finished: Promise<void>;
  /** Ends its emission. It resolves when nothing is left. */
  stop(options?: StopOptions): Promise<void>;
}

let code: Promise<typeof import('./playback.ts')> | undefined;

/** Where `at` and `target` were at the call. */
export type Spots = Record<'at' | 'target', Spot | undefined>;

function spotNow(place: FireOptions['at'], system?: ParticleSystem): Spot | undefined {
  if (typeof place !== 'string') return spotOf(place);
  // A finger is gone by the time of its click, and a page with no system yet hasn't watched the mouse.
  if (place === 'pointer') return spotOf(globalThis.event);
  try {
    return spotOf(queryOutwards(system ?? document.documentElement, place)[0]);
  } catch {
    // The emitter says what is wrong with the selector.
    return undefined;
  }
}

export function startEffect(system: ParticleSystem | undefined, preset: string, options?: FireOptions): Effect {
  const given = { ...options };
  const spots = { at: spotNow(given.at, system), target: spotNow(given.target, system) };
  // The preset is looked up once its code has come, and the script may have removed it by then.
  const definitions = definitionsNow();
  code = import('./playback.ts');
  const playback = code.then(({ Playback }) => new Playback(system, preset, given, spots, definitions));
  return {
    finished: playback.then(({ finished }) => finished),
    stop: (how) => playback.then((it) => it.stop(how)).catch(() => {}),
  };
}

export async function endEffects(system: ParticleSystem | undefined, options?: StopOptions): Promise<void> {
  // Where its code didn't load, nothing has started.
  const playback = await code?.catch(() => {});
  await playback?.stopAll(system, options);
}

/** Plays a preset over the whole window, with no markup. Points are in pixels from the window's top left. */
export const firePreset = (preset: string, options?: FireOptions): Effect => startEffect(undefined, preset, options);

/** Stops every effect that has been fired, in any system. */
export const stopEffects = (options?: StopOptions): Promise<void> => endEffects(undefined, options);
