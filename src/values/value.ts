/** A number in its parameter's unit, or, with `relative`, a fraction of a side of the system's box. */
export interface Quantity {
  readonly amount: number;
  readonly relative: boolean;
}

/** Red, green, blue and alpha in sRGB, each from 0 to 1, not premultiplied. */
export type Rgba = readonly [number, number, number, number];

export type Easing =
  | { readonly kind: 'linear' }
  | { readonly kind: 'formula' | 'unread'; readonly at: (t: number) => number }
  | { readonly kind: 'bezier'; readonly points: readonly [number, number, number, number] }
  | { readonly kind: 'steps'; readonly count: number; readonly jump: 'start' | 'end' | 'both' | 'none' };

export interface Stop<T> {
  /** From 0 to 1, and never less than the stop before. */
  readonly at: number;
  readonly value: Value<T>;
  /** Eases the segment that arrives at this stop. */
  readonly easing: Easing;
}

/** An operator is a call too: `a + b` is `add(a, b)`. */
export type Expression =
  | { readonly node: 'number'; readonly value: Quantity }
  | { readonly node: 'variable'; readonly name: string }
  | { readonly node: 'call'; readonly name: string; readonly args: readonly Expression[] };

/** A parsed value. `T` is a Quantity for numbers, CSS text for colours, and a name or a URL for textures. */
export type Value<T> = {
  /** With a `$name` after it: all values with that name draw the same random number for a particle. */
  readonly shared?: string;
} & (
  | { readonly form: 'constant'; readonly value: T }
  | { readonly form: 'range'; readonly from: T; readonly to: T }
  | { readonly form: 'choice'; readonly options: readonly Value<T>[] }
  | { readonly form: 'curve'; readonly stops: readonly Stop<T>[] }
  | { readonly form: 'expression'; readonly tree: Expression }
);

/** What each kind of parameter parses to. */
export interface Parsed {
  number: Value<Quantity>;
  vector: readonly [Value<Quantity>, Value<Quantity>];
  color: Value<string>;
  texture: Value<string>;
  boolean: boolean;
  keyword: string;
  text: string;
}
