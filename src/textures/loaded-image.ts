import type { ImageEntry } from './images.ts';

/** An entry's image, once it has come. Rejects with the cause if it doesn't. */
export async function loadedImage(entry: ImageEntry): Promise<HTMLImageElement> {
  await entry.settled;
  if (!entry.image) throw new Error(entry.error);
  return entry.image;
}
