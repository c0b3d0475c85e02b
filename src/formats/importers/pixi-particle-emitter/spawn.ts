import type { Config } from '../config.ts';
import type { Point, Span } from '../numbers.ts';
import { bounded } from '../read.ts';
import { around, readPoint, ZERO } from '../sprites/place.ts';
import { between } from '../sprites/spans.ts';
import type { Spawn } from './plan.ts';

/** Pixi draws the radius evenly, which crowds the middle: so each particle has a ring of its own. */
function ring(center: Point, radius: Span, aims: boolean): Spawn {
  const [inner, outer] = radius.map(Math.abs);
  const values = { shape: 'ring', radius: between([inner, outer]) };
  return inner || outer ? { center, aims, bounds: around(Math.max(inner, outer)), values } : { center, scatters: aims };
}

export const readTorus = (data: Config, outer: Config, inner: Config | undefined, aims: boolean): Spawn =>
  ring(readPoint(data), [inner ? bounded(inner, 0) : 0, bounded(outer, 0)], aims);

/** With no spacing, each particle of a burst goes a random way. */
export const burst = (start: number, spacing: number, distance: number): Spawn =>
  spacing
    ? { center: ZERO, bounds: around(distance), fan: { start, spacing, distance } }
    : ring(ZERO, [distance, distance], true);
