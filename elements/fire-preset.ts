import { endEffects, startEffect, type Effect, type FireOptions, type StopOptions } from './system/fire.ts';

/** Plays a preset over the whole window, with no markup. Points are in pixels from the window's top left. */
export function firePreset(preset: string, options?: FireOptions): Effect {
  const lender = import('./system/overlay.ts').then(({ lendOverlay }) => lendOverlay);
  return startEffect(lender, preset, options);
}

/** Stops every effect that has been fired, in any system. */
export const stopEffects = (options?: StopOptions): Promise<void> => endEffects(undefined, options);
