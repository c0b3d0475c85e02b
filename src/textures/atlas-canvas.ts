import type { Picture } from './frames.ts';

/** The longest side of a picture in the atlas, and of the atlas. Larger pictures are scaled down. */
export const MAX_PICTURE = 1024;
const MAX_ATLAS = 4096;
/** Keeps neighbours apart in the smaller mipmaps. */
const GAP = 8;

type Box = [number, number, number, number];

/** Lays the pictures in rows, shrinking them all until they fit. Gives x, y, width and height. */
function pack(pictures: readonly Picture[], detail: number, most: number): Box[] {
  for (let shrink = 1; ; shrink *= 0.8) {
    const sizes = pictures.map(({ width, height, resolution = 1, scalable }) => {
      const longest = Math.max(width, height);
      const scale = (Math.min(scalable ? detail : longest * resolution, MAX_PICTURE) / longest) * shrink;
      return [width, height].map((side) => Math.max(1, Math.round(side * scale)));
    });
    const side = Math.sqrt(sizes.reduce((sum, [width, height]) => sum + (width + GAP) * (height + GAP), 0));
    let [x, y, bottom] = [0, 0, 0];
    const places = sizes.map(([width, height]): Box => {
      if (x > side || x + width > most) [x, y] = [0, bottom + GAP];
      bottom = Math.max(bottom, y + height);
      x += width + GAP;
      return [x - width - GAP, y, width, height];
    });
    if (bottom <= most) return places;
  }
}

export interface AtlasCanvas {
  readonly canvas: HTMLCanvasElement;
  /** Each picture's left, top, right and bottom, as fractions of the canvas. */
  readonly corners: ReadonlyMap<Picture, Box>;
}

/** Paints pictures on one canvas; those that are scalable, `detail` pixels long. */
export function paintAtlas(pictures: readonly Picture[], detail: number, maxSize: number): AtlasCanvas {
  const places = pack(pictures, detail, Math.min(MAX_ATLAS, maxSize));
  const canvas = document.createElement('canvas');
  const width = (canvas.width = Math.max(...places.map(([x, , w]) => x + w)));
  const height = (canvas.height = Math.max(...places.map(([, y, , h]) => y + h)));
  const context = canvas.getContext('2d')!;
  context.imageSmoothingQuality = 'high';
  const corners = new Map<Picture, Box>();
  // Half a texel in, so that filtering doesn't mix the gap into the edge.
  const inset = pictures.length > 1 ? 0.5 : 0;
  pictures.forEach((picture, i) => {
    const [x, y, w, h] = places[i];
    context.save();
    context.beginPath();
    context.rect(x, y, w, h);
    context.clip();
    context.transform(w / picture.width, 0, 0, h / picture.height, x, y);
    picture.paint(context);
    context.restore();
    corners.set(picture, [
      (x + inset) / width,
      (y + inset) / height,
      (x + w - inset) / width,
      (y + h - inset) / height,
    ]);
  });
  return { canvas, corners };
}
