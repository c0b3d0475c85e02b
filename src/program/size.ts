/** The most particles that a system can hold. */
export const MAX_CAPACITY = 2 ** 22;

/**
 * An amount that grows with the number of slots, as plain data: its values at 0 to 8 slots, and then four times in each
 * doubling, at 10, 12, 14, 16, 20 and so on. One value is a constant.
 */
export type Size = number[];

const SAMPLES = 4 * Math.log2(MAX_CAPACITY) - 3;

const slotsAt = (sample: number): number => (sample < 4 ? sample : (4 + (sample & 3)) << ((sample >> 2) - 1));

export function sampleSize(size: Size, amountAt: (slots: number) => number): void {
  size.length = amountAt.length ? SAMPLES : 1;
  for (let i = 0; i < size.length; i++) size[i] = amountAt(slotsAt(i));
}

/** It is exact for an amount that is linear in the slots. */
export function sizeAt(size: Size, slots: number): number {
  if (size.length === 1) return size[0];
  const shift = Math.max(0, 29 - Math.clz32(slots));
  const sample = 4 * shift + (slots >> shift);
  const share = (slots - slotsAt(sample)) / 2 ** shift;
  return share ? Math.ceil(size[sample] + (size[sample + 1] - size[sample]) * share) : size[sample];
}
