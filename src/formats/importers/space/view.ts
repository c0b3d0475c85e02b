import type { ImportContext } from '../importer.ts';
import { clamp, DEGREES } from '../numbers.ts';
import type { View } from './pen.ts';
import type { Source } from './source.ts';
import { allFlights, type Sighting } from './trial.ts';
import { AXES, type Point3 } from './vector.ts';

/** In degrees, from top to bottom. It is that of three-particles' editor, and within a degree of Babylon's default. */
export const FIELD_OF_VIEW = 45;
/** The share of the box that an effect fills, and the share of its particles that may stray from there. */
const [FILL, STRAYS] = [0.92, 0.03];
/** In px: the larger of an effect's particles are drawn at least this wide, if four times their size is enough. */
const LEAST_SIZE = 4.5;

function quantile(values: readonly number[], share: number): number {
  return Float64Array.from(values).sort()[Math.round(share * (values.length - 1))] ?? 0;
}

function boundsOf(seen: readonly Sighting[]): { middle: Point3; extent: Point3 } {
  const ends = AXES.map((_, axis) =>
    [-1, 1].map((side) => {
      const edges = seen.map(({ position, size }) => position[axis] + (side * size) / 2);
      return quantile(edges, 0.5 + side * (0.5 - STRAYS / 2));
    }),
  );
  return { middle: ends.map(([low, high]) => (low + high) / 2), extent: ends.map(([low, high]) => high - low) };
}

/** One that has all but faded or shrunk away may leave the box. */
function whileInSight(flight: readonly Sighting[]): Sighting[] {
  const greatest = Math.max(...flight.map(({ size }) => size));
  return flight.filter(({ size, opacity }, i) => (opacity > 0.03 && size > greatest * 0.4) || (!i && greatest > 0));
}

/** A file has no camera, so one is put where nearly all of some trial particles are in sight. */
export function viewOf(sources: readonly Source[], box: ImportContext['box']): View {
  const [width, height] = [box.width, box.height].map((side) => Math.max(1, side));
  const perspective = height / 2 / Math.tan(FIELD_OF_VIEW / 2 / DEGREES);
  const flown = allFlights(sources).filter((seen) => seen.every(({ position }) => Math.hypot(...position) < 1e9));
  const visible = flown.flatMap(whileInSight);
  const seen = visible.length ? visible : flown.flat();
  const { middle, extent } = boundsOf(seen);
  // So few particles are never quite even about an emitter, which should not look off centre for that.
  const home = sources[0].origin.map(({ constant }) => constant);
  const center = middle.map((part, i) =>
    Math.abs(part - home[i]) < extent[i] * (i === 1 ? 0.03 : 0.1) ? home[i] : part,
  );
  const pitch = extent[1] < extent[2] * 0.4 ? -35 : -10;

  const [cos, sin] = [Math.cos(pitch / DEGREES), Math.sin(pitch / DEGREES)];
  const allowed = seen.map(({ position, size }) => {
    const [x, y, z] = position.map((part, i) => part - center[i]);
    const [up, away] = [y * cos - z * sin, z * cos + y * sin];
    const reach = Math.max((Math.abs(x) * 2 + size) / width, (Math.abs(up) * 2 + size) / height) / FILL;
    // The greatest s for which s·reach·d / (d + s·away) ≤ 1.
    return 1 / Math.max(1e-9, reach - away / perspective);
  });
  const contained = quantile(allowed, STRAYS);

  // Weather is specks that are born all over a wide field. It is seen from within.
  const field = boundsOf(flown.map(([first]) => first)).extent[0];
  const sizes = seen.map(({ size }) => size);
  const isWeather = field > extent[0] * 0.7 && field > quantile(sizes, 0.5) * 80;
  const covering = isWeather ? Math.min((height * 0.85) / extent[1], (width * 1.5) / extent[0]) : 0;
  const scale = clamp(Math.max(contained, covering) || 100, 1e-3, 1e5);
  const enlargement = clamp(LEAST_SIZE / (quantile(sizes, 0.75) * scale), 1, 4);
  return { center, scale: +scale.toPrecision(2), enlargement, pitch, perspective };
}
