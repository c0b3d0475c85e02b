import type { ImportContext } from '../importer.ts';
import type { Point } from '../numbers.ts';
import type { Values } from '../write.ts';
import type { Input } from './inputs.ts';

/** What every module's conversion depends on. */
export interface Viewport {
  readonly box: ImportContext['box'];
  /** The point of Party's world that is at the centre of the box. */
  readonly camera: Point;
  /** Our px to a unit of Party's world. Its walls and senses go by the view, so the zoom goes into every length. */
  readonly scale: number;
  readonly count: number;
  /** The mean of a particle. */
  readonly mass: number;
  /** In px: how far a particle may look without seeing too many, were all evenly spread. */
  readonly horizon: number;
}

/** An element that a module becomes. One that is `idle` does nothing at these values. */
export interface Piece {
  readonly tag: string;
  readonly values: Values;
  readonly idle?: boolean;
}

/** One of Party's modules. Its pieces are a function of its numbers, so that an oscillator can try other numbers. */
export interface Conversion<K extends string = string> {
  readonly inputs: Readonly<Record<K, Input>>;
  pieces(numbers: Record<K, number>): Piece[];
}

export const conversion = <K extends string>(
  inputs: Readonly<Record<K, Input>>,
  pieces: Conversion<K>['pieces'],
): Conversion => ({ inputs, pieces });

/** Where a point of Party's world is in the box. */
export const place = ({ box, camera, scale }: Viewport, { x, y }: Point): Point => ({
  x: box.width / 2 + (x - camera.x) * scale,
  y: box.height / 2 + (y - camera.y) * scale,
});
