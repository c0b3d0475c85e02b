import type { BitmapFont, Glyph } from '../../modules/scene/glyphs.ts';
import type { Lettering } from '../../modules/scene/text.ts';

type Pen = CanvasRenderingContext2D;

/** Measures and paints lines of one style. */
export interface Typeface {
  readonly lineHeight: number;
  /** How far ink may lie outside a line's box. */
  overhang(text: string): number;
  measure(text: string): number;
  /** (x, y) is the top left of the line. */
  paint(pen: Pen, text: string, x: number, y: number, how: 'fillText' | 'strokeText'): void;
}

export interface LoadedFont extends BitmapFont {
  readonly images: ReadonlyMap<number, HTMLImageElement>;
}

let ruler: Pen | undefined;

export function cssTypeface({ face, size, spacing, lineHeight, direction }: Lettering): Typeface {
  const style = { font: face.join(` ${size}px `), letterSpacing: `${spacing}px`, direction, textAlign: 'left' };
  const pen = (ruler ??= document.createElement('canvas').getContext('2d')!);
  const metrics = (text: string): TextMetrics => Object.assign(pen, style).measureText(text);
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = metrics('x');
  const height = lineHeight || ascent + descent;
  const baseline = Math.floor((height - ascent - descent) / 2) + ascent;
  return {
    lineHeight: height,
    measure: (text) => metrics(text).width,
    overhang(text) {
      const ink = metrics(text);
      return Math.max(
        ink.actualBoundingBoxLeft,
        ink.actualBoundingBoxRight - ink.width,
        ink.actualBoundingBoxAscent - baseline,
        ink.actualBoundingBoxDescent + baseline - height,
      );
    },
    paint: (target, text, x, y, how) => Object.assign(target, style)[how](text, x, y + baseline),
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
