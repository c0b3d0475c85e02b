import type { Settings } from '../base/settings.ts';

/** The area that a `density` is a count for, in px². */
export const DENSITY_AREA = 100 * 100;

/** The burst of a sub-emitter that has none. */
export const NESTED_BURST = 10;

/** Whether an emitter starts with a burst. Its rate is then 0 unless one is given. */
export const bursts = (emitter: Settings): boolean =>
  emitter.value('burst') !== undefined ||
  emitter.value('interval') !== undefined ||
  emitter.value('density') !== undefined ||
  (!!emitter.value('trigger') && !emitter.isSet('rate'));

/** Whether an emitter's rate is 0: as it is given, or by default where something else says when to emit. */
export const isSilent = (emitter: Settings): boolean =>
  emitter.isSet('rate') ? emitter.quantity('rate')?.amount === 0 : bursts(emitter) || !!emitter.value('spacing');
