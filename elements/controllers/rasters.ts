import { MAX_SIDE, packPixels } from '../../src/modules/shapes/pixels.ts';

/** The most pixels that are read. Anything larger is drawn smaller. */
const MAX_PIXELS = 512 * 512;
/** Small text is drawn up to this many times larger, so that it keeps its form when it is scaled up. */
const MAX_ENLARGEMENT = 4;

const createPen = (): CanvasRenderingContext2D =>
  document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;

/** Sizes the canvas for a drawing, and gives its pixels to a px. */
function fit({ canvas }: CanvasRenderingContext2D, width: number, height: number, most: number): number {
  const zoom = Math.min(most, MAX_SIDE / Math.max(width, height), Math.sqrt(MAX_PIXELS / (width * height)));
  [canvas.width, canvas.height] = [width, height].map((side) => Math.max(1, Math.round(side * zoom)));
  return zoom;
}

const read = (pen: CanvasRenderingContext2D): ImageData => pen.getImageData(0, 0, pen.canvas.width, pen.canvas.height);

/** The font as a canvas takes it, or nothing where it isn't one. A family alone is given a size. */
export function readFont(font: string): string | undefined {
  const pen = createPen();
  return [font, `160px ${font}`].find((candidate) => {
    // A canvas keeps its font when it is given a bad one.
    pen.font = '1px unset-font';
    const before = pen.font;
    pen.font = candidate;
    return pen.font !== before;
  });
}

export interface Lettering {
  readonly text: string;
  readonly font: string;
  readonly align: CanvasTextAlign;
  readonly lineHeight: number;
  /** As a share of the font's size. */
  readonly letterSpacing: number;
  readonly edge: boolean;
}

export function textPixels({ text, font, align, lineHeight, letterSpacing, edge }: Lettering): ArrayLike<number> {
  const pen = Object.assign(createPen(), { font, textAlign: align });
  const em = Number(/([\d.e+]+)px/.exec(pen.font)?.[1] ?? 16);
  const leading = em * lineHeight;
  const spacing = (pen.letterSpacing = `${em * letterSpacing}px`);
  const lines = text.split('\n').map((line) => line.trim());
  const inks = lines.map((line) => pen.measureText(line));
  const left = Math.max(...inks.map((ink) => ink.actualBoundingBoxLeft));
  const top = Math.max(...inks.map((ink, i) => ink.actualBoundingBoxAscent - i * leading));
  const width = left + Math.max(...inks.map((ink) => ink.actualBoundingBoxRight));
  const height = top + Math.max(...inks.map((ink, i) => ink.actualBoundingBoxDescent + i * leading));
  if (!(width > 0 && height > 0)) return [];
  const zoom = fit(pen, width, height, MAX_ENLARGEMENT);
  Object.assign(pen, { font, textAlign: align, letterSpacing: spacing }).scale(zoom, zoom);
  // What looks the same in both inks has a colour of its own.
  const [dark, light] = ['black', 'white'].map((fillStyle) => {
    Object.assign(pen, { fillStyle }).clearRect(-1, -1, width + 2 + 1 / zoom, height + 2 + 1 / zoom);
    lines.forEach((line, i) => pen.fillText(line, left, top + i * leading));
    return read(pen);
  });
  return packPixels(dark, {
    scale: 1 / zoom,
    edge,
    threshold: 128,
    isPlain: (at) => light.data[at] - dark.data[at] > 128,
  });
}

export function loadImage(url: string): Promise<HTMLImageElement> {
  return new Promise((resolve, reject) => {
    const image = Object.assign(new Image(), { crossOrigin: 'anonymous' });
    image.onload = () => resolve(image);
    image.onerror = () =>
      reject(
        new Error(
          "the image didn't load; expected the URL of an image, which must allow CORS if it is of another origin.",
        ),
      );
    image.src = url;
  });
}

/** `threshold` is from 0 to 1. */
export function imagePixels(image: HTMLImageElement, threshold: number, edge: boolean): ArrayLike<number> {
  const pen = createPen();
  // An SVG may have no size of its own, and CSS then gives it this one.
  const zoom = fit(pen, image.naturalWidth || 300, image.naturalHeight || 150, 1);
  pen.drawImage(image, 0, 0, pen.canvas.width, pen.canvas.height);
  try {
    return packPixels(read(pen), { scale: 1 / zoom, edge, threshold: Math.max(1, threshold * 255) });
  } catch (cause) {
    throw new Error("the browser doesn't let the image's pixels be read.", { cause });
  }
}
