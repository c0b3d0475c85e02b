/** The looks that need no image. A look's number is its place in a system's list, which starts with these. */
export const SHAPES = [
  'soft',
  'disc',
  'square',
  'spark',
  'ring',
  'star',
  'heart',
  'triangle',
  'polygon',
  'line',
] as const;

export type Shape = (typeof SHAPES)[number] | 'image';

/** A shape's number in a drawn record. */
export const shapeNumber = (shape: Shape): number => (shape === 'image' ? 255 : SHAPES.indexOf(shape));

export const shapeOf = (word: number): Shape => SHAPES[word & 255] ?? 'image';

/**
 * The table `looks` has these words for each look: its height over its width, with the shape's number in place of
 * the float's lowest byte; then the top left and the bottom right of its image in the atlas, as two 16-bit fractions.
 */
export const LOOK_WORDS = 5;
/** Its fourth word is 0 for an image, which is white unless it is given a colour, or one of these. */
export const INK_WORD = 3;
/** `shape`: it is coloured as a shape is. `own`: it is never tinted. */
export const INK = { shape: 1, own: 2 } as const;
/**
 * Its fifth is the look of its first frame, shifted left by 16, and the number of its frames. For a frame it is minus
 * the millisecond at which that ends, or 0 where its sheet has no durations.
 */
export const FRAMES_WORD = 4;

const bits = new DataView(new ArrayBuffer(4));

export function packLook(shape: Shape, aspect: number, [left, top, right, bottom] = [0, 0, 0, 0]): number[] {
  const corner = (u: number, v: number): number => Math.round(u * 0xffff) | (Math.round(v * 0xffff) << 16);
  bits.setFloat32(0, aspect);
  return [(bits.getInt32(0) & ~255) | shapeNumber(shape), corner(left, top), corner(right, bottom)];
}
