import type { Config } from './config.ts';
import { clamp, HUGE } from './numbers.ts';

/** A number. One that is out of bounds, unless it is the fallback, is held within them and listed. */
export function bounded(setting: Config, fallback: number, low = -HUGE, high = HUGE): number {
  const given = setting.number(fallback);
  const held = given === fallback ? given : clamp(given, low, high);
  if (held !== given) setting.refuse(`It should be from ${low} to ${high}, so ${held} is used.`);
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

/** A table's own entry, for a name from a file. */
export const entry = <T>(table: Readonly<Record<string, T>>, name: string): T | undefined =>
  Object.hasOwn(table, name) ? table[name] : undefined;
