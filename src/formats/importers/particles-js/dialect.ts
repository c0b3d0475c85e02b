import { mean, type Span } from '../numbers.ts';
import { entry } from '../read.ts';
import { formula, scaledSpan } from '../tsparticles/amounts.ts';
import { SPEED_UNIT } from '../tsparticles/dialect.ts';
import type { Options } from '../tsparticles/options.ts';
import type { Dialect, Launch } from '../tsparticles/scene.ts';

/** These are not of one length, and bottom-left is steeper than the other diagonals. */
const DIRECTIONS: Readonly<Record<string, readonly [number, number]>> = {
  none: [0, 0],
  top: [0, -1],
  topright: [0.5, -0.5],
  right: [1, 0],
  bottomright: [0.5, 0.5],
  bottom: [0, 1],
  bottomleft: [-0.5, 1],
  left: [-1, 0],
  topleft: [-0.5, -0.5],
};

/** A direction, plus up to a half on each axis; or, if straight, the direction or a random share of it on each. */
function launch(move: Options): Launch {
  const unit = move.at('speed').number(2, -10_000, 10_000) * SPEED_UNIT;
  const direction = entry(DIRECTIONS, move.at('direction').word('none')) ?? DIRECTIONS.none;
  const [straight, random] = ['straight', 'random'].map((key) => move.at(key).boolean());
  const spans = direction.map((base): Span => {
    if (!straight) return scaledSpan([base - 0.5, base + 0.5], unit);
    return scaledSpan([random ? 0 : 1, 1], base * unit);
  });
  const [vx, vy] = [formula(spans[0], 'across'), formula(spans[1], 'down')];
  return {
    values: { velocity: `= ${vx}, = ${vy}` },
    pace: Math.hypot(...spans.map((span) => mean([Math.abs(span[0]), Math.abs(span[1])]))),
    speed: `hypot(${vx}, ${vy})`,
    velocity: [vx, vy],
  };
}

/** The radius of a figure whose sides are 7.98 / n radii long, where a side joins corners that are `step` apart. */
const circumradius = (sides: number, step: number): number =>
  (7.98 * step) / sides / (2 * Math.sin((step * Math.PI) / sides));

export const particlesJs: Dialect = {
  classic: true,
  defaults: {
    particles: {
      number: { value: 400, density: { enable: true, value_area: 800 } },
      shape: { stroke: { color: '#ff0000' } },
      size: { value: 20, anim: { speed: 20, size_min: 0 } },
      opacity: { anim: { opacity_min: 0 } },
      line_linked: { enable: true },
      move: { enable: true },
    },
    interactivity: {
      events: { onhover: { enable: true, mode: 'grab' }, onclick: { enable: true, mode: 'push' } },
      modes: { bubble: { size: 80 } },
    },
  },
  launch,
  reach: (shape, sides) => ({ square: 1, triangle: 2 / Math.sqrt(3), polygon: circumradius(sides, 1) })[shape],
  star: (_, sides) => ({
    scale: circumradius(sides, 2),
    thickness: Math.max(0.1, Math.cos((2 * Math.PI) / sides) / Math.cos(Math.PI / sides)),
  }),
};
