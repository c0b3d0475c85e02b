import { checkLimit, refuse } from './value-error.ts';

/** A line through points, as x, y, x, y, … */
export interface Polyline {
  readonly points: number[];
  closed: boolean;
}

/** The most points in an outline, once its curves have been cut into lines. */
export const MAX_OUTLINE_POINTS = 8192;
const MAX_OUTLINE_LENGTH = 100_000;
const MAX_COORDINATE = 1e7;

const NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy;
const SPACE = /[\s,]*/y;

/** Reads numbers and letters, whatever spaces and commas stand between them. */
export class Scanner {
  readonly #text: string;
  readonly #expected: string;
  #at = 0;
  #points = 0;

  constructor(text: string, expected: string) {
    checkLimit(text, text.length, MAX_OUTLINE_LENGTH, 'characters');
    this.#text = text;
    this.#expected = expected;
  }

  /** The next character, or '' at the end. */
  peek(): string {
    this.take(SPACE);
    return this.#text[this.#at] ?? '';
  }

  /** `pattern` is sticky. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#text)?.[0];
    this.#at += match?.length ?? 0;
    return match;
  }

  number(pattern = NUMBER): number {
    this.peek();
    const number = Number(this.take(pattern));
    return Math.abs(number) <= MAX_COORDINATE
      ? number
      : this.fail(Number.isNaN(number) ? undefined : `has a number past ${MAX_COORDINATE}`);
  }

  add(chain: Polyline, x: number, y: number): void {
    checkLimit(this.#text, ++this.#points, MAX_OUTLINE_POINTS, 'points');
    // An arc's radii are scaled up to span its ends, so small numbers can lead anywhere.
    if (!(Math.hypot(x, y) < 1e12)) this.fail('reaches too far');
    chain.points.push(x, y);
  }

  fail(
    problem = this.peek() ? `has an unexpected "${this.peek()}" at character ${this.#at + 1}` : 'ends too soon',
  ): never {
    return refuse(this.#text, problem, this.#expected);
  }
}

/** Reads `0,0 50%,20 100%,0`. A semicolon starts another chain. */
export function parsePoints(text: string, { width, height } = { width: 0, height: 0 }): Polyline[] {
  const scanner = new Scanner(text, 'two or more points, such as 0,0 100,40 50%,100%');
  const coordinate = (side: number): number => scanner.number() * (scanner.take(/%|px|/iy) === '%' ? side / 100 : 1);
  const chains: Polyline[] = [];
  do {
    const chain: Polyline = { points: [], closed: false };
    while (chain.points.length < 4 || !['', ';'].includes(scanner.peek()))
      scanner.add(chain, coordinate(width), coordinate(height));
    chains.push(chain);
  } while (scanner.take(/;/y) && scanner.peek());
  return chains;
}

/** Each edge as x, y, x, y. `close`: chains that are open are closed too. */
export function edgesOf(chains: readonly Polyline[], close: boolean): number[] {
  return chains.flatMap(({ points, closed }) => {
    const ring = close || closed ? [...points, points[0], points[1]] : points;
    const edges: number[] = [];
    for (let i = 0; i + 3 < ring.length; i += 2)
      if (ring[i] !== ring[i + 2] || ring[i + 1] !== ring[i + 3]) edges.push(...ring.slice(i, i + 4));
    return edges;
  });
}

/** Left, top, right, bottom. */
export function boundsOf(chains: readonly Polyline[]): number[] {
  const all = chains.flatMap(({ points }) => points);
  const [xs, ys] = [0, 1].map((axis) => all.filter((_, i) => i % 2 === axis));
  return all.length ? [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)] : [0, 0, 0, 0];
}
