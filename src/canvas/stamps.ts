import { shapeOf } from '../program/looks.ts';
import { coverageOf, type ShapeNumbers, type StampSize } from './coverage.ts';

/** A shape's number, and for an image its corners in the atlas, as a record has them. */
export interface StampLook {
  readonly shape: number;
  readonly from: number;
  readonly to: number;
}

/** What a layer does to all its looks. */
export interface StampStyle extends ShapeNumbers {
  readonly mask?: StampLook;
  /** Whether the blend only adds light: alpha is then as low as the colour allows, so that the page shows through. */
  readonly luminous: boolean;
  /** Tells styles apart. */
  readonly key: string;
}

/** A look at one size, untinted, and its copies by colour. */
interface Master {
  readonly pixels: ImageData;
  readonly tints: Map<number, ImageBitmap>;
}

/** All is forgotten past this many pixels. Each picture counts for some more than it has. */
const [MOST_PIXELS, PIXELS_EACH] = [2 ** 23, 256];
/** Colours that agree in the top five bits of each channel share a stamp, which has the first of them exactly. */
const COLOR_BITS = 0xf8f8f8;

/** The pictures that particles are painted with. A 2D canvas can't tint as it draws, so each colour has its own. */
export class Stamps {
  readonly #masters = new Map<string, Master>();
  readonly #scratch = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  #atlas?: HTMLCanvasElement;
  #pixels = 0;

  set atlas(atlas: HTMLCanvasElement | undefined) {
    if (atlas !== this.#atlas) this.clear();
    this.#atlas = atlas;
  }

  /** `color` has red in its lowest byte. The stamp is good until the next call. */
  get(look: StampLook, size: StampSize, style: StampStyle, color: number): ImageBitmap {
    if (this.#pixels > MOST_PIXELS) this.clear();
    const key = `${look.shape} ${look.from} ${look.to} ${size.width} ${size.height} ${size.tail} ${style.key}`;
    let master = this.#masters.get(key);
    if (!master) {
      master = { pixels: this.#masked(look, size, style), tints: new Map() };
      this.#masters.set(key, master);
      this.#count(master.pixels);
    }
    let stamp = master.tints.get(color & COLOR_BITS);
    if (!stamp) {
      stamp = this.#tinted(master.pixels, color, style.luminous);
      master.tints.set(color & COLOR_BITS, stamp);
      this.#count(stamp);
    }
    return stamp;
  }

  clear(): void {
    for (const { tints } of this.#masters.values()) for (const stamp of tints.values()) stamp.close();
    this.#masters.clear();
    this.#pixels = 0;
  }

  #count({ width, height }: ImageData | ImageBitmap): void {
    this.#pixels += width * height + PIXELS_EACH;
  }

  #masked(look: StampLook, size: StampSize, style: StampStyle): ImageData {
    const pixels = this.#plain(look, size, style);
    const mask = style.mask && this.#plain(style.mask, size, style).data;
    if (mask) for (let i = 3; i < mask.length; i += 4) pixels.data[i] *= mask[i] / 255;
    return pixels;
  }

  #plain(look: StampLook, size: StampSize, numbers: ShapeNumbers): ImageData {
    const [width, height] = [size.width + size.tail + 2, size.height + 2];
    const shape = shapeOf(look.shape);
    if (shape !== 'image') {
      const pixels = new ImageData(width, height);
      pixels.data.fill(255);
      coverageOf(shape, size, numbers).forEach((covered, i) => (pixels.data[i * 4 + 3] = covered * 255));
      return pixels;
    }
    const pen = this.#resized(width, height);
    const atlas = this.#atlas;
    if (atlas) {
      const [[left, top], [right, bottom]] = [look.from, look.to].map((word) => [
        ((word & 0xffff) / 0xffff) * atlas.width,
        ((word >>> 16) / 0xffff) * atlas.height,
      ]);
      pen.imageSmoothingQuality = right - left > size.width ? 'medium' : 'low';
      // A picture of one texel has its corners at one point, and no area would draw nothing.
      pen.drawImage(atlas, left, top, right - left || 0.01, bottom - top || 0.01, 1, 1, width - 2, height - 2);
    }
    return pen.getImageData(0, 0, width, height);
  }

  #tinted({ width, height, data: plain }: ImageData, color: number, luminous: boolean): ImageBitmap {
    const pixels = new ImageData(width, height);
    const { data } = pixels;
    const [red, green, blue] = [0, 8, 16].map((shift) => ((color >> shift) & 255) / 255);
    for (let i = 0; i < data.length; i += 4) {
      const r = plain[i] * red;
      const g = plain[i + 1] * green;
      const b = plain[i + 2] * blue;
      const light = luminous ? Math.max(r, g, b, 1e-3) / 255 : 1;
      data[i] = r / light;
      data[i + 1] = g / light;
      data[i + 2] = b / light;
      data[i + 3] = plain[i + 3] * light;
    }
    const pen = this.#resized(width, height);
    pen.putImageData(pixels, 0, 0);
    return pen.canvas.transferToImageBitmap();
  }

  /** It is also cleared. */
  #resized(width: number, height: number): OffscreenCanvasRenderingContext2D {
    Object.assign(this.#scratch.canvas, { width, height });
    return this.#scratch;
  }
}
