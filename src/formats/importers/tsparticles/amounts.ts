import type { Span } from '../numbers.ts';
import { num, range } from '../write.ts';

/** A number, or an expression that needs no brackets in a product. */
export type Factor = number | string;

/** Its least end stays first. */
export const scaledSpan = ([low, high]: Span, factor: number): Span =>
  factor < 0 ? [high * factor, low * factor] : [low * factor, high * factor];

/** A span times the numbers among some factors, and the expressions that are left. */
export function fold(span: Span, factors: readonly Factor[]): [Span, string[]] {
  const constant = factors.reduce((product: number, it) => (typeof it === 'number' ? product * it : product), 1);
  return [scaledSpan(span, constant), factors.filter((factor) => typeof factor === 'string')];
}

/** A span times some factors, as an expression in which the random number `$name` chooses. */
export function formula(span: Span, name: string, ...factors: Factor[]): string {
  const [[low, high], rest] = fold(span, factors);
  const [a, b] = [num(low), num(high)];
  const chosen = a === b ? [a] : a === '0' ? [b, `$${name}`] : [`mix(${a}, ${b}, $${name})`];
  return [...chosen, ...rest].filter((part) => part !== '1').join(' * ') || '1';
}

/** The same as an attribute, which is a plain range where it can be. */
export function amount(span: Span, name: string, ...factors: Factor[]): string {
  const [[low, high], rest] = fold(span, factors);
  if (rest.length) return `= ${formula(span, name, ...factors)}`;
  return num(low) === num(high) ? num(low) : `${range(low, high)} $${name}`;
}

export const plain = (span: Span, factor = 1, unit = ''): string => range(span[0] * factor, span[1] * factor, unit);
