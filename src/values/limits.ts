/** Characters in an expression, after its `=`. */
export const MAX_EXPRESSION_LENGTH = 1000;
/** Levels of brackets, calls, signs, powers and conditions in an expression. */
export const MAX_EXPRESSION_DEPTH = 32;
/** Characters in any other value. */
export const MAX_VALUE_LENGTH = 4096;
/** Characters in a texture or a text, either of which may be a `data:` URL. */
export const MAX_TEXT_LENGTH = 4 * 1024 * 1024;
export const MAX_CHOICES = 64;
export const MAX_STOPS = 32;
/** Numbers, colours or textures in one value. */
export const MAX_LEAVES = 256;
/** Levels of groups, arrays and objects in one value. */
export const MAX_NESTING = 8;
/** Lengths of the box in a percentage, where the parameter has a `max` that the percentage would otherwise escape. */
export const MAX_BOXES = 1000;
/** Values end up in 32-bit floats, which overflow at 3.4e38. */
export const MAX_MAGNITUDE = 1e30;
