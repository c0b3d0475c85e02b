import { apply, type Matrix } from '../kernel/matrix.ts';
import type { Box } from '../program/space.ts';

/** Shifts the view by (x, y) in the world, and magnifies and turns it about the centre of the box. */
export interface Camera {
  x: number;
  y: number;
  zoom: number;
  /** In radians, clockwise: the world seems to turn the other way. */
  turn?: number;
  /** CSS pixels to one of the box, where that has a fixed size. */
  fit?: number;
}

/** From the world to the system's box. */
export function viewOf({ x, y, zoom, turn = 0 }: Camera, { width, height }: Box): Matrix {
  const [cos, sin] = [Math.cos(turn) * zoom, Math.sin(turn) * zoom];
  const [across, down] = [width / 2 + x, height / 2 + y];
  return [cos, -sin, sin, cos, width / 2 - cos * across - sin * down, height / 2 + sin * across - cos * down];
}

/** The upright rectangle round what a matrix makes of another. */
export function enclose(
  matrix: Matrix,
  left: number,
  top: number,
  across: number,
  down: number,
): Box & { x: number; y: number } {
  const [a, b, c, d] = matrix.map(Math.abs);
  const [x, y] = apply(matrix, left + across / 2, top + down / 2);
  const [width, height] = [a * across + c * down, b * across + d * down];
  return { x: x - width / 2, y: y - height / 2, width, height };
}
