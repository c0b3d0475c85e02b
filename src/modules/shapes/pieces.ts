import { int, type Float } from '../../kernel/graph.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import type { HostData } from '../base/module.ts';

/** A shape that the host has cut into triangles or lines. Each has: the share of the whole up to its end, and three corners. */
const PIECE_WORDS = 7;
const SEARCH_STEPS = 16;

const weigh = ([ax, ay, bx, by, cx, cy]: readonly number[]): number =>
  cx === undefined ? Math.hypot(bx - ax, by - ay) : Math.abs((bx - ax) * (cy - ay) - (cx - ax) * (by - ay));

/** `pieces` are corners as x, y, x, y for a line, with a third for a triangle. They are weighted by length or by area. */
export function packPieces(pieces: readonly (readonly number[])[], weightOf = weigh): number[] {
  const weights = pieces.map(weightOf);
  const total = weights.reduce((sum, weight) => sum + weight, 0) || 1;
  let sum = 0;
  return pieces.flatMap(([ax, ay, bx, by, cx = bx, cy = by], i) => [
    (sum += weights[i]) / total,
    ax,
    ay,
    bx,
    by,
    cx,
    cy,
  ]);
}

/** The six numbers of the piece that is `along` of the way through them all, and how far through that piece it is. */
export function pieceAt(pieces: HostData, along: Float): { words: Float[]; t: Float } {
  const last = pieces.length.toFloat().div(PIECE_WORDS).round().toInt().sub(1);
  let index = int(0);
  for (let stride = 2 ** (SEARCH_STEPS - 1); stride >= 1; stride /= 2) {
    const later = index.add(stride);
    index = last
      .lt(later)
      .or(along.lt(pieces.at(later.sub(1).mul(PIECE_WORDS))))
      .selectInt(index, later);
  }
  const word = (offset: number): Float => pieces.at(index.mul(PIECE_WORDS).add(offset));
  const from = index.eq(0).select(0, word(-PIECE_WORDS));
  const t = along.sub(from).div(word(0).sub(from).max(1e-9)).clamp();
  return { words: [1, 2, 3, 4, 5, 6].map(word), t };
}

/** `across` places the point in a triangle, whose last side gives the tangent, and is absent for lines. */
export function pointIn(pieces: HostData, along: Float, across?: Float): { point: Vec2; tangent: Vec2 } {
  const { words, t } = pieceAt(pieces, along);
  const [a, b, c] = [0, 2, 4].map((at) => vec2(words[at], words[at + 1]));
  return {
    point: across ? a.mix(b.mix(c, t), across.sqrt()) : a.mix(b, t),
    tangent: (across ? c.sub(b) : b.sub(a)).withLength(),
  };
}
