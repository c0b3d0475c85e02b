/** Shifts the view by (x, y) in the world, and magnifies it about the centre of the box. */
export interface Camera {
  x: number;
  y: number;
  zoom: number;
}

/** The world's coordinate at a place along one side of the box. */
export const toWorld = (place: number, side: number, shift: number, zoom: number): number =>
  (place - side / 2) / zoom + side / 2 + shift;
