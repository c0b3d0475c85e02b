import { retryLater } from '../loading/retries.ts';
import type { Part } from '../modules/base/part.ts';
import { FRAMES_WORD, INK_WORD, LOOK_WORDS, SHAPES, packLook } from '../program/looks.ts';
import type { Binding } from '../trace/binding.ts';
import { MAX_PICTURE, paintAtlas, type AtlasCanvas } from './atlas-canvas.ts';
import type { Atlas } from './atlas.ts';
import { largestDrawnSize } from './drawn-size.ts';
import { FrameFinder } from './frame-finder.ts';
import type { Frames, Picture } from './frames.ts';
import type { Images } from './images.ts';
import { libraries, libraryListeners, type Library } from './libraries.ts';

const MAX_FRAMES = 16384;
const LEAST_DETAIL = 64;

/** The atlas that was last painted with each picture as its first. Its canvas lives only while a system has it. */
const lastPainted = new WeakMap<Picture, { key: string; atlas: WeakRef<AtlasCanvas> }>();

function sharedAtlas(pictures: readonly Picture[], detail: number, maxSize: number): AtlasCanvas {
  const key = [pictures.length, detail, maxSize].join();
  const last = lastPainted.get(pictures[0]);
  const known = last?.key === key ? last.atlas.deref() : undefined;
  if (known && pictures.every((picture) => known.corners.has(picture))) return known;
  const atlas = paintAtlas(pictures, detail, maxSize);
  lastPainted.set(pictures[0], { key, atlas: new WeakRef(atlas) });
  return atlas;
}

const hasLeft = (part: Part): boolean => (part.objects.get('element') as Element | undefined)?.isConnected === false;

/** Finds the frames of a system's looks, paints them into its atlas, and fills in the table `looks`. */
export class AtlasFiller {
  settled: Promise<unknown> = Promise.resolve();
  readonly #atlas: Atlas;
  readonly #images: Images;
  /** Null for a name that has failed. */
  #found = new Map<string, Frames | null>();
  #finder?: FrameFinder;
  #binding?: Binding;
  /** What the last search was for, and the system's own libraries then. */
  #names: string[] = [];
  #own: Library[] = [];
  #painted?: AtlasCanvas;
  #detail = 0;
  #scalable = false;
  #stale = false;

  constructor(atlas: Atlas, images: Images) {
    this.#atlas = atlas;
    this.#images = images;
    libraryListeners.add(this.#searchAgain);
  }

  /** `pixels`: device pixels to a unit. */
  update(binding: Binding, pixels: number): void {
    if (binding !== this.#binding) this.#follow(binding);
    if (!this.#stale && !this.#scalable) return;
    // In quarters of an octave, and smaller only once it is four times too large, so that a size that swings doesn't repaint.
    const needed = Math.round(2 ** (Math.ceil(4 * Math.log2(largestDrawnSize(binding) * pixels)) / 4));
    const detail = Math.min(MAX_PICTURE, Math.max(LEAST_DETAIL, needed));
    if (detail > this.#detail || detail * 4 <= this.#detail) {
      this.#detail = detail;
      if (this.#scalable) this.#painted = undefined;
      this.#stale = true;
    }
    if (!this.#stale) return;
    this.#stale = false;
    this.#paint();
    this.#write(binding);
  }

  destroy(): void {
    libraryListeners.delete(this.#searchAgain);
    this.#search([]);
    this.#paint();
  }

  readonly #searchAgain = (): void => {
    this.#names = [];
    this.#binding = undefined;
    this.#atlas.onLoad?.();
  };

  #follow(binding: Binding): void {
    this.#binding = binding;
    this.#stale = true;
    const names = binding.looks.names.slice(SHAPES.length);
    const own = [...libraries].filter(({ owner }) => owner && binding.parts.includes(owner));
    // A library that leaves starts no search, so that living particles keep their frames.
    const same = names.length === this.#names.length && names.every((name, i) => name === this.#names[i]);
    if (same && own.every((library) => this.#own.includes(library))) return;
    // A system that has left the page has lost its libraries, but is drawn once more when another takes its canvas.
    if (binding.parts.every(hasLeft) && names.every((name) => this.#found.has(name))) return;
    [this.#names, this.#own] = [names, own];
    this.#search(names);
  }

  /** What a name stood for goes on showing until it is found again. */
  #search(names: readonly string[]): void {
    const old = this.#finder;
    const parts = this.#binding?.parts ?? [];
    const partOf = (name: string): Part | undefined =>
      parts.find((part) => JSON.stringify([part.value('texture'), part.value('mask')]).includes(JSON.stringify(name)));
    const finder = new FrameFinder(this.#images, parts, { partOf, onStale: this.#searchAgain });
    this.#finder = finder;
    this.#found = new Map([...this.#found].filter(([name]) => names.includes(name)));
    const find = async (name: string): Promise<void> => {
      let result: Frames | string;
      try {
        // What the host holds already is drawn in this very frame.
        result = this.#images.held?.(name) ?? (await finder.find(name));
      } catch (error) {
        retryLater(error as Error, this.#searchAgain);
        result = (error as Error).message;
      }
      if (finder !== this.#finder) return;
      this.#found.delete(name);
      const count = [...this.#found.values(), result].reduce(
        (sum, frames) => sum + ((frames as Frames | null)?.pictures?.length ?? 0),
        0,
      );
      const outcome = count > MAX_FRAMES ? `a system may have ${MAX_FRAMES} frames at most.` : result;
      this.#found.set(name, typeof outcome === 'string' ? null : outcome);
      this.#stale = true;
      if (typeof outcome === 'string') this.#atlas.onError?.(name, outcome);
      this.#atlas.onLoad?.();
    };
    // The old images are held until then, so that those which are still wanted don't load again.
    this.settled = Promise.all(names.map(find)).then(() => old?.release());
  }

  #paint(): void {
    const pictures = [...new Set([...this.#found.values()].flatMap((frames) => frames?.pictures ?? []))];
    const corners = this.#painted?.corners;
    if (corners?.size === pictures.length && pictures.every((picture) => corners.has(picture))) return;
    const atlas = this.#atlas;
    this.#scalable = pictures.some((picture) => picture.scalable);
    const detail = this.#scalable ? this.#detail : 0;
    this.#painted = pictures.length ? sharedAtlas(pictures, detail, atlas.maxSize) : undefined;
    atlas.canvas = this.#painted?.canvas;
  }

  /** A look that has yet to come is unseen, and one that has failed is a soft disc. */
  #write({ looks }: Binding): void {
    const set = (index: number, look: number[], ink = 0, frames = 0): void => {
      looks.reserve((index + 1) * LOOK_WORDS);
      looks.i32.set(look, index * LOOK_WORDS);
      looks.version++;
      looks.i32[index * LOOK_WORDS + INK_WORD] = ink;
      looks.i32[index * LOOK_WORDS + FRAMES_WORD] = frames;
    };
    const lookOf = (picture: Picture): number[] =>
      packLook('image', picture.height / picture.width, this.#painted!.corners.get(picture));
    let next = looks.names.length;
    for (let index = SHAPES.length; index < looks.names.length; index++) {
      const frames = this.#found.get(looks.names[index]);
      if (!frames) {
        set(index, packLook('soft', frames === null ? 1 : 0));
        continue;
      }
      const { pictures, durations, ink } = frames;
      set(index, lookOf(pictures[0]), ink, (next << 16) | pictures.length);
      let end = 0;
      pictures.forEach((picture, i) =>
        set(next++, lookOf(picture), ink, -Math.round((end += (durations?.[i] ?? 0) * 1000))),
      );
    }
  }
}
