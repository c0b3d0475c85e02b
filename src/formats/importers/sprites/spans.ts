import type { Config } from '../config.ts';
import { HUGE, type Span } from '../numbers.ts';
import { bounded } from '../read.ts';
import { num } from '../write.ts';

/** Two settings of a block, either of which stands in for the other. A plain number is both. */
export function readSpan(block: Config, fallback: number, least = -HUGE, [from, to] = ['min', 'max']): Span {
  const ends = typeof block.raw === 'object' ? [block.at(from), block.at(to)] : [block];
  const given = ends.filter(({ present }) => present).map((end) => bounded(end, fallback, least));
  return [given[0] ?? fallback, given.at(-1) ?? fallback];
}

export const isFixed = ([a, b]: Span): boolean => num(a) === num(b);

/** As a value: `1..2`, or `1..2 $name`. */
export const between = (span: Span, name?: string): string =>
  isFixed(span) ? num(span[0]) : `${num(span[0])}..${num(span[1])}${name ? ` $${name}` : ''}`;

/** The same, as a term of an expression. */
export function term(span: Span, name?: string): string {
  const [a, b] = span.map(num);
  return a === b ? a : name ? `mix(${a}, ${b}, $${name})` : `random(${a}, ${b})`;
}

/** Adds up the terms of an expression, and leaves out those that are nothing. */
export function sum(...terms: string[]): string {
  const kept = terms.filter((it) => it !== '0' && !it.startsWith('0 * '));
  return kept.join(' + ').replaceAll('+ -', '- ') || '0';
}

/** Terms as a value: an expression, unless they are a plain number. */
export const formula = (terms: string): string => (/^-?[\d.]+%?$/.test(terms) ? terms : `= ${terms}`);

/** How fast a particle turns, in degrees a second, from its first rate and what that gains. */
export function writeSpin(rate: Span, ...gains: string[]): string | undefined {
  if (sum(...gains) !== '0') return formula(sum(term(rate), ...gains));
  return rate.some(Boolean) ? between(rate) : undefined;
}
