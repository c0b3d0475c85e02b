/** For Firefox before 125: a flag, or characters that joiners link, each with its marks, skin tone and tags. */
const CLUSTER = /\p{RI}{2}|[^](?:[\p{M}\p{EMod}\u{e0020}-\u{e007f}]|\u200d[^]?)*/gu;

let segmenter: Intl.Segmenter | undefined;

/** The characters of a text as a reader sees them. An emoji may be many code points. */
export function graphemes(text: string): string[] {
  if (!Intl.Segmenter) return text.match(CLUSTER) ?? [];
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}
