import type { Config } from '../config.ts';
import { num } from '../write.ts';
import { clamp } from './formula.ts';

/** No length, time or count of a sound file comes near this. */
export const MOST = 1e6;

export function bounded(setting: Config, fallback: number, low = -MOST, high = MOST): number {
  const given = setting.number(fallback);
  const held = clamp(given, low, high);
  if (held !== given && setting.present) setting.refuse(`It is out of range, so ${num(held)} is used.`);
  return held;
}

/** The first items of a list. The list is refused if it has more. */
export function firstItems(list: Config, most: number): Config[] {
  const items = list.items();
  if (items.length > most) list.refuse(`Only the first ${most} are used.`);
  return items.slice(0, most);
}

/** One of a format's constants, in capitals. The first is the default. */
export function keyword<Word extends string>(setting: Config, words: readonly Word[]): Word {
  const given = setting.string(words[0]).trim().toUpperCase();
  const word = words.find((it) => it === given);
  if (!word) setting.refuse(`It should be one of ${words.join(', ')}, so the first is used.`);
  return word ?? words[0];
}

/** Counts the systems of a file, with those inside others, so that their number can't multiply without end. */
export class Allowance {
  #left = 48;

  admits(system: Config, depth: number): boolean {
    if (depth <= 4 && this.#left-- > 0) return true;
    system.refuse('A file may have 48 systems, and 4 levels of sub-emitters.');
    return false;
  }
}
