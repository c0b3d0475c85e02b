import type { Float, Int } from './graph.ts';

/** Two rounds of xorshift and multiply, with the "lowbias32" constants from Chris Wellons's search for such hashes. */
export function hash(value: Int): Int {
  const first = value.xor(value.shr(16)).mul(0x7feb352d);
  const second = first.xor(first.shr(15)).mul(0x846ca68b);
  return second.xor(second.shr(16));
}

/** From 0 up to 1, from the top 24 bits. */
export const unitFloat = (bits: Int): Float =>
  bits
    .shr(8)
    .toFloat()
    .mul(2 ** -24);

/** The number of a named stream (FNV-1a). A stream doesn't depend on which others exist, so edits leave it alone. */
export function streamNumber(name: string): number {
  let number = 0x811c9dc5;
  for (let i = 0; i < name.length; i++) number = Math.imul(number ^ name.charCodeAt(i), 0x01000193);
  return number;
}

/** From 0 up to 1, and always the same for one seed, id and stream. */
export function random(seed: Int, id: Int, stream: string): Float {
  return unitFloat(hash(id.mul(0x9e3779b9).add(hash(hash(seed).add(streamNumber(stream))))));
}
