import type { Part } from '../modules/base/part.ts';
import { graphemes } from '../values/graphemes.ts';
import { split } from '../values/split.ts';
import { didYouMean } from '../values/suggest.ts';
import { unquote } from '../values/unquote.ts';
import { gridPictures, wholePicture, type Frames } from './frames.ts';
import type { Images } from './images.ts';
import { libraries } from './libraries.ts';
import type { TextProbe } from './text/text-probe.ts';

const MAX_GRID_CELLS = 4096;

const isGlyph = (name: string): boolean => name.length <= 32 && graphemes(name).length === 1;

/** What asks for textures. */
export interface FrameUser {
  /** The part that names a texture. A glyph has the direction and the language of its element. */
  partOf(name: string): Part | undefined;
  /** Called when a glyph would now look otherwise, and so should be found again. */
  onStale(): void;
}

/** Finds what the names of textures stand for, and holds the images that they need until it is released. */
export class FrameFinder {
  readonly #images: Images;
  readonly #parts: readonly Part[];
  readonly #user: FrameUser;
  readonly #probes: TextProbe[] = [];
  #held?: string[] = [];

  /** `parts`: those of the system that asks, whose own libraries come before the page's. */
  constructor(images: Images, parts: readonly Part[], user: FrameUser) {
    this.#images = images;
    this.#parts = parts;
    this.#user = user;
  }

  /** A name from a library, a glyph, `glyph(text, font)`, `grid(name, columns, rows)` or an image's URL. Rejects with the cause. */
  find(name: string): Promise<Frames> {
    return this.#find(name, name);
  }

  /** `whole` is the texture as it was written, of which `name` may be a part. */
  async #find(name: string, whole: string): Promise<Frames> {
    const held = this.#images.held?.(name);
    if (held) return held;
    const [, call, inside] = /^(glyph|grid)\s*\((.*)\)$/is.exec(name) ?? [];
    if (!call)
      return (await this.#fromLibraries(name)) ?? (isGlyph(name) ? this.#glyph(name, '', whole) : this.#load(name));
    if (call.toLowerCase() === 'grid') return this.#grid(inside.trim(), whole);
    const [text, ...face] = split(inside, ',', 16);
    return this.#glyph(unquote(text), face.join(), whole);
  }

  async #glyph(text: string, face: string, whole: string): Promise<Frames> {
    const { glyphFrames, TextProbe } = await import('./glyph.ts');
    if (!this.#held) throw new Error('its system was removed, or changed its textures, while this one loaded.');
    const element = this.#user.partOf(whole)?.objects.get('element') as Element | undefined;
    const probe = new TextProbe(element, this.#user.onStale);
    this.#probes.push(probe);
    return glyphFrames(text, face, probe);
  }

  async #grid(text: string, whole: string): Promise<Frames> {
    // Read from the end, since a data URL has commas of its own.
    const counts = /,\s*(\d+)\s*(?:,\s*(\d+))?$/.exec(text);
    const [columns, rows] = [Number(counts?.[1]), Number(counts?.[2] ?? 1)];
    if (!counts?.index || !columns || !rows)
      throw new TypeError('a grid takes an image, its columns and its rows, as in grid(smoke.png, 4, 2).');
    if (columns * rows > MAX_GRID_CELLS) throw new RangeError(`a grid may have ${MAX_GRID_CELLS} cells at most.`);
    const { pictures, ink } = await this.#find(unquote(text.slice(0, counts.index)), whole);
    return { pictures: gridPictures(pictures[0], columns, rows), ink };
  }

  release(): void {
    for (const url of this.#held ?? []) this.#images.release(url);
    for (const probe of this.#probes.splice(0)) probe.destroy();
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
    // The keycap #️⃣ starts with a # too.
    const key = isGlyph(name) ? name : name.replace(/^#/, '');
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
    if (!this.#held) throw new Error('its system was removed, or changed its textures, while this one loaded.');
    const entry = this.#images.acquire(url);
    this.#held.push(url);
    await entry.settled;
    if (entry.image) return { pictures: [wholePicture(entry.image)] };
    throw new Error(entry.error + (this.#libraries.length ? ` And ${this.#unknown(url)}` : ''));
  }
}
