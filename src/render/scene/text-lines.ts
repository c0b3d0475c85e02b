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

/** Fills lines word by word. A longer word has a line to itself. */
function fillLines(paragraph: string, room: number, measure: (text: string) => number): string[] {
  const lines: string[] = [];
  let line = '';
  for (const word of paragraph.split(BREAKS)) {
    if (line && measure((line + word).trimEnd()) > room) {
      lines.push(line);
      line = '';
    }
    line += word;
  }
  return [...lines, line];
}

/** The lines of a text in a box of width `room`. `breakLines` is asked only about a paragraph that doesn't fit. */
export function wrap(
  text: string,
  room: number,
  measure: (text: string) => number,
  breakLines = (paragraph: string, width: number) => fillLines(paragraph, width, measure),
): Line[] {
  const lineOf = (line: string): Line => ({ text: line.trimEnd(), width: measure(line.trimEnd()) });
  return text
    .replace(/\n$/, '')
    .split('\n')
    .flatMap((paragraph) => {
      const whole = lineOf(paragraph);
      return !whole.text || whole.width <= room + SLACK
        ? whole
        : breakLines(paragraph, Math.max(0, room + SLACK)).map(lineOf);
    });
}

/** The greatest share, up to 1, for which `fits` holds, to within 1/1024. */
export function largestShare(fits: (share: number) => boolean): number {
  if (fits(1)) return 1;
  let share = 0;
  for (let step = 0.5; step >= 2 ** -10; step /= 2) if (fits(share + step)) share += step;
  return share || 2 ** -10;
}
