import type { Cut } from '../modules/textures/cut.ts';

/** One picture. It is painted where it is needed, so that a glyph or an SVG is as sharp as its place allows. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  /** The pixels that its file has for each px of that size, as 2 for `a@2x.png`. Without it, 1. */
  readonly resolution?: number;
  /** Whether it gains detail when it is painted larger. */
  readonly scalable?: boolean;
  /** Paints it from (0, 0) to (`width`, `height`). The caller restores the context. */
  paint(context: CanvasRenderingContext2D): void;
}

/** What a texture's name stands for: one picture, or those of a flipbook. */
export interface Frames {
  readonly pictures: readonly Picture[];
  /** The seconds for which each shows, where its sheet says. */
  readonly durations?: readonly number[];
  /** One of `INK`. */
  readonly ink?: number;
}

/** The size of an SVG that states none. */
const UNSIZED = 256;

const wholes = new WeakMap<HTMLImageElement, Picture>();

export function wholePicture(image: HTMLImageElement, resolution = 1): Picture {
  const [width, height] = [image.naturalWidth, image.naturalHeight].map((side) => side / resolution || UNSIZED);
  if (!wholes.has(image)) {
    const scalable = /^data:image\/svg|\.svg($|[?#])/i.test(image.src);
    wholes.set(image, {
      width,
      height,
      resolution,
      scalable,
      paint: (context) => context.drawImage(image, 0, 0, width, height),
    });
  }
  return wholes.get(image)!;
}

/** A sheet's frame, upright and with its trimmed edges back, so that the frames of an animation line up. */
export function cutPicture(image: CanvasImageSource, cut: Cut, resolution = 1): Picture {
  const [across, down] = cut.rotated ? [cut.height, cut.width] : [cut.width, cut.height];
  return {
    width: cut.fullWidth / resolution,
    height: cut.fullHeight / resolution,
    resolution,
    paint(context) {
      context.scale(1 / resolution, 1 / resolution);
      context.translate(cut.left, cut.top);
      if (cut.rotated) context.transform(0, -1, 1, 0, 0, cut.height);
      context.drawImage(image, cut.x, cut.y, across, down, 0, 0, across, down);
    },
  };
}

const grids = new WeakMap<Picture, Record<string, Picture[]>>();

/** The cells of a picture, row by row. They are the same each time, so that sprites can share their texture. */
export function gridPictures(whole: Picture, columns: number, rows: number): Picture[] {
  if (!grids.has(whole)) grids.set(whole, {});
  return (grids.get(whole)![`${columns} ${rows}`] ??= cellsOf(whole, columns, rows));
}

function cellsOf(whole: Picture, columns: number, rows: number): Picture[] {
  const [width, height] = [whole.width / columns, whole.height / rows];
  return Array.from({ length: columns * rows }, (_, i) =>
    windowOn(whole, (i % columns) * width, Math.floor(i / columns) * height, width, height),
  );
}

/** A rectangle of a picture, as a picture. */
export const windowOn = (whole: Picture, x: number, y: number, width: number, height: number): Picture => ({
  width,
  height,
  resolution: whole.resolution,
  scalable: whole.scalable,
  paint(context) {
    context.translate(-x, -y);
    whole.paint(context);
  },
});
