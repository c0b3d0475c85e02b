import { INK } from '../program/looks.ts';
import type { Frames } from './frames.ts';
import { TextProbe } from './text/text-probe.ts';
import { applyStyle, createPen, measureInk } from './text/text-style.ts';

export { TextProbe };

/** Text is measured at this font size, and scaled as it is painted. */
const EM = 100;
/** The least side of a glyph's box: an emoji fills it, and letters share it, and so their size and their baseline. */
const BOX = 1.2 * EM;
const MAX_GLYPH_LENGTH = 64;

const STYLE = /^((?:(?:italic|oblique|bold|normal|[1-9]00)(?:\s+|$))*)(.*)$/is;

/** Text as a picture. `face` is a CSS font without its size, such as `bold Georgia, serif`. */
export async function glyphFrames(text: string, face: string, probe: TextProbe): Promise<Frames> {
  if (!text.trim() || text.length > MAX_GLYPH_LENGTH)
    throw new RangeError(`a glyph has ${text.trim().length} characters; expected 1 to ${MAX_GLYPH_LENGTH}.`);
  const [, variant, family] = STYLE.exec(face)!;
  const font = `${variant} ${EM}px ${family || 'sans-serif'}`;
  if (!CSS.supports('font', font))
    throw new TypeError(`"${face.slice(0, 80)}" is not a font; expected one such as bold Georgia, serif.`);
  probe.set(text, font);
  // A web font that fails leaves its fallback, as in any text.
  await probe.load();

  const style = probe.read();
  const prepare = (context: CanvasRenderingContext2D): CanvasRenderingContext2D =>
    Object.assign(applyStyle(context, style), { textBaseline: 'middle' });
  const pen = createPen();
  const { left, right, ascent, descent } = measureInk(prepare(pen), text);
  const width = Math.max(BOX, left + right + 4);
  const height = Math.max(BOX, 2 * Math.max(ascent, descent) + 4);
  const paint = (context: CanvasRenderingContext2D, fillStyle = '#fff'): void =>
    Object.assign(prepare(context), { fillStyle }).fillText(text, (width + left - right) / 2, height / 2);

  // Only a glyph with colours of its own can be anything but black when it is filled with black.
  const { width: across, height: down } = pen.canvas;
  pen.scale(across / width, down / height);
  paint(pen, '#000');
  const { data } = pen.getImageData(0, 0, across, down);
  const colored = data.some((level, i) => i % 4 < 3 && level > 16 && data[i | 3] > 127);
  return { pictures: [{ width, height, scalable: true, paint }], ink: colored ? INK.own : INK.shape };
}
