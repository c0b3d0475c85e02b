import { expectedImage } from '../values/cors.ts';
import type { Frames } from './frames.ts';

/** An image that is loading, has loaded or has failed. */
export interface ImageEntry {
  image?: HTMLImageElement;
  error?: string;
  /** Never rejects. */
  readonly settled: Promise<void>;
  users: number;
}

const shorten = (url: string): string => (url.length > 80 ? `${url.slice(0, 27)}…${url.slice(-50)}` : url);

/** The images of a renderer, by URL, for as long as a system uses them. They load as an `<img>` does, whatever the URL. */
export class Images {
  /** Gives the frames that the host itself holds under a name, which then needs no download. */
  held?: (name: string) => Frames | undefined;
  #entries = new Map<string, ImageEntry>();

  /** The same images, for a host that holds some of its own. */
  withHeld(held: Images['held']): Images {
    const view = new Images();
    view.#entries = this.#entries;
    view.held = held;
    return view;
  }

  acquire(url: string): ImageEntry {
    let entry = this.#entries.get(url);
    if (!entry) {
      const image = new Image();
      // A GPU may not be given pixels that the page may not read.
      image.crossOrigin = 'anonymous';
      const settled = new Promise<void>((resolve) => {
        image.onload = () => resolve(void (entry!.image = image));
        image.onerror = () => {
          entry!.error = `the image "${shorten(url)}" didn't load; ${expectedImage(image.src)}`;
          resolve();
        };
      });
      image.src = url;
      this.#entries.set(url, (entry = { settled, users: 0 }));
    }
    entry.users++;
    return entry;
  }

  release(url: string): void {
    if (--this.#entries.get(url)!.users === 0) this.#entries.delete(url);
  }
}
