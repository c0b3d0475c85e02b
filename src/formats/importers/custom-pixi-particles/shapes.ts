import type { Config } from '../config.ts';
import { clamp, DEGREES } from '../numbers.ts';
import { bounded } from '../read.ts';
import { around, boundsOf, readChains, readPoint, writePoints, type Area } from '../sprites/place.ts';
import { num, type Values } from '../write.ts';

/** A shape about its own origin. */
export type Figure = Partial<Area>;

/** An editor saves the settings of every shape with each. */
// prettier-ignore
const OF_SHAPES = [
  'word', 'fontSize', 'fontSpacing', 'particleDensity', 'fontMaxWidth', 'fontMaxHeight', 'textAlign', 'textBaseline',
  'radius', 'radiusX', 'radiusY', 'starPoints', 'rows', 'columns', 'cellSize', 'center', 'apex', 'spread', 'baseRadius',
  'coneDirection', 'height', 'coneAngle', 'maxZ', 'frequency', 'start', 'end', 'control1', 'control2', 'delta', 'pitch',
  'turns', 'pathPoints',
];
/** Its heart is the curve 16 sin³t, 13 cos t − 5 cos 2t − 2 cos 3t − cos 4t, in units of the radius. */
const HEART = { width: 32, height: 28.924, middle: 2.538 };

const size = (point: Config, key: string, fallback = 100): number => bounded(point.at(key), fallback, 0, 1e5);
const whole = (point: Config, key: string, fallback: number, least: number, most: number): number =>
  Math.round(bounded(point.at(key), fallback, least, most));

const boxed = (shape: string, width: number, height: number, values?: Values): Figure => ({
  bounds: around(width / 2, height / 2),
  values: { shape, width, height, ...values },
});

const outline = (shape: string, width: number, height: number): Figure =>
  width || height ? boxed(shape, width || 1, height || 1, { edge: true }) : {};

/** From the front, a helix and a spring are rings too. */
function ring(point: Config): Figure {
  const radius = size(point, 'radius');
  return radius ? { bounds: around(radius), values: { shape: 'ring', radius } } : {};
}

const SHAPES: Readonly<Record<string, (point: Config) => Figure>> = {
  Rectangle: () => ({}),
  Ring: ring,
  Helix: ring,
  Spring: ring,
  Oval: (point) => outline('oval', 2 * size(point, 'radiusX'), 2 * size(point, 'radiusY')),
  Frame: (point) => outline('rectangle', size(point, 'radius'), size(point, 'radius')),
  FrameRectangle: (point) => outline('rectangle', size(point, 'radiusX'), size(point, 'radiusY')),
  Path: (point) => readChains(point.at('pathPoints')),
  Sphere(point) {
    const radius = size(point, 'radius');
    return { center: readPoint(point.at('center')), bounds: around(radius), values: { shape: 'circle', radius } };
  },
  Heart(point) {
    const radius = size(point, 'radius');
    return {
      ...outline('heart', HEART.width * radius, HEART.height * radius),
      center: { x: 0, y: HEART.middle * radius },
    };
  },
  Grid(point) {
    const [columns, rows] = ['columns', 'rows'].map((key) => whole(point, key, 10, 1, 2048));
    const cell = bounded(point.at('cellSize'), 20, 0, 1000);
    return boxed('grid', (columns - 1) * cell, (rows - 1) * cell, { columns, rows });
  },
  Lissajous(point) {
    const side = 2 * size(point, 'radius') || 1;
    return boxed('lissajous', side, side, {
      'frequency-x': whole(point, 'frequency.x', 3, 1, 32),
      'frequency-y': whole(point, 'frequency.y', 2, 1, 32),
      phase: bounded(point.at('delta'), 1) * DEGREES,
    });
  },
  // Births are at its corners alone: tips at the radius, and notches at half of it.
  Star(point) {
    const [radius, corners] = [Math.max(2, size(point, 'radius')), 2 * whole(point, 'starPoints', 5, 2, 128)];
    const dots = Array.from({ length: corners }, (_, i) => {
      const [reach, angle] = [i % 2 ? radius / 2 : radius, (2 * Math.PI * i) / corners];
      return [reach, reach - 0.5].map((it) => ({ x: it * Math.cos(angle), y: it * Math.sin(angle) }));
    });
    return { bounds: around(radius), values: { shape: 'polyline', points: writePoints(dots) } };
  },
  // From the front it is a slice.
  Cone(point) {
    const radius = size(point, 'baseRadius') || 1;
    const sweep = clamp(bounded(point.at('coneAngle'), 45), 0.01, 360);
    const values = { shape: 'arc', radius, thickness: radius, sweep };
    return { center: readPoint(point.at('apex')), bounds: around(radius), values };
  },
  Bezier(point) {
    const points = ['start', 'control1', 'control2', 'end'].map((key) => readPoint(point.at(key)));
    const d = `M${writePoints([points.slice(0, 1)])} C${writePoints([points.slice(1)])}`;
    return new Set(points.map((it) => writePoints([[it]]))).size > 1
      ? { bounds: boundsOf(points), values: { shape: 'path', d } }
      : { center: points[0] };
  },
  Word(point) {
    const height = bounded(point.at('fontSize'), 50, 1, 2000);
    const text = [...point.at('word').string('Hello')].slice(0, 500).join('');
    return { values: { shape: 'text', text, font: `${num(height)}px Arial` } };
  },
};

export function readFigure(point: Config): Figure {
  const type = point.at('spawnType');
  const name = type.string('Rectangle');
  point.ignore(...OF_SHAPES);
  if (Object.hasOwn(SHAPES, name)) return SHAPES[name](point);
  type.refuse("It is not one of the library's shapes, so a rectangle is used.");
  return {};
}

/** A head that travels the shape. */
export function readTrail(spawn: Config): Values {
  const keys = ['trailSpeed', 'trailStart', 'trailRangeLength', 'trailRepeat', 'spawnAlongTrail'];
  spawn.ignore(...keys, 'trailRangeSegments', 'trailRangeWeightFactor', 'trailProgress', 'currentProgress');
  spawn.ignore('overOne', 'trailJustWrapped', 'lastWordSettings');
  if (!spawn.at('trailingEnabled').boolean()) return {};
  const [speed, start, length, repeats, along] = keys.map((key) => spawn.at(key));
  if (!repeats.boolean(true)) repeats.refuse('The head goes on round the shape.');
  // Otherwise births crowd at the head.
  const spread = along.boolean() ? 1 : 0.25;
  return {
    distribution: 'travel',
    period: 1 / bounded(speed, 1, 0.001, 1000),
    head: bounded(start, 0) || undefined,
    tail: bounded(length, 1, 0, 1) * spread,
  };
}
