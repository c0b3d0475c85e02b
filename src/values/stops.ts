import { EASING_NAMES, LINEAR, parseEasing } from './easing.ts';
import { parseQuantity, splitLiteral } from './quantity.ts';
import { mask } from './split.ts';
import { nearest } from './suggest.ts';
import { refuse } from './value-error.ts';
import type { Stop, Value } from './value.ts';

/** A stop as the user wrote it, with no part of it parsed yet. */
export interface WrittenStop {
  readonly value: unknown;
  readonly at?: unknown;
  readonly easing?: unknown;
}

/** A closing word or call that follows a whole value, rather than a `|` or a `..`. */
const LAST_WORD = /(?=[a-z])(?<=[^\s|.]\s+|[%)"']|\d(?=ease|step|linear|cubic))([a-z-]+)(\s*\(_*\))?$/i;

function takeEasing(text: string): [string, string?] {
  const match = LAST_WORD.exec(mask(text));
  // A misspelt easing is taken too, so that it is refused as an easing. Any other word may be a unit.
  if (!match || !(/^ease/i.test(match[1]) || nearest(match[1], EASING_NAMES))) return [text];
  return [text.slice(0, match.index).trim(), text.slice(match.index)];
}

function takePosition(text: string): [string, string?] {
  const index = mask(text).lastIndexOf('@');
  const position = text.slice(index + 1);
  const [amount, suffix] = splitLiteral(position);
  // In `spark@2x.png` the `@` is part of the URL.
  const isPosition = /\s/.test(text.charAt(index - 1)) || (!Number.isNaN(amount) && /^%?$/.test(suffix));
  return index > 0 && isPosition ? [text.slice(0, index).trim(), position.trim()] : [text];
}

/** Takes `18 @20% ease-out` apart. */
export function splitStop(text: string): WrittenStop {
  const [rest, easing] = takeEasing(text);
  const [value, at] = takePosition(rest);
  return { value, at, easing };
}

function parsePosition(input: unknown): number {
  const { amount } = parseQuantity(input, {});
  return amount >= 0 && amount <= 1 ? amount : refuse(input, 'is not a position', '0 to 1, or 0% to 100%');
}

/** Gives each stop its position, as a CSS gradient does, and its easing. */
export function resolveStops<T>(
  written: readonly WrittenStop[],
  sharedEasing: unknown,
  read: (value: unknown) => Value<T>,
): Stop<T>[] {
  const last = written.length - 1;
  const positions = written.map(({ at }, i) => (at != null ? parsePosition(at) : i === 0 ? 0 : i === last ? 1 : NaN));
  let placed = 0;
  positions.forEach((at, i) => {
    if (Number.isNaN(at)) return;
    const from = positions[placed];
    if (at < from) refuse(written[i].at, 'is out of order', `a position of at least ${from}`);
    for (let j = placed + 1; j < i; j++) positions[j] = from + ((at - from) * (j - placed)) / (i - placed);
    placed = i;
  });
  if (written[0].easing != null) refuse(written[0].easing, 'follows the first stop', 'it after the stop it leads to');
  const shared = parseEasing(sharedEasing ?? written[last].easing ?? 'linear');
  return written.map(({ value, easing }, i) => ({
    at: positions[i],
    value: read(value),
    easing: i === 0 ? LINEAR : easing == null ? shared : parseEasing(easing),
  }));
}
