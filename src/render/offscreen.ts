import type { Container } from 'pixi.js';
import type { Area } from './graph-mesh.ts';

/** A texture, or the source of one. */
interface Target {
  readonly width: number;
  readonly height: number;
  resize(width: number, height: number): unknown;
}

/** Gives a target `scale` texels to each unit of an area. */
export function sizeFor(target: Target, { width, height }: Area, scale: number): void {
  target.resize(Math.max(1, Math.round(width * scale)), Math.max(1, Math.round(height * scale)));
}

/** Texels to a unit: `pixels`, unless the area's longer side would then be over `most`. */
export const densityFor = ({ width, height }: Area, pixels: number, most: number): number =>
  Math.min(pixels, most / Math.max(width, height));

/** Sizes a target, and places a pass so that an area of the world fills it. */
export function coverArea(pass: Container, target: Target, area: Area, scale: number): void {
  sizeFor(target, area, scale);
  pass.scale.set(target.width / area.width, target.height / area.height);
  pass.position.set(-area.x * pass.scale.x, -area.y * pass.scale.y);
}
