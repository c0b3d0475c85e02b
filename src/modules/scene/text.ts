import { checkLimit } from '../../values/value-error.ts';
import { sceneLayer } from './common.ts';

export const MAX_LETTERS = 10000;

/** A layer's text and its computed CSS, which the page gives it as `part.objects.get('lettering')`. Lengths are in px. */
export interface Lettering {
  readonly text: string;
  /** CSS's `font`, before the size and after it. */
  readonly face: readonly [string, string];
  readonly size: number;
  /** 0 for that of the font. */
  readonly lineHeight: number;
  readonly spacing: number;
  readonly wordSpacing: number;
  readonly caps: string;
  readonly kerning: string;
  readonly wraps: boolean;
  /** The declarations that say where lines may break. */
  readonly breaking: string;
  readonly direction: 'ltr' | 'rtl';
  readonly lang: string;
  /** The shares of the spare room that lie left of a line, and above the text. */
  readonly align: readonly [number, number];
  /** Border and padding: top, right, bottom, left. */
  readonly inset: readonly number[];
  readonly shadows: readonly { color: string; x: number; y: number; blur: number }[];
  readonly pixelated: boolean;
  /** Rises when web fonts have come. */
  readonly fonts: number;
}

export default sceneLayer('text-layer', 'Draws text, in the font that CSS gives it or in a bitmap font.', {
  text: {
    kind: 'text',
    check: (text) => checkLimit(text, text.length, MAX_LETTERS, 'characters'),
    help: 'Its text, in place of its content. Line breaks are kept.',
  },
  color: { kind: 'color', single: true, default: 'currentColor', help: 'The colour of its letters.' },
  stroke: { kind: 'color', single: true, help: 'The colour of an outline round its letters.' },
  strokeWidth: {
    kind: 'number',
    unit: 'px',
    default: 1,
    min: 0,
    max: 1000,
    single: true,
    range: [0, 10],
    help: 'How far the outline reaches outside the letters.',
  },
  shrink: { kind: 'boolean', help: 'Makes the letters smaller until the text fits its box.' },
  bitmapFont: { kind: 'text', help: 'The URL of a BMFont file, as text or XML.' },
});
