import { splitLiteral } from './quantity.ts';
import { didYouMean } from './suggest.ts';
import { refuse } from './value-error.ts';
import type { Easing } from './value.ts';

export const LINEAR: Easing = { kind: 'linear' };

// The keywords and both formulas are those of CSS Easing Functions Level 1.
const KEYWORDS = new Map<string, Easing>([
  ['linear', LINEAR],
  ['ease', { kind: 'bezier', points: [0.25, 0.1, 0.25, 1] }],
  ['ease-in', { kind: 'bezier', points: [0.42, 0, 1, 1] }],
  ['ease-out', { kind: 'bezier', points: [0, 0, 0.58, 1] }],
  ['ease-in-out', { kind: 'bezier', points: [0.42, 0, 0.58, 1] }],
  ['step-start', { kind: 'steps', count: 1, jump: 'start' }],
  ['step-end', { kind: 'steps', count: 1, jump: 'end' }],
]);

export const EASING_NAMES: readonly string[] = [...KEYWORDS.keys(), 'cubic-bezier', 'steps'];

/** `more-easings.ts` replaces this. A page loads that only for an element with an easing that is `unread`. */
export const moreEasings: { parse(text: string): Easing } = { parse: () => ({ kind: 'unread', at: Number }) };

function plainNumber(text: string): number {
  const [amount, suffix] = splitLiteral(text);
  return suffix ? NaN : amount;
}

export function parseEasing(input: unknown): Easing {
  const text = typeof input === 'string' ? input.trim().toLowerCase() : '';
  if (/^(linear\s*\(|ease[-inout]+[bceqs])/.test(text)) return moreEasings.parse(text);
  const [, name = text, list = ''] = /^([a-z-]+)\s*\((.*)\)$/s.exec(text) ?? [];
  const args = list.split(',');
  if (name === 'cubic-bezier') {
    const points = args.map(plainNumber);
    const valid = points.length === 4 && points.every((n, i) => (i % 2 ? Number.isFinite(n) : n >= 0 && n <= 1));
    if (!valid) refuse(input, 'is not an easing', 'cubic-bezier(x1, y1, x2, y2) with x1 and x2 from 0 to 1');
    return { kind: 'bezier', points: points as [number, number, number, number] };
  }
  if (name === 'steps') {
    const count = plainNumber(args[0]);
    const position = (args[1] ?? 'end').trim();
    const jump = (['start', 'end', 'both', 'none'] as const).find(
      (word, i) => position === `jump-${word}` || (i < 2 && position === word),
    );
    if (!jump || args.length > 2 || !Number.isSafeInteger(count) || count < (jump === 'none' ? 2 : 1)) {
      refuse(input, 'is not an easing', 'steps(count) or steps(count, jump-start, -end, -both or -none)');
    }
    return { kind: 'steps', count, jump };
  }
  const suggestion = KEYWORDS.has(name) ? '' : didYouMean(name, EASING_NAMES);
  return KEYWORDS.get(text) ?? refuse(input, 'is not an easing', `one of ${EASING_NAMES.join(', ')}`, suggestion);
}

function bezier(first: number, second: number, s: number): number {
  return 3 * (1 - s) * s * ((1 - s) * first + s * second) + s * s * s;
}

/** The eased progress at `t`, which is held to 0..1. */
export function ease(easing: Easing, t: number): number {
  t = Math.min(Math.max(t, 0), 1);
  if ('at' in easing) return easing.at(t);
  if (easing.kind === 'steps') {
    const { count, jump } = easing;
    const jumps = count + (jump === 'both' ? 1 : jump === 'none' ? -1 : 0);
    return Math.min((Math.floor(t * count) + (jump === 'start' || jump === 'both' ? 1 : 0)) / jumps, 1);
  }
  if (easing.kind === 'linear' || t === 0 || t === 1) return t;
  const { points } = easing;
  // Bisection: x never falls as s grows, but its slope may be zero, where Newton's method fails.
  let s = 0;
  for (let step = 0.5; step > Number.EPSILON; step /= 2) {
    if (bezier(points[0], points[2], s + step) <= t) s += step;
  }
  return bezier(points[1], points[3], s);
}
