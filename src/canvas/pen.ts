/** Its canvas is kept off the GPU, where each of thousands of stamps would be a texture of its own. */
export const createPen = (): CanvasRenderingContext2D =>
  document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;

export function clear(pen: CanvasRenderingContext2D): void {
  pen.resetTransform();
  pen.clearRect(0, 0, pen.canvas.width, pen.canvas.height);
}
