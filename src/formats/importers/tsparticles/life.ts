import { mean, type Span } from '../numbers.ts';
import { num } from '../write.ts';
import { formula, plain } from './amounts.ts';
import type { Ending } from './animation.ts';
import type { Options } from './options.ts';

export interface Life {
  readonly ending?: Ending;
  /** How many times a particle lives, each in a new place. */
  readonly lives: number;
  /** The wait before each life, in seconds. */
  readonly wait: Span;
}

export const endingAfter = (span: Span): Ending => ({ formula: formula(span, 'life'), span, typical: mean(span) });

export function readLife(life: Options): Life {
  const [duration, delay] = [life.at('duration'), life.at('delay')];
  const [seconds, wait] = [duration.value(0), delay.value(0)];
  // Unless it is in sync, a time is multiplied by a random number.
  const [exact, waitsExactly] = [duration, delay].map((block) => block.at('sync').boolean());
  const uneven: Ending =
    seconds[0] === seconds[1]
      ? endingAfter([0, seconds[1]])
      : { formula: formula(seconds, 'life', '$share'), typical: mean(seconds) / 2 };
  return {
    ending: seconds[1] ? (exact ? endingAfter(seconds) : uneven) : undefined,
    lives: Math.ceil(life.at('count').number(0, -1)) > 0 ? Math.ceil(life.at('count').number(0)) : Infinity,
    wait: waitsExactly ? wait : [0, mean(wait)],
  };
}

/** The first of some endings, but no sooner than `least` seconds, as an attribute. */
export function lifetime(endings: readonly Ending[], least = 0): string {
  if (!endings.length) return 'infinite';
  const sure = endings.find((it) => it.span && endings.every((to) => to === it || (to.span?.[0] ?? 0) >= it.span![1]));
  if (sure?.span && sure.span[0] >= least) return plain(sure.span, 1, 's');
  const first = endings.length > 1 ? `min(${endings.map((it) => it.formula).join(', ')})` : endings[0].formula;
  return `= ${least ? `max(${first}, ${num(least)})` : first}`;
}
