import { LIFE_MASK, ROTATION_BITS } from '../program/records.ts';

/** What a drawing kernel says of one particle. */
export interface ParticleRecord {
  x: number;
  y: number;
  /** Red in the lowest byte, and alpha in the highest. It is not premultiplied. */
  color: number;
  /** 0 for a particle that isn't shown. */
  width: number;
  height: number;
  /** In radians, clockwise. */
  rotation: number;
  /** How far it is drawn out behind, against its rotation. */
  tail: number;
  /** Its `shapeNumber`. */
  shape: number;
  /** Its image's top left and bottom right in the atlas, each as two 16-bit fractions. */
  from: number;
  to: number;
}

const bits = new Int32Array(1);
const float = new Float32Array(bits.buffer);

export function asFloat(word: number): number {
  bits[0] = word;
  return float[0];
}

/** Reads the record at `index` into `into`, as the vertex shader does. `common` is the last four words, where a drawing has them in common. */
export function readRecord(
  words: Int32Array,
  index: number,
  common: Int32Array | undefined,
  into: ParticleRecord,
): void {
  const at = index * (common ? 4 : 8);
  const rest = common ?? words;
  const start = common ? 0 : at + 4;
  const pose = words[at + 3];
  into.x = asFloat(words[at]);
  into.y = asFloat(words[at + 1]);
  into.color = words[at + 2];
  into.width = asFloat((pose >>> ROTATION_BITS) << 12);
  into.height = into.width * asFloat(rest[start] & ~255);
  into.rotation = ((pose & (2 ** ROTATION_BITS - 1)) * 2 * Math.PI) / 2 ** ROTATION_BITS;
  into.shape = rest[start] & 255;
  into.from = rest[start + 1];
  into.to = rest[start + 2];
  into.tail = asFloat(rest[start + 3] & ~LIFE_MASK);
}
