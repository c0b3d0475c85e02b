import type { Settings } from '../modules/base/settings.ts';
import { MAX_SIDE, packPixels } from '../modules/shapes/pixels.ts';
import { expectedImage } from '../values/cors.ts';
import type { Picture } from './frames.ts';
import { measureLine, paintLine } from './text/spaced-text.ts';
import { applyStyle, createPen, type TextStyle } from './text/text-style.ts';

/** The most pixels that are read. Anything larger is drawn smaller. */
const MAX_PIXELS = 512 * 512;
/** Small text is drawn up to this many times larger, so that it keeps its form when it is scaled up. */
const MAX_ENLARGEMENT = 4;

/** Sizes the canvas for a drawing, and gives its pixels to a px. */
function fit({ canvas }: CanvasRenderingContext2D, width: number, height: number, most: number): number {
  const zoom = Math.min(most, MAX_SIDE / Math.max(width, height), Math.sqrt(MAX_PIXELS / (width * height)));
  [canvas.width, canvas.height] = [width, height].map((side) => Math.max(1, Math.round(side * zoom)));
  return zoom;
}

const read = (pen: CanvasRenderingContext2D): ImageData => pen.getImageData(0, 0, pen.canvas.width, pen.canvas.height);

/** The font as CSS takes it in an element, or nothing where it isn't one. A family alone is given a size. */
export function readFont(font: string, element: Element = document.documentElement): string | undefined {
  const pen = createPen();
  const valueOf = (_: string, name: string, fallback = ''): string =>
    getComputedStyle(element).getPropertyValue(name) || fallback;
  return [font, `160px ${font}`].find((candidate) => {
    // A canvas keeps its font when it is given a bad one.
    pen.font = '1px unset-font';
    const before = pen.font;
    pen.font = candidate.replace(/var\(\s*(--[^\s,)]+)\s*(?:,([^()]*))?\)/g, valueOf);
    return pen.font !== before;
  });
}

/** `settings` has the parameters of a text. */
export function textPixels(settings: Settings, inherited: TextStyle, edge: boolean): ArrayLike<number> {
  const pen = applyStyle(createPen(), inherited);
  const em = Number(/([\d.e+]+)px/.exec(pen.font)?.[1] ?? 16);
  const leading = em * settings.quantity('lineHeight')!.amount;
  const style = { ...inherited, letterSpacing: em * settings.quantity('letterSpacing')!.amount };
  const share = ['left', 'center', 'right'].indexOf(settings.value('align') as string) / 2;
  const lines = settings
    .value<'text'>('text')!
    .split('\n')
    .map((line, i) => {
      const ink = measureLine(pen, style, line.trim());
      return { text: line.trim(), ink, x: -ink.width * share, y: i * leading };
    });
  const left = Math.max(...lines.map(({ ink, x }) => ink.left - x));
  const top = Math.max(...lines.map(({ ink, y }) => ink.ascent - y));
  const width = left + Math.max(...lines.map(({ ink, x }) => ink.right + x));
  const height = top + Math.max(...lines.map(({ ink, y }) => ink.descent + y));
  if (!(width > 0 && height > 0)) return [];
  const zoom = fit(pen, width, height, MAX_ENLARGEMENT);
  pen.scale(zoom, zoom);
  // What looks the same in both inks has a colour of its own.
  const [dark, light] = ['black', 'white'].map((fillStyle) => {
    Object.assign(pen, { fillStyle }).clearRect(-1, -1, width + 2 + 1 / zoom, height + 2 + 1 / zoom);
    for (const { text, x, y } of lines) paintLine(pen, style, text, left + x, top + y);
    return read(pen);
  });
  return packPixels(dark, {
    scale: 1 / zoom,
    edge,
    threshold: 128,
    isPlain: (at) => light.data[at] - dark.data[at] > 128,
  });
}

export function loadPicture(url: string): Promise<Picture> {
  return new Promise((resolve, reject) => {
    const image = Object.assign(new Image(), { crossOrigin: 'anonymous' });
    image.onload = (): void => {
      // An SVG may have no size of its own, and CSS then gives it this one.
      const [width, height] = [image.naturalWidth || 300, image.naturalHeight || 150];
      resolve({ width, height, paint: (context) => context.drawImage(image, 0, 0, width, height) });
    };
    image.onerror = () => reject(new Error(`the image didn't load; ${expectedImage(image.src)}`));
    image.src = url;
  });
}

/** `threshold` is from 0 to 1. */
export function imagePixels(picture: Picture, threshold: number, edge: boolean): ArrayLike<number> {
  const pen = createPen();
  const zoom = fit(pen, picture.width, picture.height, 1);
  pen.scale(pen.canvas.width / picture.width, pen.canvas.height / picture.height);
  picture.paint(pen);
  try {
    return packPixels(read(pen), { scale: 1 / zoom, edge, threshold: Math.max(1, threshold * 255) });
  } catch (cause) {
    throw new Error(
      "the browser doesn't let the image's pixels be read. Serve it from this origin, or with CORS headers.",
      { cause },
    );
  }
}
