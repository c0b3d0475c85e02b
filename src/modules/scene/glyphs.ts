export const GLYPH_FIELDS = ['x', 'y', 'width', 'height', 'xoffset', 'yoffset', 'xadvance', 'page'] as const;

export type Glyph = Readonly<Record<(typeof GLYPH_FIELDS)[number], number>>;

/** An AngelCode BMFont. Lengths are in the pixels of its pages. */
export interface BitmapFont {
  readonly size: number;
  readonly lineHeight: number;
  /** The file of each page, by its id. */
  readonly pages: ReadonlyMap<number, string>;
  /** By code point. */
  readonly glyphs: ReadonlyMap<number, Glyph>;
  /** By the two code points, joined by a comma. */
  readonly kernings: ReadonlyMap<string, number>;
}
