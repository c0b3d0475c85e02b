import type { Color } from '../../kernel/color.ts';
import { UNIFORM } from '../../kernel/graph.ts';
import type { ParameterTable } from '../../values/parameter.ts';
import { membersOf, type Family } from '../module.ts';
import { SHAPES } from './looks.ts';

export const BLENDS = ['normal', 'add', 'multiply', 'screen'] as const;
export type Blend = (typeof BLENDS)[number];

/** Whether a blend can only brighten. */
export const isLuminous = (blend: unknown): boolean => blend === 'add' || blend === 'screen';

const params = {
  shape: {
    kind: 'keyword',
    options: [...SHAPES, 'liquid'],
    default: 'soft',
    help: 'A soft disc, a hard one, a square, a spark that streaks along its velocity, a ring, or drops of liquid that merge.',
  },
  texture: {
    kind: 'texture',
    options: SHAPES,
    help: "An image's URL, or a choice of images and shapes, in place of `shape`.",
  },
  color: { kind: 'color', help: "In place of the particles' own colours. They keep their alpha." },
  colorBy: {
    kind: 'keyword',
    options: ['life', 'speed', 'heading'],
    default: 'life',
    help: 'What a curve in `color` runs over: life, speed up to `top-speed`, or a clockwise turn of heading from the right.',
  },
  topSpeed: {
    kind: 'number',
    unit: 'px/s',
    default: 400,
    min: 0,
    range: [0, 2000],
    help: 'The speed at the end of the curve, with `color-by="speed"`.',
  },
  pinned: {
    kind: 'keyword',
    options: ['ring', 'same'],
    default: 'ring',
    help: 'Whether a pinned disc, soft or hard, is drawn as a ring or the same as the rest.',
  },
  blend: { kind: 'keyword', options: BLENDS, default: 'normal', help: 'How particles mix with what is beneath them.' },
  opacity: { kind: 'number', default: 1, min: 0, max: 1, help: "Multiplies each particle's opacity." },
  scale: {
    kind: 'number',
    default: 1,
    min: 0,
    range: [0, 8],
    help: "Multiplies each particle's drawn size: a large, faint layer makes a halo.",
  },
  streak: {
    kind: 'number',
    unit: 's',
    default: 0.04,
    min: 0,
    range: [0, 0.2],
    help: "A spark's tail is as long as it flies in this time.",
  },
} as const satisfies ParameterTable;

export const layerFamily: Family<typeof params> = {
  element: 'particle-layer',
  role: 'layer',
  default: 'particles',
  params,
};

export const particleLayer = membersOf(layerFamily)({
  name: 'particles',
  help: 'Draws the particles.',
  appearance(p, { shape, color, colorBy, topSpeed, opacity, scale }, { at }) {
    if (color) {
      const heading = p.velocity.angle().div(360).fract();
      const place = { speed: p.velocity.length().div(topSpeed.max(1e-9)), heading }[colorBy];
      const [r, g, b, a] = place ? (at('color', place) as unknown as Color) : color;
      p.color = [r, g, b, a.mul(p.color[3])];
    }
    // A liquid takes a single opacity as a whole, once its drops have merged.
    if (shape !== 'liquid' || opacity.level > UNIFORM) p.opacity = p.opacity.mul(opacity);
    p.size = p.size.mul(scale);
  },
});
