import type { NumberParameter } from '../../values/parameter.ts';
import { jointFamily } from './family.ts';
import { structure, type Layout } from './structure.ts';

const size = (fallback: number, help: string, axis?: 'x' | 'y'): NumberParameter => ({
  kind: 'number',
  unit: 'px',
  default: fallback,
  min: 0,
  max: 1e6,
  axis,
  single: true,
  range: [20, 600],
  help,
});

const count = (fallback: number, min: number, max: number, help: string): NumberParameter => ({
  kind: 'number',
  default: fallback,
  min,
  max,
  integer: true,
  single: true,
  range: [min, fallback * 2],
  help,
});

const springy = (fallback: number): NumberParameter => ({
  ...jointFamily.params.stiffness,
  default: fallback,
  range: [0, fallback * 4],
});

const upTo = (length: number): number[] => Array.from({ length }, (_, i) => i);

export const rope = structure(
  'rope',
  'A chain that starts at the emitter.',
  {
    length: size(200, "From end to end. A % is of the system's width.", 'x'),
    segments: count(20, 1, 4096, 'Its joints. One makes a pendulum.'),
    angle: {
      kind: 'number',
      unit: 'deg',
      default: 45,
      single: true,
      range: [-180, 180],
      help: 'The way that it is laid out: 0 is right and 90 is down.',
    },
    pin: { kind: 'keyword', options: ['start', 'ends', 'none'], default: 'start', help: 'Where it is held.' },
  },
  (number, pin) => {
    const [segments, angle] = [number('segments'), (number('angle') * Math.PI) / 180];
    const step = number('length') / segments;
    return {
      points: upTo(segments + 1).map((i) => ({
        x: i * step * Math.cos(angle),
        y: i * step * Math.sin(angle),
        pinned: i === 0 ? pin !== 'none' : i === segments && pin === 'ends',
      })),
      links: upTo(segments).map((a) => ({ a, b: a + 1 })),
    };
  },
);

/** Row by row, centred from side to side. */
function grid(
  number: (name: string) => number,
  top: number,
  isPinned: (column: number, row: number) => boolean,
  braced: boolean,
): Layout {
  const [columns, rows] = [number('columns'), number('rows')];
  const cells = upTo(columns * rows).map((i) => [i % columns, Math.floor(i / columns)]);
  return {
    points: cells.map(([column, row]) => ({
      x: (column / (columns - 1) - 0.5) * number('width'),
      y: (row / (rows - 1) + top) * number('height'),
      pinned: isPinned(column, row),
    })),
    links: cells.flatMap(([column, row], a) => {
      const [right, below] = [column < columns - 1, row < rows - 1];
      const diagonals = [
        { a, b: a + columns + 1, inner: true },
        { a: a + 1, b: a + columns, inner: true },
      ];
      return [
        right ? [{ a, b: a + 1, inner: braced && row > 0 && below }] : [],
        below ? [{ a, b: a + columns, inner: braced && column > 0 && right }] : [],
        braced && right && below ? diagonals : [],
      ].flat();
    }),
  };
}

export const cloth = structure(
  'cloth',
  'A net of squares, with the middle of its top edge at the emitter.',
  {
    width: size(300, 'Its width.', 'x'),
    height: size(200, 'Its height.', 'y'),
    columns: count(25, 2, 256, 'Particles from side to side.'),
    rows: count(17, 2, 256, 'Particles from top to bottom.'),
    pin: {
      kind: 'keyword',
      options: ['top', 'corners', 'left', 'edges', 'none'],
      default: 'top',
      help: 'Where it is held. `corners` are the top two.',
    },
    pinEvery: count(1, 1, 256, 'Along a pinned edge, holds one particle in this many, and the last.'),
  },
  (number, pin) => {
    const [right, bottom] = [number('columns') - 1, number('rows') - 1];
    const holds = (i: number, last: number): boolean =>
      i === last || i % (pin === 'corners' ? last : number('pinEvery')) === 0;
    const isPinned = (column: number, row: number): boolean =>
      ((pin === 'edges' ? row % bottom === 0 : row === 0 && (pin === 'top' || pin === 'corners')) &&
        holds(column, right)) ||
      ((pin === 'edges' ? column % right === 0 : column === 0 && pin === 'left') && holds(row, bottom));
    return grid(number, 0, isPinned, false);
  },
);

export const box = structure(
  'box',
  'A block of jelly, centred on the emitter.',
  {
    width: size(90, 'Its width.', 'x'),
    height: size(90, 'Its height.', 'y'),
    columns: count(4, 2, 256, 'Particles from side to side.'),
    rows: count(4, 2, 256, 'Particles from top to bottom.'),
    stiffness: springy(2500),
  },
  (number) => grid(number, -0.5, () => false, true),
);

/** How much stiffer a blob's skin is than its inside. */
const SKIN = 30;

export const blob = structure(
  'blob',
  'A soft ball, centred on the emitter.',
  {
    radius: size(50, 'Its radius.'),
    segments: count(20, 3, 256, 'The joints round its rim.'),
    stiffness: springy(250),
  },
  (number) => {
    const [n, radius] = [number('segments'), number('radius')];
    // Chords of several lengths leave no way to fold it that they would all allow.
    const strides = new Set(
      [1, 2, n / 5, n / 3, n / 2].map(Math.floor).filter((stride) => stride >= 1 && stride <= n / 2),
    );
    return {
      points: upTo(n).map((i) => ({
        x: radius * Math.cos((2 * Math.PI * i) / n),
        y: radius * Math.sin((2 * Math.PI * i) / n),
      })),
      links: [...strides].flatMap((stride) =>
        upTo(stride * 2 === n ? stride : n).map((a) => ({
          a,
          b: (a + stride) % n,
          inner: stride > 1,
          firmness: stride > 2 ? 1 : SKIN,
        })),
      ),
    };
  },
);
