import type { Container } from 'pixi.js';
import { inverse } from '../../kernel/matrix.ts';
import { enclose } from '../../paint/camera.ts';
import type { Area } from '../../program/space.ts';
import type { DrawState } from './layer-view.ts';

/** A texture, or the source of one. */
interface DrawTarget {
  readonly width: number;
  readonly height: number;
  resize(width: number, height: number): unknown;
}

/** The part of the world that is in the system's box, whether or not all of that is drawn. */
export const wholeArea = ({ crop, area, view, simulation: { box } }: DrawState): Area =>
  crop ? enclose(inverse(view), 0, 0, box.width, box.height) : area;

/** Gives a target `scale` texels to each unit of an area. */
export function sizeFor(target: DrawTarget, { width, height }: Area, scale: number): void {
  target.resize(Math.max(1, Math.round(width * scale)), Math.max(1, Math.round(height * scale)));
}

/** Texels to a unit: `pixels`, unless the area's longer side would then be over `most`. */
export const densityFor = ({ width, height }: Area, pixels: number, most: number): number =>
  Math.min(pixels, most / Math.max(width, height));

/** Sizes a target, and places a pass so that an area of the world fills it. */
export function coverArea(pass: Container, target: DrawTarget, area: Area, scale: number): void {
  sizeFor(target, area, scale);
  pass.scale.set(target.width / area.width, target.height / area.height);
  pass.position.set(-area.x * pass.scale.x, -area.y * pass.scale.y);
}
