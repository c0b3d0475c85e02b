import type { BitmapFont, Glyph } from '../../modules/scene/glyphs.ts';
import type { Lettering } from '../../modules/scene/text.ts';
import { fontExtent, measureLine, paintLine } from '../../textures/text/spaced-text.ts';
import { breakLines } from '../../textures/text/text-layout.ts';
import { applyStyle, rulerOf, type TextStyle } from '../../textures/text/text-style.ts';

type Pen = CanvasRenderingContext2D;

/** Measures and paints lines of one style. */
export interface Typeface {
  readonly lineHeight: number;
  /** How far ink may lie outside a line's box. */
  overhang(text: string): number;
  measure(text: string): number;
  /** The lines of a paragraph that is wider than `room`, where the browser can say. */
  breakLines?(paragraph: string, room: number): string[];
  /** (x, y) is the top left of the line. */
  paint(pen: Pen, text: string, x: number, y: number, how: 'fillText' | 'strokeText'): void;
}

export interface LoadedFont extends BitmapFont {
  readonly images: ReadonlyMap<number, HTMLImageElement>;
}

export function cssTypeface(lettering: Lettering, document: Document): Typeface {
  const { face, size, spacing, wordSpacing, caps, kerning, lineHeight, direction, lang, breaking } = lettering;
  const font = face.join(` ${size}px `);
  const style: TextStyle = { document, font, direction, lang, letterSpacing: spacing, wordSpacing, caps, kerning };
  const pen = rulerOf(document);
  const [ascent, descent] = fontExtent(applyStyle(pen, style));
  const height = lineHeight || ascent + descent;
  const baseline = Math.floor((height - ascent - descent) / 2) + ascent;
  return {
    lineHeight: height,
    measure: (text) => measureLine(pen, style, text).width,
    breakLines: (paragraph, room) => breakLines(paragraph, room, style, breaking),
    overhang(text) {
      const ink = measureLine(pen, style, text);
      return Math.max(ink.left, ink.right - ink.width, ink.ascent - baseline, ink.descent + baseline - height);
    },
    paint: (target, text, x, y, how) => paintLine(target, style, text, x, y + baseline, how),
  };
}

export function bitmapTypeface(font: LoadedFont, { size, spacing, lineHeight }: Lettering): Typeface {
  const scale = size / font.size;
  const height = lineHeight || font.lineHeight * scale;
  const top = (height - font.lineHeight * scale) / 2;
  /** Visits each glyph with its top left, and gives the width of the line. */
  const walk = (text: string, visit?: (glyph: Glyph, x: number, y: number) => void): number => {
    let [x, previous] = [0, 0];
    for (const character of text) {
      const code = character.codePointAt(0)!;
      // BMFont gives the id -1 to the glyph for what a font lacks.
      const glyph =
        font.glyphs.get(code) ??
        (character.trim() ? (font.glyphs.get(-1) ?? font.glyphs.get(63)) : font.glyphs.get(32));
      x += (font.kernings.get(`${previous},${code}`) ?? 0) * scale;
      if (glyph) visit?.(glyph, x + glyph.xoffset * scale, top + glyph.yoffset * scale);
      x += (glyph?.xadvance ?? font.size / 2) * scale + spacing;
      previous = code;
    }
    return x;
  };
  return {
    lineHeight: height,
    measure: (text) => walk(text),
    overhang(text) {
      const width = walk(text);
      let most = 0;
      walk(text, (glyph, x, y) => {
        most = Math.max(most, -x, -y, x + glyph.width * scale - width, y + glyph.height * scale - height);
      });
      return most;
    },
    paint(pen, text, left, above, how) {
      if (how === 'strokeText') return;
      walk(text, ({ page, x, y, width, height }, across, down) =>
        pen.drawImage(
          font.images.get(page)!,
          x,
          y,
          width,
          height,
          left + across,
          above + down,
          width * scale,
          height * scale,
        ),
      );
    },
  };
}
