import type { Matrix } from '../kernel/matrix.ts';
import type { Box } from '../modules/module.ts';

/** Shifts the view by (x, y) in the world, and magnifies it about the centre of the box. */
export interface Camera {
  x: number;
  y: number;
  zoom: number;
}

/** The world's coordinate at a place along one side of the box. */
export const toWorld = (place: number, side: number, shift: number, zoom: number): number =>
  (place - side / 2) / zoom + side / 2 + shift;

/** From the world to the system's box. */
export function viewOf({ x, y, zoom }: Camera, { width, height }: Box): Matrix {
  return [zoom, 0, 0, zoom, width / 2 - (width / 2 + x) * zoom, height / 2 - (height / 2 + y) * zoom];
}
