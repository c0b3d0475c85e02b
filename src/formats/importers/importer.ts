import type { EffectContent } from '../effect/effect-file.ts';
import type { Config } from './config.ts';

export interface FoundImage {
  /** It as the value of a `texture` attribute, safe in a choice or a curve. */
  readonly texture: string;
  readonly url: string;
  /** In px. Unknown for an image that wasn't opened: the command line fetches nothing. */
  readonly width?: number;
  readonly height?: number;
  /** For a frame: all the frames of its sheet as a `texture`, and its place among them. */
  readonly sheet?: { readonly texture: string; readonly index: number };
}

export interface ImportContext {
  /** The size of the system, for what can't be written with `%`. */
  readonly box: { readonly width: number; readonly height: number };
  /** The images that the caller gave in a list, for a format that names none. */
  readonly textures: readonly string[];
  /** Finds the image that `setting` names. One that is missing is listed as unsupported: draw a disc for it. */
  image(setting: Config, name: string): Promise<FoundImage | undefined>;
}

/** Turns another library's file into our elements. It throws only where nothing of the file can be used. */
export type Importer = (config: Config, context: ImportContext) => Promise<EffectContent>;
