export const createPen = (): CanvasRenderingContext2D => document.createElement('canvas').getContext('2d')!;

export function clear(pen: CanvasRenderingContext2D): void {
  pen.resetTransform();
  pen.clearRect(0, 0, pen.canvas.width, pen.canvas.height);
}
