import { parseCssColor } from '../../../values/css-color.ts';
import { isRecord } from '../../read-text.ts';
import { toNumber, type Config } from '../config.ts';
import { bounded } from '../read.ts';

/** Party's default, and the least and the most that we take. */
export type Input = readonly [fallback: number, low: number, high: number];
export type Channels = readonly [red: number, green: number, blue: number, alpha: number];

export const WHITE: Channels = [1, 1, 1, 1];

export function readInputs<K extends string>(block: Config, table: Readonly<Record<K, Input>>): Record<K, number> {
  const entries = Object.entries<Input>(table).map(([name, input]) => [name, bounded(block.at(name), ...input)]);
  return Object.fromEntries(entries) as Record<K, number>;
}

/** A session names an option, and `export()` gives its place in the list. */
export function option<T extends string>(setting: Config, options: readonly T[], fallback: T = options[0]): T {
  const given = setting.string(fallback).trim().toLowerCase();
  const found = options.find((name) => name === given) ?? options[toNumber(given)];
  if (!found) setting.refuse(`It should be one of ${options.join(', ')}, so ${fallback} is used.`);
  return found ?? fallback;
}

/** From `{ r, g, b, a }`, each from 0 to 1, or from text. */
export function toChannels(color: unknown): Channels | undefined {
  if (typeof color === 'string') return parseCssColor(color.trim().replace(/^([\da-f]{3}){1,2}$/i, '#$&'));
  if (!isRecord(color)) return undefined;
  const [r, g, b, a] = [color.r, color.g, color.b, color.a ?? 1].map(toNumber);
  return Number.isFinite(r + g + b + a) ? [r, g, b, a] : undefined;
}

export function readColor(setting: Config): Channels | undefined {
  const channels = toChannels(setting.raw);
  if (channels || !setting.present) setting.ignore();
  else setting.refuse('It should be a colour, so its default is used.');
  return channels;
}
