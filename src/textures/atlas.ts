import { retryLater } from '../loading/retries.ts';
import type { Part } from '../modules/base/part.ts';
import { SHAPES } from '../program/looks.ts';
import type { Binding } from '../trace/binding.ts';
import type { AtlasFiller } from './atlas-filler.ts';
import type { Images } from './images.ts';

/** The parts and the names of their parameters that use a texture. */
export function usersOf(parts: readonly Part[], texture: string): [part: Part, name: string][] {
  return parts.flatMap((part) =>
    ['texture', 'mask']
      .filter((name) => JSON.stringify(part.value(name))?.includes(JSON.stringify(texture)))
      .map((name): [Part, string] => [part, name]),
  );
}

/** All the images of a system on one canvas, so that a layer draws any mix of them at once. Its code loads with the first. */
export class Atlas {
  /** A host that can't wait for that code gives it here. */
  static Filler?: typeof AtlasFiller;
  /** It is another whenever it has been painted again, and may be shared with other systems. */
  canvas?: HTMLCanvasElement;
  /** While the code that finds images is on its way. */
  awaitsCode = false;
  onLoad?: () => void;
  onError?: (name: string, message: string) => void;
  /** The longest side that its texture can have. */
  readonly maxSize: number;
  readonly #images: Images;
  #filler?: AtlasFiller;
  #loading?: Promise<void>;
  #binding?: Binding;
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
  update(binding: Binding, pixels: number): void {
    this.#binding = binding;
    this.#pixels = pixels;
    if (binding.looks.names.length > SHAPES.length) {
      if (Atlas.Filler) this.#filler ??= new Atlas.Filler(this, this.#images);
      else this.#loading ??= this.#load();
    }
    this.#filler?.update(binding, pixels);
  }

  destroy(): void {
    this.#filler?.destroy();
    this.#binding = undefined;
  }

  async #load(): Promise<void> {
    this.awaitsCode = true;
    try {
      const { AtlasFiller } = await import('./atlas-filler.ts');
      if (this.#binding) (this.#filler = new AtlasFiller(this, this.#images)).update(this.#binding, this.#pixels);
    } catch (error) {
      this.onError?.(this.#binding?.looks.names.at(-1) ?? '', (error as Error).message);
      retryLater(error, () => {
        this.#loading = undefined;
        this.onLoad?.();
      });
    }
    this.awaitsCode = false;
  }
}
