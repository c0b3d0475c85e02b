import { Texture, type TextureSource } from 'pixi.js';
import { retryLater } from '../loading/retries.ts';
import { SHAPES } from '../modules/layers/looks.ts';
import type { Resources } from '../runtime/trace/resources.ts';
import type { AtlasFiller } from './atlas-filler.ts';
import type { Images } from './images.ts';

/** All the images of a system in one texture, so that a layer draws any mix of them at once. Its code loads with the first. */
export class Atlas {
  source: TextureSource = Texture.EMPTY.source;
  /** While the code that finds images is on its way. */
  awaitsCode = false;
  onLoad?: () => void;
  onError?: (name: string, message: string) => void;
  /** The longest side that its texture can have. */
  readonly maxSize: number;
  readonly #images: Images;
  #filler?: AtlasFiller;
  #loading?: Promise<void>;
  #resources?: Resources;
  #pixels = 1;

  constructor(images: Images, maxSize: number) {
    this.maxSize = maxSize;
    this.#images = images;
  }

  /** Resolves when every image has loaded or failed. */
  get settled(): Promise<unknown> {
    return (async () => {
      await this.#loading;
      for (let last; last !== this.#filler?.settled;) await (last = this.#filler!.settled);
    })();
  }

  /** Starts loading what a program's looks need, and tells it of those that have come. One that hasn't is unseen. */
  update(resources: Resources, pixels: number): void {
    this.#resources = resources;
    this.#pixels = pixels;
    if (resources.looks.length > SHAPES.length) this.#loading ??= this.#load();
    this.#filler?.update(resources, pixels);
  }

  destroy(): void {
    this.#filler?.destroy();
    this.#resources = undefined;
  }

  async #load(): Promise<void> {
    this.awaitsCode = true;
    try {
      const { AtlasFiller } = await import('./atlas-filler.ts');
      if (this.#resources) (this.#filler = new AtlasFiller(this, this.#images)).update(this.#resources, this.#pixels);
    } catch (error) {
      this.onError?.(this.#resources?.looks.at(-1) ?? '', (error as Error).message);
      retryLater(error, () => {
        this.#loading = undefined;
        this.onLoad?.();
      });
    }
    this.awaitsCode = false;
  }
}
