// What a canvas can't work out about a text is asked of the browser's own layout.
import { graphemes } from '../../values/graphemes.ts';
import type { TextStyle } from './text-style.ts';

/** Far enough apart that no letter's box is taken for one of another line, in px. */
const LINE_PITCH = 2000;
const SOFT_HYPHEN = '\u00ad';
/** The letters of these scripts join, so their words aren't taken apart. */
const CURSIVE = /^[\p{sc=Arabic}\p{sc=Syriac}\p{sc=Nko}\p{sc=Mongolian}]/u;

type Locate = (start: number, end: number) => DOMRect[];

/** Lays a text out, unseen, for as long as `read` takes. `locate` gives the boxes of a part of it. */
function layOut<T>(text: string, style: TextStyle, css: string, read: (locate: Locate, box: DOMRect) => T): T {
  const { document, font, direction, lang, letterSpacing = 0, wordSpacing = 0, caps = '', kerning = '' } = style;
  const block = Object.assign(document.createElement('div'), { lang, textContent: text });
  block.style.cssText = `all: initial; position: fixed; left: 0; top: 0; visibility: hidden; ${css}`;
  Object.assign(block.style, { font, direction, lineHeight: `${LINE_PITCH}px` });
  Object.assign(block.style, { letterSpacing: `${letterSpacing}px`, wordSpacing: `${wordSpacing}px` });
  if (caps) block.style.fontVariantCaps = caps;
  if (kerning) block.style.fontKerning = kerning;
  const range = document.createRange();
  const locate: Locate = (start, end) => {
    range.setStart(block.firstChild!, start);
    range.setEnd(block.firstChild!, end);
    return [...range.getClientRects()];
  };
  document.documentElement.append(block);
  try {
    return read(locate, block.getBoundingClientRect());
  } finally {
    block.remove();
  }
}

/** A paragraph's lines in a box of this width. `css` holds the properties that say where lines may break. */
export function breakLines(paragraph: string, width: number, style: TextStyle, css: string): string[] {
  return layOut(paragraph, style, `white-space: pre-wrap; width: ${width}px; ${css}`, (locate) => {
    const lines: string[] = [];
    let [offset, line, top] = [0, '', NaN];
    for (const letter of graphemes(paragraph)) {
      // The letter after a soft hyphen may be given the hyphen's box too, before its own.
      const box = /^[ \t\u00ad\u200b]/.test(letter) ? undefined : locate(offset, offset + letter.length).at(-1);
      if (box && box.top > top + LINE_PITCH / 4) {
        lines.push(line.endsWith(SOFT_HYPHEN) ? `${line}-` : line);
        line = '';
      }
      top = box?.top ?? top;
      line += letter;
      offset += letter.length;
    }
    return [...lines, line];
  });
}

export interface PlacedLetter {
  readonly text: string;
  /** From the left of the line. */
  readonly x: number;
  readonly direction: 'ltr' | 'rtl';
}

/** Where each letter of a line is, with its spacing, kerning and the order of mixed directions. */
export function placeLetters(line: string, style: TextStyle): PlacedLetter[] {
  const letters: string[] = [];
  for (const letter of graphemes(line)) {
    if (CURSIVE.test(letter) && CURSIVE.test(letters.at(-1) ?? '')) letters[letters.length - 1] += letter;
    else letters.push(letter);
  }
  return layOut(line, style, 'white-space: pre', (locate, { left }) => {
    let offset = 0;
    const boxes = letters.map(({ length }) => {
      offset += length;
      return locate(offset - length, offset).findLast(({ width }) => width > 0);
    });
    // WebKit rounds each box outwards.
    const follows = (first?: DOMRect, second?: DOMRect): boolean =>
      !!first && !!second && second.left < first.left && Math.abs(first.left - second.right) < 2;
    return letters.flatMap((text, i) => {
      const box = boxes[i];
      // A bracket is mirrored where its neighbours run from right to left.
      const direction = follows(boxes[i - 1], box) || follows(box, boxes[i + 1]) ? 'rtl' : 'ltr';
      return box ? { text, x: box.left - left, direction } : [];
    });
  });
}
