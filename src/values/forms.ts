import { MAX_CHOICES, MAX_LEAVES, MAX_NESTING, MAX_STOPS } from './limits.ts';
import { mask, split } from './split.ts';
import { resolveStops, splitStop, type WrittenStop } from './stops.ts';
import { checkLimit, refuse } from './value-error.ts';
import type { Value } from './value.ts';

/** What one kind of parameter adds to the shared grammar of ranges, choices and curves. */
export interface Grammar<T> {
  /** Parses one number, colour or texture. */
  readonly leaf: (input: unknown) => T;
  readonly single?: boolean;
  /** Textures: `..` is part of a path, and a bare `data:` URL may hold any character. */
  readonly urls?: boolean;
  /** Rewrites the first end of a written range in the light of its last. */
  readonly carry?: (first: string, last: string) => string;
  readonly isEndless?: (value: T) => boolean;
}

export function hasKeys<K extends string>(input: unknown, ...keys: K[]): input is Record<K, unknown> {
  return typeof input === 'object' && input !== null && keys.every((key) => key in input);
}

/** Makes a reader for one value. The parts of a vector share it, and so share the limits. */
export function formReader<T>(grammar: Grammar<T>, maxLength: number): (input: unknown) => Value<T> {
  let whole: unknown;
  let leaves = 0;
  let characters = 0;

  function count(input: unknown): void {
    if (typeof input === 'string') checkLimit(whole, (characters += input.length), maxLength, 'characters');
  }

  function constant(input: unknown): Value<T> {
    checkLimit(whole, ++leaves, MAX_LEAVES, 'values');
    return { form: 'constant', value: grammar.leaf(input) };
  }

  function checkSingle(form: string): void {
    if (grammar.single) refuse(whole, `is ${form}`, 'a single value');
  }

  function range(ends: readonly unknown[], read: (input: unknown) => Value<T>): Value<T> {
    checkSingle('a range');
    if (grammar.urls) refuse(whole, 'is a range', 'a texture, a choice or a curve');
    checkLimit(whole, ends.length, 2, 'ends to a range');
    const [from, to] = ends.map((input) => {
      const end = read(input);
      return end.form === 'constant' && !grammar.isEndless?.(end.value)
        ? end.value
        : refuse(input, "can't be the end of a range", 'a single, finite value');
    });
    return { form: 'range', from, to };
  }

  function choice(items: readonly unknown[], read: (input: unknown) => Value<T>): Value<T> {
    if (items.length === 1) return read(items[0]);
    if (!items.length) refuse(items, 'is empty', 'at least one value');
    checkSingle('a choice');
    checkLimit(whole, items.length, MAX_CHOICES, 'choices');
    // Array.from visits the holes that map would skip.
    return { form: 'choice', options: Array.from(items, read) };
  }

  function curve<I>(
    items: readonly I[],
    toStop: (item: I) => WrittenStop,
    read: (input: unknown) => Value<T>,
    easing?: unknown,
  ): Value<T> {
    checkSingle('a curve');
    checkLimit(whole, items.length, MAX_STOPS, 'stops');
    if (items.length < 2) refuse(whole, 'has too few stops', 'at least 2');
    return { form: 'curve', stops: resolveStops(Array.from(items, toStop), easing, read) };
  }

  function deeper(depth: number): number {
    checkLimit(whole, depth + 1, MAX_NESTING, 'levels of nesting');
    return depth + 1;
  }

  function readText(text: string, depth: number): Value<T> {
    if (!text && text !== whole) refuse(whole, 'has an empty part', 'a value there');
    if (text[0] === '=') refuse(text, "can't be an expression", 'one only as the whole value of a number');
    if (grammar.urls && /^data:/i.test(text)) return constant(text);
    const read = (part: unknown): Value<T> => readText(part as string, depth);
    const stops = split(text, '->', MAX_STOPS);
    if (stops.length > 1) return curve(stops, splitStop, read);
    const options = split(text, '|', MAX_CHOICES);
    if (options.length > 1) return choice(options, read);
    const ends = grammar.urls ? [] : split(text, '..', 2);
    if (ends.length > 1) return range([grammar.carry?.(ends[0], ends[1]) ?? ends[0], ...ends.slice(1)], read);
    return /^\(_*\)$/.test(mask(text)) ? readText(text.slice(1, -1).trim(), deeper(depth)) : constant(text);
  }

  function toStop(item: unknown): WrittenStop {
    const stop: WrittenStop = hasKeys(item, 'value') ? item : { value: item };
    count(stop.at);
    count(stop.easing);
    return stop;
  }

  function readAny(input: unknown, depth: number): Value<T> {
    count(input);
    if (typeof input === 'string') return readText(input.trim(), depth);
    if (!hasKeys(input) || hasKeys(input, 'r', 'g', 'b')) return constant(input);
    // A cyclic object runs into the limit on nesting.
    const read = (part: unknown): Value<T> => readAny(part, deeper(depth));
    if (Array.isArray(input)) return choice(input, read);
    const { min, max, from = min, to = max, oneOf, curve: stops, easing } = input as Record<string, unknown>;
    if (from !== undefined && to !== undefined) return range([from, to], read);
    if (Array.isArray(oneOf)) return choice(oneOf, read);
    count(easing);
    if (Array.isArray(stops)) return curve(stops, toStop, read, easing);
    return refuse(input, 'has an unknown shape', '{min, max}, {from, to}, {oneOf: […]} or {curve: […]}');
  }

  return (input) => readAny((whole = input), 0);
}
