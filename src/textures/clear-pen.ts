/** Clears a canvas and its context's state. Safari has `reset()` only from 17.2, and setting the width does the same. */
export function clearPen({ canvas }: CanvasRenderingContext2D): void {
  const { width } = canvas;
  canvas.width = width;
}
