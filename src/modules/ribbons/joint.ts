import type { Float, Int } from '../../kernel/graph.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';

/**
 * A ribbon's mark is the piece between two joints: their points, and then for each its colour, and its width and heading.
 * The width is a float with no sign and 11 bits of fraction. Below it are the sign of the heading's x, and its y as a
 * share of |x| + |y|, which needs no arctangent. A piece whose two widths are 0 isn't drawn.
 */
const [LEFTWARD, LEVEL] = [1 << 12, 2047];

export function packJoint(width: Float, { x, y }: Vec2): Int {
  const slope = y.div(x.abs().add(y.abs()).max(1e-20));
  const heading = slope
    .mul(LEVEL)
    .add(LEVEL + 0.5)
    .toInt()
    .and(LEFTWARD - 1);
  return width.bits().add(0x800).shr(12).shl(13).or(x.lt(0).selectInt(LEFTWARD, 0)).or(heading);
}

export function unpackJoint(word: Int): { width: Float; heading: Vec2 } {
  const y = word
    .and(LEFTWARD - 1)
    .toFloat()
    .div(LEVEL)
    .sub(1);
  const x = y.abs().oneMinus().mul(word.has(LEFTWARD).select(-1, 1));
  return { width: word.shr(13).shl(12).asFloat(), heading: vec2(x, y).withLength() };
}

const WIDTH = new DataView(new ArrayBuffer(4));

/** As `unpackJoint`, on the host. (x, y) is the heading. */
export function readJoint(word: number): { width: number; x: number; y: number } {
  const y = (word & (LEFTWARD - 1)) / LEVEL - 1;
  const x = (1 - Math.abs(y)) * (word & LEFTWARD ? -1 : 1);
  const length = Math.hypot(x, y);
  WIDTH.setInt32(0, (word >>> 13) << 12);
  return { width: WIDTH.getFloat32(0), x: x / length, y: y / length };
}
