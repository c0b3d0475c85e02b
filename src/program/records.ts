/**
 * A record's first four words: x; y; the colour; and the width, as a float with no sign and 11 bits of fraction,
 * above the rotation in 1/8192 turns. Its other four: the first three of the table `looks`, and the length of the tail.
 */
export const ROTATION_BITS = 13;
/** For a layer with a shader, these bits of the tail's word hold the particle's life. */
export const LIFE_MASK = 0xfff;
