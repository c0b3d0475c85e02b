import { parseValue, splitValue, type NumberParameter, type WrittenValue } from 'particle-elements/catalog';
import { clamp } from '../clamp.ts';

/** A number in the unit that it was typed in. */
export interface Literal {
  readonly amount: number;
  readonly suffix: string;
}

/** What a control covers, in one written unit. */
export interface Scale {
  readonly low: number;
  readonly high: number;
  readonly step: number;
  /** The parameter's bounds. */
  readonly min: number;
  readonly max: number;
}

/** For a parameter whose table gives no span. */
const SPANS: Record<string, readonly [number, number]> = {
  px: [0, 800],
  'px/s': [-500, 500],
  'px/s²': [-1000, 1000],
  s: [0, 10],
  deg: [-180, 180],
  'deg/s': [-360, 360],
  '': [0, 1],
};

/** Drops the noise of binary fractions. */
export const tidy = (amount: number): number => Number(amount.toPrecision(12));

export function literalOf(text: string): Literal | undefined {
  const [, digits, suffix] = /^([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(\s*[a-z%/][\w/²^]*)?$/i.exec(text) ?? [];
  return digits ? { amount: Number(digits), suffix: suffix ?? '' } : undefined;
}

/** A value's parts, each able to stand alone: `100..200ms` gives `100ms` and `200ms`. */
export function standalone(parameter: NumberParameter, { form, parts }: WrittenValue): string[] {
  const texts = parts.map(({ value }) => value);
  if (form !== 'range' || literalOf(texts[0])?.suffix !== '') return texts;
  const suffix = literalOf(texts[1])?.suffix ?? '';
  return [texts[0] + (sizeOf(parameter, suffix) === 1 ? '' : suffix), texts[1]];
}

/** How many of the parameter's own unit a suffix stands for; 0 for a share of the box, whose size isn't known. */
export function sizeOf({ unit }: NumberParameter, suffix: string): number {
  const parsed = parseValue({ kind: 'number', unit, help: '' }, `1${suffix}`);
  return parsed.form === 'constant' && !parsed.value.relative ? parsed.value.amount : 0;
}

/** The numbers of a constant, a range or a choice of constants. Undefined for anything else. */
export function literalsOf(parameter: NumberParameter, text: string): Literal[] | undefined {
  const literals = standalone(parameter, splitValue(parameter, text)).map(literalOf);
  return literals.every((literal) => literal !== undefined) ? literals : undefined;
}

/** The suffix that can measure all of these, if there is one. Zero is the same in every unit. */
export function commonSuffix(parameter: NumberParameter, literals: readonly Literal[]): string | undefined {
  const { suffix } = literals.find(({ amount }) => amount) ?? literals[0];
  const size = sizeOf(parameter, suffix);
  return literals.every((it) => !it.amount || sizeOf(parameter, it.suffix) === size) ? suffix : undefined;
}

/** The next round number away from zero. */
function roundOut(amount: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.abs(amount) || 1));
  return tidy(
    Math.sign(amount) * power * ([1, 1.5, 2, 3, 4, 5, 6, 8].find((n) => n * power >= Math.abs(amount)) ?? 10),
  );
}

/** The table's span, widened to hold the amounts. With `fit`, as close round them as leaves room to drag. */
export function scaleOf(parameter: NumberParameter, suffix: string, amounts: readonly number[], fit = false): Scale {
  const size = sizeOf(parameter, suffix);
  const { min: least = -Infinity, max: most = Infinity, unit = '', range } = parameter;
  const [min, max] = size ? [least / size, most / size] : [least >= 0 ? 0 : -Infinity, Infinity];
  const usual = range ?? (most - least <= 1000 ? [least, most] : (SPANS[unit] ?? [0, 100]));
  let [low, high] = size ? usual.map((end) => end / size) : [usual[0] < 0 ? -100 : 0, 100];
  const [lowest, highest] = [Math.min(...amounts), Math.max(...amounts)];
  if (fit && (lowest || highest)) [low, high] = [Math.min(0, lowest * 1.1), Math.max(0, highest * 1.1)].map(roundOut);
  low = Math.max(min, lowest < low ? Math.min(0, roundOut(lowest)) : low);
  high = Math.min(max, highest > high ? Math.max(0, roundOut(highest)) : high);
  const fine = 10 ** Math.floor(Math.log10((high - low || 1) / 50));
  const step = tidy(parameter.integer ? Math.max(1, fine) : fine);
  return { low: tidy(Math.floor(tidy(low / step)) * step), high: tidy(high), step, min, max };
}

export function snap({ step, min, max }: Scale, amount: number): number {
  return clamp(tidy(Math.round(amount / step) * step), min, max);
}
