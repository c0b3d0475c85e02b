import { LINE, TRIANGLE } from '../modules/links/marks.ts';
import { readJoint } from '../modules/ribbons/joint.ts';
import { asFloat } from '../paint/records.ts';
import type { Records } from '../runtime/runtime.ts';
import type { Framing } from '../view/view.ts';

type MarkPainter = (pen: CanvasRenderingContext2D, marks: Records, luminous: boolean, framing: Framing) => void;

const MARK_WORDS = 8;
/** A ribbon's piece is drawn as this many straight ones. */
const STRETCHES = 4;

/** A packed colour. With `luminous`, its alpha is as low as gives the same light. */
function cssColor(color: number, luminous = false): string {
  const [r, g, b] = [color & 255, (color >> 8) & 255, (color >> 16) & 255];
  const light = luminous ? Math.max(r, g, b, 1) / 255 : 1;
  return `rgb(${r / light} ${g / light} ${b / light} / ${((color >>> 24) / 255) * light})`;
}

/** The colour of the mark at word `at`, from its first point to its second. */
function shade(
  pen: CanvasRenderingContext2D,
  words: Int32Array,
  at: number,
  from: number,
  to: number,
  luminous: boolean,
): string | CanvasGradient {
  if (from === to) return cssColor(from, luminous);
  const gradient = pen.createLinearGradient(
    asFloat(words[at]),
    asFloat(words[at + 1]),
    asFloat(words[at + 2]),
    asFloat(words[at + 3]),
  );
  gradient.addColorStop(0, cssColor(from, luminous));
  gradient.addColorStop(1, cssColor(to, luminous));
  return gradient;
}

const hasFiniteEnds = (words: Int32Array, at: number): boolean =>
  Number.isFinite(asFloat(words[at]) + asFloat(words[at + 1]) + asFloat(words[at + 2]) + asFloat(words[at + 3]));

export const paintLinks: MarkPainter = (pen, { count, words }, luminous, { pixels, toPicture }) => {
  pen.setTransform(...toPicture);
  pen.lineCap = 'round';
  for (let at = 0; at < count * MARK_WORDS; at += MARK_WORDS) {
    const kind = words[at + 7];
    if ((kind !== LINE && kind !== TRIANGLE) || !hasFiniteEnds(words, at)) continue;
    pen.beginPath();
    pen.moveTo(asFloat(words[at]), asFloat(words[at + 1]));
    pen.lineTo(asFloat(words[at + 2]), asFloat(words[at + 3]));
    if (kind === TRIANGLE) {
      pen.lineTo(asFloat(words[at + 4]), asFloat(words[at + 5]));
      pen.globalAlpha = 1;
      pen.fillStyle = cssColor(words[at + 6], luminous);
      pen.fill();
      continue;
    }
    // A line under one pixel wide is drawn that wide, and fainter.
    const width = asFloat(words[at + 5]);
    pen.globalAlpha = Math.min(1, width * pixels);
    pen.lineWidth = Math.max(width, 1 / pixels);
    pen.strokeStyle = shade(pen, words, at, words[at + 6], words[at + 4], luminous);
    pen.stroke();
  }
};

/** Fills each piece along the cubic Hermite curve between its two joints. */
export const paintRibbons: MarkPainter = (pen, { count, words }, luminous, { toPicture }) => {
  pen.setTransform(...toPicture);
  pen.globalAlpha = 1;
  for (let at = 0; at < count * MARK_WORDS; at += MARK_WORDS) {
    const [first, last] = [readJoint(words[at + 5]), readJoint(words[at + 7])];
    if (!(first.width + last.width > 0 && hasFiniteEnds(words, at))) continue;
    const [x, y] = [asFloat(words[at]), asFloat(words[at + 1])];
    const [dx, dy] = [asFloat(words[at + 2]) - x, asFloat(words[at + 3]) - y];
    const chord = Math.hypot(dx, dy);
    // How far the curve's slope at each end is from the chord's.
    const [ax, ay, bx, by] = [first.x * chord - dx, first.y * chord - dy, last.x * chord - dx, last.y * chord - dy];
    pen.beginPath();
    for (const side of [1, -1])
      for (let i = 0; i <= STRETCHES; i++) {
        const t = (side > 0 ? i : STRETCHES - i) / STRETCHES;
        const s = 1 - t;
        const slopeX = dx + ax * s * (s - 2 * t) + bx * t * (t - 2 * s);
        const slopeY = dy + ay * s * (s - 2 * t) + by * t * (t - 2 * s);
        const out = (side * (first.width * s + last.width * t)) / 2 / (Math.hypot(slopeX, slopeY) || 1);
        pen.lineTo(
          x + dx * t + (ax * s - bx * t) * s * t - slopeY * out,
          y + dy * t + (ay * s - by * t) * s * t + slopeX * out,
        );
      }
    pen.fillStyle = shade(pen, words, at, words[at + 4], words[at + 6], luminous);
    pen.fill();
  }
};
