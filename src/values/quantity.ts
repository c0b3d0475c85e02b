import { MAX_BOXES, MAX_MAGNITUDE } from './limits.ts';
import type { NumberParameter, Unit } from './parameter.ts';
import { didYouMean } from './suggest.ts';
import { refuse } from './value-error.ts';
import type { Quantity } from './value.ts';

export type NumberRules = Pick<NumberParameter, 'unit' | 'min' | 'max' | 'integer' | 'infinite'>;

/** The source of a pattern for an unsigned CSS number, in lower case. */
export const NUMBER = String.raw`(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?`;

const LITERAL = new RegExp(String.raw`^([+-]?)\s*(${NUMBER})(.*)$`, 's');

/** For each unit: its suffixes, its name, and examples. A rate may leave out its `/s`. */
const UNITS: Record<Unit | 'none', readonly [RegExp, string, string]> = {
  none: [/^%$/, 'a number', 'a number such as 2, 0.5 or 50%'],
  px: [/^(%|px)$/, 'a length', 'a number of pixels such as 12, 12px or 50%'],
  'px/s': [/^(%|px(\/s)?)$/, 'a speed', 'pixels a second such as 120, 120px/s or 50%'],
  'px/s²': [/^(%|px(\/s(²|\^?2))?)$/, 'an acceleration', 'pixels a second squared such as 980, 980px/s2 or 50%'],
  s: [/^m?s$/, 'a time', 'a number of seconds such as 2, 2s or 250ms'],
  deg: [/^(deg|rad|turn)$/, 'an angle', 'a number of degrees such as 90, 90deg, 1.57rad or .25turn'],
  'deg/s': [/^(deg|rad|turn)(\/s)?$/, 'a rate of turn', 'degrees a second such as 90, 90deg/s or .25turn/s'],
  '1/s': [/^(\/s|hz)$/, 'a rate', 'a number a second such as 5, 5/s or 5hz'],
  '1/s²': [/^\/s(²|\^?2)$/, 'a rate squared', 'a number a second squared such as 5 or 5/s2'],
};

/** A literal's number and its suffix, in lower case and without spaces. The number is NaN if there is none. */
export function splitLiteral(text: string): [number, string] {
  const [, sign, digits, suffix = ''] = LITERAL.exec(text.trim().toLowerCase()) ?? [];
  return [Number(`${sign}${digits}`), suffix.replace(/\s/g, '')];
}

/** Converts to pixels, seconds, degrees or a fraction. */
export function toBaseUnit(amount: number, suffix: string): number {
  if (suffix === '%') return amount / 100;
  if (suffix === 'ms') return amount / 1000;
  if (suffix.startsWith('rad')) return (amount / Math.PI) * 180;
  return suffix.startsWith('turn') ? amount * 360 : amount;
}

export function checkMagnitude(input: unknown, amount: number): void {
  if (Math.abs(amount) > MAX_MAGNITUDE) refuse(input, 'is too large', `a magnitude of at most ${MAX_MAGNITUDE}`);
}

/** One number with its unit, from text or from a number. */
export function parseQuantity(input: unknown, { unit, min, max, integer, infinite }: NumberRules): Quantity {
  const text = typeof input === 'string' || typeof input === 'number' ? String(input).trim() : '';
  const [suffixes, name, expected] = UNITS[unit ?? 'none'];
  if (/^infinit[ey]$/i.test(text)) {
    return infinite ? { amount: Infinity, relative: false } : refuse(input, 'is not allowed here', expected);
  }
  const [literal, suffix] = splitLiteral(text);
  if (Number.isNaN(literal) || (suffix && !suffixes.test(suffix))) {
    refuse(input, `is not ${name}`, expected, didYouMean(text, infinite ? ['infinite'] : []));
  }
  // Adding zero turns −0 into 0.
  const amount = toBaseUnit(literal, suffix) + 0;
  const relative = suffix === '%' && !!unit;
  checkMagnitude(input, amount);
  // The box's size isn't known here, so of a relative amount only the sign can be judged.
  if (min !== undefined && (relative ? min >= 0 && amount < 0 : amount < min)) {
    refuse(input, 'is too small', `at least ${min}`);
  }
  if (relative && max !== undefined && Math.abs(amount) > MAX_BOXES)
    refuse(input, 'is too large', `at most ${MAX_BOXES * 100}%`);
  if (!relative && max !== undefined && amount > max) refuse(input, 'is too large', `at most ${max}`);
  if (!relative && integer && amount % 1) refuse(input, 'has a fraction', 'a whole number');
  return { amount, relative };
}
