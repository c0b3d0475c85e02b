import { log, mix } from '../../kernel/functions.ts';
import { int, type Float, type IntLike } from '../../kernel/graph.ts';
import type { Context } from '../base/module.ts';

/** The host data of a part that listens: the named bands, and then the spectrum. Each is from 0 to 1. */
export const SOUND = 'sound';
export const NAMED = ['level', 'bass', 'mid', 'treble', 'beat'];

/** The spectrum has this many points to an octave, for ten octaves from 20 Hz. */
export const [LOWEST, PER_OCTAVE, POINTS] = [20, 6, 61];

/** A named band, or the spectrum at a frequency. It is 0 until the host has given it. */
export function hear({ data }: Context, name: string, hertz?: Float): Float {
  const sound = data(SOUND);
  const at = (index: IntLike): Float => {
    const given = int(index).lt(sound.length);
    return given.select(sound.at(given.selectInt(index, 0)), 0);
  };
  if (!hertz) return at(NAMED.indexOf(name));
  const point = log(hertz.max(LOWEST).div(LOWEST))
    .mul(PER_OCTAVE / Math.LN2)
    .clamp(0, POINTS - 1);
  const below = point.toInt().add(NAMED.length);
  return mix(at(below), at(below.add(1)), point.fract());
}
