import type { JointInput } from '../../simulation/editing/joints.ts';
import type { ParticleInput } from '../../simulation/editing/rows.ts';
import { camelCase } from '../../values/names.ts';

/** The name of the saved format, and its version. */
export const FORMAT = 'particle-elements';
export const VERSION = 1;

/** One element of an effect. */
export interface EffectNode {
  readonly tag: string;
  readonly attributes?: Readonly<Record<string, string>>;
  readonly children?: readonly EffectNode[];
  /** The words inside a `<text-layer>`. */
  readonly text?: string;
  /** What scripts have added to a `<particle-joints>`. They need the file's `particles`. */
  readonly joints?: readonly JointInput[];
}

/** What a system holds. */
export interface EffectContent {
  readonly attributes?: Readonly<Record<string, string>>;
  readonly children?: readonly EffectNode[];
  /** The living particles, as `setParticles` takes them. */
  readonly particles?: readonly ParticleInput[];
}

/** What `toJSON()` gives, and `load()` takes. */
export interface EffectFile extends EffectContent {
  readonly format: typeof FORMAT;
  readonly version: number;
}

/** What became of a file. */
export interface LoadResult {
  /** `particle-elements`, or the library that it was made for. */
  readonly format: string;
  /** The path of each active setting that wasn't carried over, such as `particles.twinkle`. */
  readonly unsupported: string[];
  /** Why, by path. */
  readonly reasons: Record<string, string>;
}

export interface LoadOptions {
  /** What the file's images are relative to: by default the file, and then the page. */
  readonly base?: string | URL;
  /** URLs for the images that the file names, by name. A list is for a format that names none. */
  readonly textures?: Readonly<Record<string, string>> | readonly string[];
  /** URLs of sprite sheets that hold frames which the file, or `textures`, names. */
  readonly sheets?: readonly string[];
}

/** Attributes by their property names. */
export const propertiesOf = (attributes: EffectNode['attributes'] = {}): Record<string, string> =>
  Object.fromEntries(Object.entries(attributes).map(([attribute, value]) => [camelCase(attribute), value]));
