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
    options: SHAPES,
    default: 'soft',
    help: 'A soft disc, a hard one, a square, or a spark that streaks along its velocity.',
  },
  texture: {
    kind: 'texture',
    options: SHAPES,
    help: "An image's URL, or a choice of images and shapes, in place of `shape`.",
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
  appearance(p, { opacity, scale }) {
    p.opacity = p.opacity.mul(opacity);
    p.size = p.size.mul(scale);
  },
});
