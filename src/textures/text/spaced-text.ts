// Lines of text with CSS's letter and word spacing, which Safari's canvas has only from 18.4.
import { graphemes } from '../../values/graphemes.ts';
import { placeLetters } from './text-layout.ts';
import { applyStyle, measureInk, type LineMetrics, type TextStyle } from './text-style.ts';

type Pen = CanvasRenderingContext2D;

/** Sets the style, and says whether the pen will do the spacing. */
function prepare(pen: Pen, style: TextStyle): boolean {
  const { letterSpacing = 0, wordSpacing = 0 } = style;
  applyStyle(pen, style);
  if (!('letterSpacing' in pen && 'wordSpacing' in pen)) return !letterSpacing && !wordSpacing;
  Object.assign(pen, { letterSpacing: `${letterSpacing}px`, wordSpacing: `${wordSpacing}px` });
  return true;
}

export function measureLine(pen: Pen, style: TextStyle, text: string): LineMetrics {
  const { letterSpacing = 0, wordSpacing = 0 } = style;
  const isSpaced = prepare(pen, style);
  const ink = measureInk(pen, text);
  if (isSpaced || !text) return ink;
  const added = graphemes(text).length * letterSpacing + (text.split(/[ \u00a0]/).length - 1) * wordSpacing;
  // The space after the last letter has no ink, but it is the first one's where they run from right to left.
  return {
    ...ink,
    width: ink.width + added,
    right: ink.right + added - (style.direction === 'rtl' ? 0 : letterSpacing),
  };
}

/** (x, y) is the left end of the baseline. */
export function paintLine(
  pen: Pen,
  style: TextStyle,
  text: string,
  x: number,
  y: number,
  how: 'fillText' | 'strokeText' = 'fillText',
): void {
  if (prepare(pen, style) || !text) return pen[how](text, x, y);
  for (const letter of placeLetters(text, style)) {
    pen.direction = letter.direction;
    pen[how](letter.text, x + letter.x, y);
  }
}

/** How far a pen's font reaches above and below its baseline. Firefox tells only from 116, and tall letters stand in. */
export function fontExtent(pen: Pen): [number, number] {
  const ink = pen.measureText('Åg|');
  return [
    ink.fontBoundingBoxAscent ?? ink.actualBoundingBoxAscent,
    ink.fontBoundingBoxDescent ?? ink.actualBoundingBoxDescent,
  ];
}
