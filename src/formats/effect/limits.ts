/** Bytes in an effect's file, of any format. */
export const MAX_EFFECT_BYTES = 32 * 2 ** 20;
/** Levels of objects and arrays in it. */
export const MAX_JSON_DEPTH = 64;
/** Values in it. */
export const MAX_JSON_VALUES = 4_000_000;
/** Elements in an effect, and levels of them. */
export const MAX_ELEMENTS = 2000;
export const MAX_ELEMENT_DEPTH = 24;
/** Different images that an imported file may name. */
export const MAX_IMAGES = 256;
