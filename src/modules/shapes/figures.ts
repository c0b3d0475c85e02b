import { TAU } from '../../kernel/functions.ts';
import type { Box } from '../../program/space.ts';
import { parsePoints, type Polyline } from '../../values/outline.ts';
import type { ParameterTable } from '../../values/parameter.ts';
import { parseSvgPath } from '../../values/svg-path.ts';
import { cornered, pathParameter, pointsParameter } from '../geometry/outline.ts';
import { contourOf, type Contour } from './contour.ts';
import { count, distance, extent, radius } from './dimensions.ts';

/** A figure's parameters, on the host. */
export interface Measures {
  readonly box: Box;
  number(name: string): number;
  text(name: string): string;
  /** For a text or an image: its packed pixels, which are none until they have been drawn. */
  pixels?(): ArrayLike<number>;
}

/** A flat shape, which serves as a spawn area, an obstacle and a zone. */
export interface Figure {
  readonly name: string;
  readonly help: string;
  readonly params: ParameterTable;
  /** It never has an inside. */
  readonly open?: boolean;
  contour(measures: Measures): Contour;
}

/** Lines to a full turn. A chord then lies within 0.03% of the radius of its arc. */
const TURN_PIECES = 128;

function figure(
  name: string,
  help: string,
  params: ParameterTable,
  chains: (measures: Measures) => Polyline[],
  open?: boolean,
): Figure {
  const single = Object.entries(params).map(([key, parameter]) => [
    key,
    parameter.kind === 'number' && !(key in cornered) ? { ...parameter, single: true } : parameter,
  ]);
  return { name, help, open, params: Object.fromEntries(single), contour: (measures) => contourOf(chains(measures)) };
}

/** A curve from t = 0 to 1. */
const curve = (pieces: number, closed: boolean, at: (t: number, i: number) => number[]): Polyline => ({
  points: Array.from({ length: closed ? pieces : pieces + 1 }, (_, i) => at(i / pieces, i)).flat(),
  closed,
});

const polar = (turns: number, x: number, y = x): number[] => [Math.cos(turns * TAU) * x, Math.sin(turns * TAU) * y];
const ellipse = (x: number, y = x): Polyline => curve(TURN_PIECES, true, (t) => polar(t, x, y));
const oblong = (x: number, y: number): Polyline => ({ points: [-x, -y, x, -y, x, y, -x, y], closed: true });

function sector(outer: number, thickness: number, turns: number): Polyline[] {
  const inner = Math.max(0, outer - thickness);
  const bend = (size: number, way: number): Polyline =>
    curve(Math.ceil(TURN_PIECES * turns) || 1, false, (t) => polar((t - 0.5) * turns * way, size));
  if (!thickness) return [bend(outer, 1)];
  if (turns === 1) return [ellipse(outer), ellipse(inner)];
  return [{ points: [...bend(outer, 1).points, ...bend(inner, -1).points], closed: true }];
}

const band = { radius, thickness: distance(0, 'How far the band reaches inwards.') };

const arc = figure(
  'arc',
  'Part of a circle: a line, a band with `thickness`, or a slice where that reaches the centre.',
  {
    ...band,
    sweep: {
      kind: 'number',
      unit: 'deg',
      default: 90,
      min: 0,
      max: 360,
      help: 'The angle that it spans, half to each side of `orientation`.',
    },
  },
  ({ number }) => sector(number('radius'), number('thickness'), number('sweep') / 360),
);

const oval = figure('oval', 'An ellipse.', extent(160, 100), ({ number }) => [
  ellipse(number('width') / 2, number('height') / 2),
]);

const frame = figure(
  'frame',
  'A rectangle with a rectangular hole.',
  { ...extent(160, 100), thickness: distance(10, 'How far the band reaches inwards.') },
  ({ number }) => {
    const [x, y, inset] = [number('width') / 2, number('height') / 2, number('thickness')];
    return inset && inset < Math.min(x, y)
      ? [oblong(x, y), oblong(x - inset, y - inset)]
      : inset
        ? [oblong(x, y)]
        : [{ points: [...oblong(x, y).points, -x, -y], closed: false }];
  },
);

const star = figure(
  'star',
  'A star with a tip upwards.',
  {
    radius,
    tips: count(5, 2, 256, 'How many tips it has.'),
    inner: {
      kind: 'number',
      default: 0.45,
      min: 0,
      max: 1,
      help: 'The radius between its tips, as a share of `radius`.',
    },
  },
  ({ number }) => [
    curve(Math.round(number('tips')) * 2, true, (t, i) =>
      polar(t - 0.25, number('radius') * (i % 2 ? number('inner') : 1)),
    ),
  ],
);

const heart = figure('heart', 'A heart.', extent(110, 100), ({ number }) => [
  curve(TURN_PIECES, true, (t) => {
    const cos = (n: number): number => Math.cos(n * t * TAU);
    // This height runs from −17 to 11.924.
    const up = 13 * cos(1) - 5 * cos(2) - 2 * cos(3) - cos(4);
    return [(Math.sin(t * TAU) ** 3 * number('width')) / 2, ((11.924 - up) / 28.924 - 0.5) * number('height')];
  }),
]);

const lissajous = figure(
  'lissajous',
  'The curve x = sin(a·t + phase), y = sin(b·t).',
  {
    ...extent(160, 100),
    frequencyX: count(3, 1, 32, 'Swings from side to side in a lap: a.'),
    frequencyY: count(2, 1, 32, 'Swings up and down in a lap: b.'),
    phase: { kind: 'number', unit: 'deg', default: 0, range: [0, 360], help: 'How far x is ahead of y.' },
  },
  ({ number }) => {
    const [a, b, phase] = [number('frequencyX'), number('frequencyY'), number('phase') / 360];
    return [
      curve(Math.ceil(Math.max(a, b)) * 64, false, (t) => [
        (Math.sin((a * t + phase) * TAU) * number('width')) / 2,
        (Math.sin(b * t * TAU) * number('height')) / 2,
      ]),
    ];
  },
  true,
);

const polygon = figure(
  'polygon',
  'A polygon. A second chain inside the first is a hole.',
  { ...cornered, points: pointsParameter('50%,30% 70%,70% 30%,70%') },
  ({ text, box }) => parsePoints(text('points'), box).map((chain) => ({ ...chain, closed: true })),
);

const polyline = figure(
  'polyline',
  'Lines through points, in one chain or several.',
  { ...cornered, points: pointsParameter('20%,60% 50%,40% 80%,60%') },
  ({ text, box }) => parsePoints(text('points'), box),
  true,
);

const path = figure(
  'path',
  'An SVG path, with its Bézier curves and arcs. Parts that end in Z have an inside.',
  { ...cornered, d: pathParameter('M20 60 Q100 160 180 60') },
  ({ text }) => parseSvgPath(text('d')),
);

/** Figures that need no points. */
export const MEASURED = [arc, oval, frame, star, heart, lissajous];
export const PLOTTED = [polygon, polyline, path];

/** The shapes that emitters have in closed form, for use in a description. */
export const PLAIN = [
  figure('circle', '', { radius }, ({ number }) => [ellipse(number('radius'))]),
  figure('ring', '', band, ({ number }) => sector(number('radius'), number('thickness'), 1)),
  figure('rectangle', '', extent(100, 60), ({ number }) => [oblong(number('width') / 2, number('height') / 2)]),
  figure('line', '', { length: distance(100, '', 'x') }, ({ number }) => [
    { points: [-number('length') / 2, 0, number('length') / 2, 0], closed: false },
  ]),
];
