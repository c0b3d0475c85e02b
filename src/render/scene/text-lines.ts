export interface Line {
  readonly text: string;
  readonly width: number;
}

/** Where a line may end: after spaces or a hyphen, and between the letters of scripts that have no spaces. */
const UNSPACED = '[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}]';
const BREAKS = new RegExp(
  `(?<=[ \\t\\u200b])(?![ \\t])|(?<=\\p{L}-)(?=\\p{L})|(?<![\\p{Ps}\\p{Pi} ])(?=${UNSPACED})`,
  'u',
);

/** Layout rounds a box to whole pixels, which must not push its last word to another line. */
export const SLACK = 0.51;

/** Fills lines of at most `room`. A longer word has a line to itself. */
export function wrap(text: string, room: number, measure: (text: string) => number): Line[] {
  const lines: string[] = [];
  for (const paragraph of text.replace(/\n$/, '').split('\n')) {
    let line = '';
    for (const word of room === Infinity ? [paragraph] : paragraph.split(BREAKS)) {
      if (line && measure((line + word).trimEnd()) > room + SLACK) {
        lines.push(line);
        line = '';
      }
      line += word;
    }
    lines.push(line);
  }
  return lines.map((line) => ({ text: line.trimEnd(), width: measure(line.trimEnd()) }));
}

/** The greatest share, up to 1, for which `fits` holds, to within 1/1024. */
export function largestShare(fits: (share: number) => boolean): number {
  if (fits(1)) return 1;
  let share = 0;
  for (let step = 0.5; step >= 2 ** -10; step /= 2) if (fits(share + step)) share += step;
  return share || 2 ** -10;
}
