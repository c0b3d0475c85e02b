import { CanvasSource, Texture, type TextureSource } from 'pixi.js';
import { SHAPES, packLook } from '../modules/layers/looks.ts';
import type { Resources } from '../runtime/trace/resources.ts';
import type { ImageEntry, Images } from './images.ts';

/** The longest side of an image in the atlas, and of the atlas. Larger images are scaled down. */
const MAX_IMAGE = 1024;
const MAX_ATLAS = 4096;
/** An SVG is drawn at this size at least, since its own may be an icon's. */
const LEAST_VECTOR = 256;
/** Keeps neighbours apart in the smaller mipmaps. */
const GAP = 8;

type Place = [x: number, y: number, width: number, height: number];

/** Lays the images in rows, shrinking them all until they fit. */
function pack(images: readonly HTMLImageElement[]): Place[] {
  for (let shrink = 1; ; shrink *= 0.8) {
    const sizes = images.map(({ naturalWidth, naturalHeight, src }) => {
      const [width, height] = [naturalWidth || LEAST_VECTOR, naturalHeight || LEAST_VECTOR];
      const longest = Math.max(width, height);
      const wanted = /^data:image\/svg|\.svg($|[?#])/i.test(src) ? Math.max(longest, LEAST_VECTOR) : longest;
      const scale = (Math.min(wanted, MAX_IMAGE) / longest) * shrink;
      return [Math.ceil(width * scale), Math.ceil(height * scale)];
    });
    const side = Math.sqrt(sizes.reduce((sum, [width, height]) => sum + (width + GAP) * (height + GAP), 0));
    let [x, y, bottom] = [0, 0, 0];
    const places = sizes.map(([width, height]): Place => {
      if (x > side || x + width > MAX_ATLAS) [x, y] = [0, bottom + GAP];
      bottom = Math.max(bottom, y + height);
      x += width + GAP;
      return [x - width - GAP, y, width, height];
    });
    if (bottom <= MAX_ATLAS) return places;
  }
}

/** All the images of a system in one texture, so that a layer draws any mix of them at once. */
export class Atlas {
  source: TextureSource = Texture.EMPTY.source;
  onLoad?: () => void;
  onError?: (url: string, message: string) => void;
  readonly #images: Images;
  #entries = new Map<string, ImageEntry>();
  #looks = new Map<string, number[]>();
  #packed: HTMLImageElement[] = [];
  #resources?: Resources;
  #stale = false;

  constructor(images: Images) {
    this.#images = images;
  }

  /** Resolves when every image has loaded or failed. */
  get settled(): Promise<unknown> {
    return Promise.all([...this.#entries.values()].map((entry) => entry.settled));
  }

  /** Starts loading what a program's looks need, and tells it of those that have come. One that hasn't is unseen. */
  update(resources: Resources): void {
    if (resources === this.#resources && !this.#stale) return;
    this.#resources = resources;
    this.#stale = false;
    this.#use(resources.looks.slice(SHAPES.length));
    this.#pack();
    for (const [url, { error }] of this.#entries) {
      resources.setLook(
        resources.look(url),
        error ? packLook('soft', 1) : (this.#looks.get(url) ?? packLook('soft', 0)),
      );
    }
  }

  destroy(): void {
    this.#use([]);
    this.#pack();
  }

  #use(urls: readonly string[]): void {
    const old = this.#entries;
    this.#entries = new Map(urls.map((url) => [url, this.#images.acquire(url)]));
    for (const url of old.keys()) this.#images.release(url);
    for (const [url, entry] of this.#entries) {
      if (old.has(url)) continue;
      void entry.settled.then(() => {
        if (this.#entries.get(url) !== entry) return;
        this.#stale = true;
        if (entry.error) this.onError?.(url, entry.error);
        this.onLoad?.();
      });
    }
  }

  #pack(): void {
    const loaded = [...this.#entries].filter(([, entry]) => entry.image);
    const images = loaded.map(([, entry]) => entry.image!);
    if (images.length === this.#packed.length && images.every((image, i) => image === this.#packed[i])) return;
    this.#packed = images;
    // Meshes hold it until they next draw, and Pixi warns if it is destroyed before. This frees its GPU memory.
    if (this.source !== Texture.EMPTY.source) this.source.unload();
    this.source = Texture.EMPTY.source;
    this.#looks = new Map();
    if (!images.length) return;

    const places = pack(images);
    const canvas = document.createElement('canvas');
    const width = (canvas.width = Math.max(...places.map(([x, , w]) => x + w)));
    const height = (canvas.height = Math.max(...places.map(([, y, , h]) => y + h)));
    const context = canvas.getContext('2d')!;
    context.imageSmoothingQuality = 'high';
    places.forEach(([x, y, w, h], i) => {
      context.drawImage(images[i], x, y, w, h);
      // Half a texel in, so that filtering doesn't mix the gap into the edge.
      const inset = images.length > 1 ? 0.5 : 0;
      this.#looks.set(
        loaded[i][0],
        packLook('image', h / w, [
          (x + inset) / width,
          (y + inset) / height,
          (x + w - inset) / width,
          (y + h - inset) / height,
        ]),
      );
    });
    this.source = new CanvasSource({
      resource: canvas,
      width,
      height,
      autoGenerateMipmaps: true,
      mipmapFilter: 'nearest',
    });
  }
}
