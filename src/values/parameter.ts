/** The unit of a bare number. It also decides which suffixes a value may carry. */
export type Unit = 'px' | 'px/s' | 'px/s²' | 's' | 'deg' | 'deg/s' | '1/s' | '1/s²';

interface Described {
  /** One line for the user: the manifest, the reference and the controls all show it. */
  readonly help: string;
}

export interface NumberParameter extends Described {
  readonly kind: 'number';
  readonly unit?: Unit;
  /** Without a default the parameter is optional, and a module sees `undefined` until it is set. */
  readonly default?: number | string;
  /** The side of the system's box that `%` refers to in a px-based unit. By default the shorter. */
  readonly axis?: 'x' | 'y';
  /** Values past `min` and `max` are refused. */
  readonly min?: number;
  readonly max?: number;
  /** The span that a slider should cover. */
  readonly range?: readonly [number, number];
  readonly integer?: boolean;
  /** Allows the word `infinite`. */
  readonly infinite?: boolean;
  /** Takes a single number only: no range, choice, curve or expression. */
  readonly single?: boolean;
}

export interface VectorParameter extends Described {
  readonly kind: 'vector';
  readonly unit?: Unit;
  readonly default?: string;
}

export interface ColorParameter extends Described {
  readonly kind: 'color';
  readonly default?: string;
  /** Takes a single colour only. */
  readonly single?: boolean;
}

/** A built-in look (one of `options`) or an image's URL; or a choice or a curve of those. */
export interface TextureParameter extends Described {
  readonly kind: 'texture';
  /** Takes a single look only. */
  readonly single?: boolean;
  readonly options: readonly string[];
  readonly default?: string;
}

/** Always false by default. */
export interface BooleanParameter extends Described {
  readonly kind: 'boolean';
}

export interface KeywordParameter extends Described {
  readonly kind: 'keyword';
  readonly options: readonly string[];
  readonly default?: string;
}

/** Kept as typed, but for the spaces round it: a selector, a URL, words to draw. */
export interface TextParameter extends Described {
  readonly kind: 'text';
  /** Throws a ValueError for text that won't do. */
  readonly check?: (text: string) => unknown;
  readonly default?: string;
}

export type Parameter =
  | NumberParameter
  | VectorParameter
  | ColorParameter
  | TextureParameter
  | BooleanParameter
  | KeywordParameter
  | TextParameter;

/** Parameters by property name. The attribute's name is the same in kebab-case. */
export type ParameterTable = Readonly<Record<string, Parameter>>;
