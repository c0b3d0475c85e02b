import { mix } from './functions.ts';
import { float, type Float, type FloatLike, type Int } from './graph.ts';

/** Traced red, green, blue and alpha in sRGB, from 0 to 1, not premultiplied. */
export type Color = readonly [Float, Float, Float, Float];

export const rgba = (r: FloatLike, g: FloatLike, b: FloatLike, a: FloatLike = 1): Color => [
  float(r),
  float(g),
  float(b),
  float(a),
];

export const premultiply = ([r, g, b, a]: Color): Color => [r.mul(a), g.mul(a), b.mul(a), a];

export function unpremultiply([r, g, b, a]: Color): Color {
  const scale = a.max(1e-9).inverse();
  return [r.mul(scale), g.mul(scale), b.mul(scale), a];
}

export const mixColors = (a: Color, b: Color, t: FloatLike): Color =>
  rgba(mix(a[0], b[0], t), mix(a[1], b[1], t), mix(a[2], b[2], t), mix(a[3], b[3], t));

/** A byte a channel, red lowest. NaN gives 0. */
export function packColor(color: Color): Int {
  // Adding 2²³ rounds to a whole number and leaves it in the low bits, at a fraction of the cost of a conversion.
  const bytes = color.map((channel, i) =>
    float(0)
      .max(channel)
      .min(1)
      .mul(255)
      .add(2 ** 23)
      .bits()
      .and(255)
      .shl(i * 8),
  );
  return bytes.reduce((packed, byte) => packed.or(byte));
}

export function unpackColor(packed: Int): Color {
  const channel = (i: number): Float =>
    packed
      .shr(i * 8)
      .and(255)
      .toFloat()
      .mul(1 / 255);
  return [channel(0), channel(1), channel(2), channel(3)];
}

export const multiplyColors = ([r, g, b, a]: Color, by: Color): Color =>
  rgba(r.mul(by[0]), g.mul(by[1]), b.mul(by[2]), a.mul(by[3]));
