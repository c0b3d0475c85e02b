/** How a line of text is set. Lengths are in px. */
export interface TextStyle {
  /** The document whose web fonts it uses. */
  readonly document: Document;
  readonly font: string;
  readonly direction: 'ltr' | 'rtl';
  readonly lang: string;
  readonly letterSpacing?: number;
  readonly wordSpacing?: number;
  readonly caps?: string;
  readonly kerning?: string;
}

/** `font` takes a width only as a keyword, and computed styles give it as a percentage. */
const WIDTHS: Record<string, string> = {
  '50%': 'ultra-condensed',
  '62.5%': 'extra-condensed',
  '75%': 'condensed',
  '87.5%': 'semi-condensed',
  '112.5%': 'semi-expanded',
  '125%': 'expanded',
  '150%': 'extra-expanded',
  '200%': 'ultra-expanded',
};

/** CSS's `font`, before the size and after it. */
export function faceOf(style: CSSStyleDeclaration): [string, string] {
  const caps = style.fontVariantCaps === 'small-caps' && 'small-caps';
  const width = WIDTHS[style.getPropertyValue('font-stretch')];
  return [[style.fontStyle, caps, style.fontWeight, width].filter(Boolean).join(' '), style.fontFamily];
}

/** An element's language, which passes into shadow trees. */
export function languageOf(element: Element): string {
  const { host } = element.getRootNode() as ShadowRoot;
  return element.closest('[lang]')?.getAttribute('lang') ?? (host?.nodeType ? languageOf(host) : '');
}

export const createPen = (): CanvasRenderingContext2D =>
  document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;

const rulers = new WeakMap<Document, CanvasRenderingContext2D>();

/** A pen to measure with. In Chromium a pen keeps the web fonts of the document in which it was first given a font. */
export function rulerOf(owner: Document): CanvasRenderingContext2D {
  if (!rulers.has(owner)) rulers.set(owner, createPen());
  return rulers.get(owner)!;
}

/** Sets all but the spacing. Text then starts at its x and goes right, whatever its direction. */
export function applyStyle(pen: CanvasRenderingContext2D, style: TextStyle): CanvasRenderingContext2D {
  const { canvas } = pen;
  const { document, font, direction, lang, caps, kerning } = style;
  if (canvas.ownerDocument !== document || canvas.lang !== lang) {
    document.adoptNode(canvas).lang = lang;
    // The document's fonts and the language are read when the font changes.
    pen.font = '1px serif';
  }
  Object.assign(pen, { font, direction, textAlign: 'left' });
  if (caps) pen.fontVariantCaps = caps as CanvasFontVariantCaps;
  if (kerning) pen.fontKerning = kerning as CanvasFontKerning;
  return pen;
}

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** A line's advance, and how far its ink reaches from the left end of its baseline. */
export interface LineMetrics {
  readonly width: number;
  readonly left: number;
  readonly right: number;
  readonly ascent: number;
  readonly descent: number;
}

export function measureInk(pen: CanvasRenderingContext2D, text: string): LineMetrics {
  const ink = pen.measureText(text);
  const { width, actualBoundingBoxLeft: left, actualBoundingBoxRight: right } = ink;
  // Firefox bounds each run of one direction as though it were the first.
  const hasRuns = text.length > 1 && (pen.direction === 'rtl' || RIGHT_TO_LEFT.test(text));
  return {
    width,
    left: hasRuns ? Math.max(left, 0) : left,
    right: hasRuns ? Math.max(right, width) : right,
    ascent: ink.actualBoundingBoxAscent,
    descent: ink.actualBoundingBoxDescent,
  };
}
