import { packColor, type Color } from '../../kernel/color.ts';
import { int, type Bool, type Float, type Int } from '../../kernel/graph.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import type { Machinery } from '../base/machinery.ts';

/**
 * A mark's last word says what it is, and is 0 for none. It begins with two points and, after two more words, a colour.
 * Those two are a line's colour at its far end and its width, or a triangle's third point.
 */
export const [LINE, TRIANGLE] = [1, 2];

/** Where a line ends, with its colour packed. */
export interface End {
  readonly at: Vec2;
  readonly color: Int;
}

/** Gives the most marks that there can be. */
export type Room = (slots: number) => number;

export const endOf = (at: Vec2, color: Color): End => ({ at, color: packColor(color) });

export const readEnd = (x: Int, y: Int, color: Int): End => ({ at: vec2(x.asFloat(), y.asFloat()), color });

export const bitsOf = ({ x, y }: Vec2): Int[] => [x.bits(), y.bits()];

/** A mark is as faint as its faintest corner, so that it comes and goes with each of its particles. */
function alphaOf(ends: readonly End[], strength: Float): Int {
  const least = ends.map(({ color }) => color.shr(24).toFloat()).reduce((a, b) => a.min(b));
  return least.mul(strength.clamp()).add(0.5).toInt().shl(24);
}

/** Makes marks. Each method gives an effect, for `keep` or for a fold. */
export class Pen {
  readonly #machinery: Machinery;
  readonly #width: Float;

  constructor(machinery: Machinery, width: Float) {
    this.#machinery = machinery;
    this.#width = width;
  }

  line(from: End, to: End, strength: Float, when: Bool): Int {
    const alpha = alphaOf([from, to], strength);
    const [near, far] = [from, to].map(({ color }) => color.and(0xffffff).or(alpha));
    return this.#machinery.mark([...bitsOf(from.at), ...bitsOf(to.at), far, this.#width.bits(), near, int(LINE)], when);
  }

  triangle(corners: readonly [End, End, End], strength: Float, when: Bool): Int {
    const mean = (shift: number): Int => {
      const sum = corners.map(({ color }) => color.shr(shift).and(255)).reduce((a, b) => a.add(b));
      return sum.toFloat().div(3).add(0.5).toInt().shl(shift);
    };
    const color = mean(0).or(mean(8)).or(mean(16)).or(alphaOf(corners, strength));
    return this.#machinery.mark([...corners.flatMap(({ at }) => bitsOf(at)), color, int(TRIANGLE)], when);
  }
}
