/** The most particles that a system can hold. */
export const MAX_CAPACITY = 2 ** 22;

/** An amount that grows with the number of slots, as plain data: its values at 0, 1, 2, 4, 8 and so on. One value is a constant. */
export type Size = number[];

const SAMPLES = Math.log2(MAX_CAPACITY) + 2;

export function sampleSize(size: Size, amountAt: (slots: number) => number): void {
  size.length = amountAt.length ? SAMPLES : 1;
  for (let i = 0; i < size.length; i++) size[i] = amountAt(i && 2 ** (i - 1));
}

/** It is exact for an amount that is linear in the slots. */
export function sizeAt(size: Size, slots: number): number {
  if (size.length === 1 || !slots) return size[0];
  const i = 32 - Math.clz32(slots);
  const below = 2 ** (i - 1);
  return slots === below ? size[i] : Math.ceil(size[i] + ((size[i + 1] - size[i]) * (slots - below)) / below);
}
