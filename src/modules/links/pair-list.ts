import { checkLimit, refuse } from '../../values/value-error.ts';

export const MAX_PAIRS = 10_000;
const MAX_ID = 2 ** 31 - 2;

export type IdPair = readonly [number, number];

/** Reads `0 1, 1 2`, or `none`. Each pair is given once, with its lower id first. */
export function parsePairs(text: string): IdPair[] {
  if (/^(none)?$/i.test(text.trim())) return [];
  const items = text.split(',', MAX_PAIRS + 1);
  checkLimit(text, items.length, MAX_PAIRS, 'pairs');
  const pairs = items.map((item): [string, IdPair] => {
    const [a, b] = (/^(\d{1,10})\s+(\d{1,10})$/.exec(item.trim()) ?? []).slice(1).map(Number);
    if (!(a <= MAX_ID && b <= MAX_ID && a !== b))
      refuse(item.trim(), 'is not a pair', 'the ids of two different particles, as in "0 1, 1 2"');
    const pair = [Math.min(a, b), Math.max(a, b)] as const;
    return [pair.join(), pair];
  });
  return [...new Map(pairs).values()];
}

export const printPairs = (pairs: readonly IdPair[]): string =>
  pairs.map((pair) => pair.join(' ')).join(', ') || 'none';
