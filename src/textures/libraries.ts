import type { Part } from '../modules/base/part.ts';
import type { Frames } from './frames.ts';

/** Named frames: what a `<particle-assets>` has loaded. */
export interface Library {
  /** Where it serves one system alone, its part in that system. */
  readonly owner?: Part;
  /** Resolves when all has loaded or failed. */
  readonly ready: Promise<void>;
  readonly frames: ReadonlyMap<string, Frames>;
}

/** Those in the page. */
export const libraries = new Set<Library>();

/** Told when a library starts to load. */
export const libraryListeners = new Set<() => void>();

export const onLibraryChange = (): void => libraryListeners.forEach((listener) => listener());
