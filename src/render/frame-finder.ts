import type { Part } from '../modules/part.ts';
import { split } from '../values/split.ts';
import { didYouMean } from '../values/suggest.ts';
import { unquote } from '../values/unquote.ts';
import { gridPictures, wholePicture, type Frames } from './frames.ts';
import type { Images } from './images.ts';
import { libraries } from './libraries.ts';

const MAX_GRID_CELLS = 4096;

/** One character as a reader sees it, which for an emoji may be many code points. */
const isGlyph = (name: string): boolean => name.length <= 32 && [...new Intl.Segmenter().segment(name)].length === 1;

/** Finds what the names of textures stand for, and holds the images that they need until it is released. */
export class FrameFinder {
  readonly #images: Images;
  readonly #parts: readonly Part[];
  #held?: string[] = [];

  /** `parts`: those of the system that asks, whose own libraries come before the page's. */
  constructor(images: Images, parts: readonly Part[]) {
    this.#images = images;
    this.#parts = parts;
  }

  /** A name from a library, a glyph, `glyph(text, font)`, `grid(name, columns, rows)` or an image's URL. Rejects with the cause. */
  async find(name: string): Promise<Frames> {
    const [, call, inside] = /^(glyph|grid)\s*\((.*)\)$/is.exec(name) ?? [];
    if (!call) return (await this.#fromLibraries(name)) ?? (isGlyph(name) ? glyph(name) : this.#load(name));
    if (call.toLowerCase() === 'grid') return this.#grid(inside.trim());
    const [text, ...face] = split(inside, ',', 16);
    return glyph(unquote(text), face.join());
  }

  async #grid(text: string): Promise<Frames> {
    // Read from the end, since a data URL has commas of its own.
    const counts = /,\s*(\d+)\s*(?:,\s*(\d+))?$/.exec(text);
    const [columns, rows] = [Number(counts?.[1]), Number(counts?.[2] ?? 1)];
    if (!counts?.index || !columns || !rows)
      throw new TypeError('a grid takes an image, its columns and its rows, as in grid(smoke.png, 4, 2).');
    if (columns * rows > MAX_GRID_CELLS) throw new RangeError(`a grid may have ${MAX_GRID_CELLS} cells at most.`);
    const { pictures, ink } = await this.find(unquote(text.slice(0, counts.index)));
    return { pictures: gridPictures(pictures[0], columns, rows), ink };
  }

  release(): void {
    for (const url of this.#held ?? []) this.#images.release(url);
    this.#held = undefined;
  }

  get #libraries(): ReadonlyMap<string, Frames>[] {
    const own = [...libraries].filter(({ owner }) => owner && this.#parts.includes(owner));
    return [...own, ...[...libraries].filter(({ owner }) => !owner)].map(({ frames }) => frames);
  }

  async #fromLibraries(name: string): Promise<Frames | undefined> {
    if (/^(data|blob):/.test(name)) return undefined;
    const serving = [...libraries].filter(({ owner }) => !owner || this.#parts.includes(owner));
    await Promise.all(serving.map(({ ready }) => ready));
    const key = name.replace(/^#(?=.)/, '');
    const found = this.#libraries.find((frames) => frames.has(key))?.get(key);
    if (!found && key !== name) throw new Error(this.#unknown(key));
    return found;
  }

  #unknown(name: string): string {
    const names = this.#libraries.flatMap((frames) => [...frames.keys()]);
    return `no <particle-assets> has the name "${name.slice(0, 80)}".${didYouMean(name, names)}`;
  }

  async #load(url: string): Promise<Frames> {
    if (/^[^?#]*\.json($|[?#])/i.test(url))
      throw new TypeError('a sprite sheet is loaded by <particle-assets src>, and its frames are then used by name.');
    if (!this.#held) throw new Error('the texture is no longer wanted.');
    const entry = this.#images.acquire(url);
    this.#held.push(url);
    await entry.settled;
    if (entry.image) return { pictures: [wholePicture(entry.image)] };
    throw new Error(entry.error + (this.#libraries.length ? ` And ${this.#unknown(url)}` : ''));
  }
}

async function glyph(text: string, face = ''): Promise<Frames> {
  return (await import('./glyph.ts')).glyphFrames(text, face);
}
