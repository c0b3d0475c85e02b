import type { Color } from '../../kernel/color.ts';
import { UNIFORM } from '../../kernel/graph.ts';
import { vec3 } from '../../kernel/vec3.ts';
import { SHAPES } from '../../program/looks.ts';
import type { ParameterTable } from '../../values/parameter.ts';
import { membersOf, type Family } from '../base/module.ts';

export const BLENDS = ['normal', 'add', 'multiply', 'screen'] as const;
export type Blend = (typeof BLENDS)[number];

/** Whether a blend can only brighten. */
export const isLuminous = (blend: unknown): boolean => blend === 'add' || blend === 'screen';

const anchor = { kind: 'number', default: 0.5, min: -100, max: 100, range: [0, 1] } as const;

const params = {
  shape: {
    kind: 'keyword',
    options: [...SHAPES, 'liquid'],
    default: 'soft',
    help: 'What is drawn. A spark streaks along its velocity, and drops of liquid merge.',
  },
  texture: {
    kind: 'texture',
    options: SHAPES,
    help: "An image's URL, or a choice of images and shapes, in place of `shape`.",
  },
  sides: {
    kind: 'number',
    integer: true,
    min: 3,
    max: 256,
    single: true,
    range: [3, 12],
    help: "A polygon's sides, or a star's points.",
  },
  thickness: {
    kind: 'number',
    min: 0,
    max: 1,
    single: true,
    help: "A share of the size: a line's width, a ring's band or a star's core.",
  },
  mask: {
    kind: 'texture',
    options: SHAPES,
    single: true,
    help: 'A shape or an image whose alpha cuts each particle out.',
  },
  anchorX: {
    ...anchor,
    help: "The point that is at a particle's position, and that it turns about: 0 is its left, 1 its right.",
  },
  anchorY: { ...anchor, help: '0 is its top, 1 its bottom.' },
  roundPixels: { kind: 'boolean', help: 'Moves each particle to whole device pixels.' },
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
  zIndex: { kind: 'number', min: -1e5, max: 1e5, single: true, help: 'Its order among scene layers.' },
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
      const place = { speed: vec3(p.velocity, p.vz).length().div(topSpeed.max(1e-9)), heading }[colorBy];
      const [r, g, b, a] = place ? (at('color', place) as unknown as Color) : color;
      p.color = [r, g, b, a.mul(p.color[3])];
    }
    // A liquid takes a single opacity as a whole, once its drops have merged.
    if (shape !== 'liquid' || opacity.level > UNIFORM) p.opacity = p.opacity.mul(opacity);
    p.size = p.size.mul(scale);
  },
});
