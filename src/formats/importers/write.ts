import type { EffectNode } from '../effect/effect-file.ts';
import { clamp } from './numbers.ts';

export type Written = EffectNode;
/** `true` is a switch that is on. `false` and `undefined` are left out. */
export type Values = Readonly<Record<string, string | number | boolean | undefined>>;

/** Four significant digits, and every whole one. */
export function num(value: number): string {
  if (!Number.isFinite(value)) return value > 0 ? 'infinite' : '0';
  return String(Math.abs(value) >= 1000 ? Math.round(value) : Math.abs(value) < 1e-9 ? 0 : +value.toPrecision(4));
}

export function attributes(values: Values): Record<string, string> {
  const given = Object.entries(values).filter(([, value]) => value !== undefined && value !== false);
  return Object.fromEntries(
    given.map(([name, value]) => [name, typeof value === 'number' ? num(value) : value === true ? '' : String(value)]),
  );
}

/** An element. Attributes go by their names in markup. */
export function node(tag: string, values: Values = {}, ...children: (Written | false | undefined)[]): Written {
  return { tag, attributes: attributes(values), children: children.filter((child) => !!child) };
}

/** `1..2`, or one number where the ends agree. */
export function range(a: number, b: number, unit = ''): string {
  const [low, high] = [num(Math.min(a, b)), num(Math.max(a, b))];
  return `${low === high ? low : `${low}..${high}`}${unit}`;
}

export const choice = (options: readonly string[]): string =>
  new Set(options).size === 1
    ? options[0]
    : options.map((option) => (option.includes('->') ? `(${option})` : option)).join(' | ');

/** A curve through `[time from 0 to 1, value]` stops, or one value where it is flat. `easing` is for every segment. */
export function curve(stops: readonly (readonly [number, string])[], easing = ''): string {
  const sorted = [...stops].sort(([a], [b]) => a - b);
  // A range that is repeated draws the same random number, so it is flat too.
  if (sorted.every(([, value]) => value === sorted[0][1])) return sorted[0][1];
  const last = sorted.length - 1;
  const written = sorted.map(([time, value], i) => {
    const at = clamp(time, 0, 1);
    return (i === 0 && at === 0) || (i === last && at === 1) ? value : `${value} @${num(at * 100)}%`;
  });
  return `${written.join(' -> ')} ${easing}`.trim();
}

/** Channels from 0 to 1, as `#rrggbb` or `#rrggbbaa`. */
export function hex(red: number, green: number, blue: number, alpha = 1): string {
  const bytes = [red, green, blue, alpha].map((channel) => Math.round(clamp(channel || 0, 0, 1) * 255));
  return `#${bytes
    .slice(0, bytes[3] === 255 ? 3 : 4)
    .map((byte) => byte.toString(16).padStart(2, '0'))
    .join('')}`;
}
