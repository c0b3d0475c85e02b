import { clamp } from '../numbers.ts';
import { num } from '../write.ts';

/** One particle at one time. */
export interface Moment {
  readonly time: number;
  readonly age: number;
  readonly lifetime: number;
  /** Its own number of this name, from 0 to 1. */
  random(name: string): number;
}

interface Term {
  readonly factor: number;
  readonly at: (moment: Moment) => number;
}

export type Amount = Formula | number;

/** Far past anything that can be seen, and well within what an attribute takes. */
const GREATEST = 1e9;

export const formula = (amount: Amount): Formula => (typeof amount === 'number' ? new Formula(amount) : amount);

/** A constant plus multiples of terms. It can be worked out, to frame an effect, and written as an expression of ours. */
export class Formula {
  readonly constant: number;
  /** By their text. */
  readonly terms: ReadonlyMap<string, Term>;

  constructor(constant: number, terms: Iterable<[string, Term]> = []) {
    const held = (value: number): number => clamp(value || 0, -GREATEST, GREATEST);
    this.constant = held(constant);
    this.terms = new Map(
      [...terms]
        .filter(([, { factor }]) => Math.abs(factor) > 1e-9)
        .map(([text, { factor, at }]) => [text, { factor: held(factor), at }]),
    );
  }

  get isZero(): boolean {
    return !this.terms.size && Math.abs(this.constant) < 1e-9;
  }

  at(moment: Moment): number {
    let sum = this.constant;
    for (const { factor, at } of this.terms.values()) sum += factor * at(moment);
    return Number.isFinite(sum) ? sum : 0;
  }

  plus(amount: Amount): Formula {
    const other = formula(amount);
    const terms = new Map(this.terms);
    for (const [text, { factor, at }] of other.terms)
      terms.set(text, { factor: factor + (terms.get(text)?.factor ?? 0), at });
    return new Formula(this.constant + other.constant, terms);
  }

  minus(amount: Amount): Formula {
    return this.plus(formula(amount).times(-1));
  }

  times(amount: Amount): Formula {
    const other = formula(amount);
    if (!other.terms.size)
      return new Formula(
        this.constant * other.constant,
        [...this.terms].map(([text, { factor, at }]) => [text, { factor: factor * other.constant, at }]),
      );
    if (!this.terms.size) return other.times(this);
    const [[a, left], [b, right]] = [this.#factored(), other.#factored()];
    return term(`${left.#operand()} * ${right.#operand()}`, (it) => left.at(it) * right.at(it)).times(a * b);
  }

  over(amount: Amount): Formula {
    const other = formula(amount);
    if (!other.terms.size) return this.times(other.isZero ? 0 : 1 / other.constant);
    const [factor, top] = this.#factored();
    const bottom = /^\w+$|^hypot\([^()]*\)$/.test(`${other}`) ? other : `(${other})`;
    return term(`${top.#operand()} / ${bottom}`, (it) => top.at(it) / other.at(it)).times(this.isZero ? 0 : factor);
  }

  toString(): string {
    const parts = [...this.terms].map(([text, { factor }]) =>
      num(Math.abs(factor)) === '1' ? `${factor < 0 ? '-' : ''}${text}` : `${num(factor)} * ${text}`,
    );
    if (num(this.constant) !== '0' || !parts.length) parts.unshift(num(this.constant));
    return parts.join(' + ').replaceAll('+ -', '- ');
  }

  get #isProduct(): boolean {
    return this.terms.size === 1 && !this.constant;
  }

  /** Takes the number out of a product, so that the numbers of several multiply into one. */
  #factored(): [number, Formula] {
    if (!this.#isProduct) return [1, this];
    const [[text, { factor, at }]] = this.terms;
    return [factor, term(text, at)];
  }

  #operand(): string {
    return this.#isProduct || !this.terms.size ? `${this}` : `(${this})`;
  }
}

/** `text` must bind as tightly as a product does. */
const term = (text: string, at: Term['at']): Formula => new Formula(0, [[text, { factor: 1, at }]]);

export const TIME = term('time', ({ time }) => time);
export const AGE = term('age', ({ age }) => age);
export const LIFETIME = term('lifetime', ({ lifetime }) => lifetime);
export const LIFE = term('life', ({ age, lifetime }) => age / lifetime);

/** A number that each particle draws once. Those of one name go together. */
export const between = (low: Amount, high: Amount, name: string): Formula =>
  term(`$${name}`, ({ random }) => random(name))
    .times(formula(high).minus(low))
    .plus(low);

const FUNCTIONS = {
  sin: Math.sin,
  cos: Math.cos,
  sqrt: Math.sqrt,
  hypot: Math.hypot,
  floor: Math.floor,
  min: Math.min,
  clamp,
  fract: (value: number) => value - Math.floor(value),
  step: (edge: number, value: number) => +(value >= edge),
} satisfies Record<string, (...values: number[]) => number>;

export function call(name: keyof typeof FUNCTIONS, ...amounts: Amount[]): Formula {
  const work: (...values: number[]) => number = FUNCTIONS[name];
  const args = amounts.map(formula);
  return args.some(({ terms }) => terms.size)
    ? term(`${name}(${args.join(', ')})`, (it) => work(...args.map((arg) => arg.at(it))))
    : formula(work(...args.map(({ constant }) => constant)));
}

/** Its value for a middling particle, half way through a life of a second. */
export const typical = (amount: Formula): number => amount.at({ time: 1, age: 0.5, lifetime: 1, random: () => 0.5 });
