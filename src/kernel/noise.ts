import { float, int, type Float, type FloatLike, type Int } from './graph.ts';
import { hash } from './random.ts';
import { vec2, type Vec2 } from './vec2.ts';

const SKEW = (Math.sqrt(3) - 1) / 2;
const UNSKEW = (3 - Math.sqrt(3)) / 6;
/** Brings the sum of three corners to about ±1. */
const GAIN = 96;

/** A sine of an angle in turns, as two parabolas: smooth, and cheap. */
function wave(turns: Float): Float {
  const centred = turns.sub(turns.round());
  return centred.mul(centred.abs().mul(-16).add(8));
}

/**
 * Simplex noise in the plane, between −1 and 1, with its exact gradient. Each corner's gradient turns at a rate of
 * its own as `phase` grows (Perlin and Neyret's flow noise), which costs three corners where a third axis costs eight.
 */
export function noise(point: Vec2, phase: FloatLike = 0, seed: Int = int(0)): { value: Float; gradient: Vec2 } {
  const skew = point.x.add(point.y).mul(SKEW);
  const cell = vec2(point.x.add(skew).floor(), point.y.add(skew).floor());
  const unskew = cell.x.add(cell.y).mul(UNSKEW);
  const inside = point.sub(cell).add(vec2(unskew, unskew));
  const lower = inside.x.gt(inside.y);

  const [ACROSS, DOWN] = [0x27d4eb2f, 0x165667b1];
  const key = cell.x.toInt().mul(ACROSS).add(cell.y.toInt().mul(DOWN)).add(hash(seed));
  const corners: [Vec2, Int][] = [
    [inside, key],
    [
      inside.sub(vec2(1 - UNSKEW, -UNSKEW).where(lower, vec2(-UNSKEW, 1 - UNSKEW))),
      key.add(lower.selectInt(ACROSS, DOWN)),
    ],
    [inside.sub(vec2(1 - 2 * UNSKEW, 1 - 2 * UNSKEW)), key.add(ACROSS + DOWN)],
  ];

  let value = float(0);
  let gradient = vec2(0, 0);
  for (const [offset, corner] of corners) {
    const bits = hash(corner);
    const rate = bits
      .and(0xffff)
      .toFloat()
      .mul(2 ** -16)
      .sub(0.5);
    const turns = bits
      .shr(16)
      .toFloat()
      .mul(2 ** -16)
      .add(rate.mul(phase));
    const slope = vec2(wave(turns.add(0.25)), wave(turns));
    const reach = float(0.5).sub(offset.dot(offset)).max(0);
    const cubed = reach.squared().mul(reach);
    const height = slope.dot(offset);
    value = value.add(cubed.mul(reach).mul(height));
    gradient = gradient.add(
      slope
        .mul(reach)
        .sub(offset.mul(height.mul(8)))
        .mul(cubed),
    );
  }
  return { value: value.mul(GAIN).clamp(-1, 1), gradient: gradient.mul(GAIN) };
}
