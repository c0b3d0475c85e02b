import type { ImportContext } from '../importer.ts';
import type { Values } from '../write.ts';
import type { Factor } from './amounts.ts';
import type { Options } from './options.ts';

/** How particles set off. */
export interface Launch {
  readonly values: Values;
  /** The mean speed, in px/s. */
  readonly pace: number;
  /** A particle's own speed, and its velocity where that is known beforehand, as expressions. */
  readonly speed: string;
  readonly velocity?: readonly [string, string];
}

/** Where particles.js and tsParticles read the same settings differently. */
export interface Dialect {
  /** Whether it is particles.js. */
  readonly classic: boolean;
  /** What the library has where the file is silent, beyond the defaults of tsParticles. */
  readonly defaults: object;
  launch(move: Options, factors: readonly Factor[]): Launch;
  /** A shape's diameter over twice the particle's radius. */
  reach(shape: 'square' | 'triangle' | 'polygon', sides: number): number;
  /** The same for a star, with its inner radius as a share of its outer. */
  star(options: Options, sides: number): { scale: number; thickness: number };
}

/** What all the particles of one file share. */
export interface Scene extends ImportContext {
  readonly dialect: Dialect;
  readonly root: Options;
  readonly blend?: string;
  /** The pointer's modes that are on, by when they act. */
  readonly modes: { readonly hover: ReadonlyMap<string, Options>; readonly press: ReadonlyMap<string, Options> };
  /** How many more emitters may be written. */
  room: number;
}
