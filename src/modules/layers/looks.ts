/** The looks that need no image. A look's number is its place in a system's list, which starts with these. */
export const SHAPES = ['soft', 'disc', 'square', 'spark', 'ring'] as const;

export type Shape = (typeof SHAPES)[number] | 'image';

/** A shape's number in a drawn record. */
export const shapeNumber = (shape: Shape): number => (shape === 'image' ? 255 : SHAPES.indexOf(shape));

/**
 * The table `looks` has these words for each look: its height over its width, with the shape's number in place of
 * the float's lowest byte; then the top left and the bottom right of its image in the atlas, as two 16-bit fractions.
 */
export const LOOK_WORDS = 3;

export function packLook(shape: Shape, aspect: number, [left, top, right, bottom] = [0, 0, 0, 0]): number[] {
  const corner = (u: number, v: number): number => Math.round(u * 0xffff) | (Math.round(v * 0xffff) << 16);
  const [bits] = new Int32Array(Float32Array.of(aspect).buffer);
  return [(bits & ~255) | shapeNumber(shape), corner(left, top), corner(right, bottom)];
}
