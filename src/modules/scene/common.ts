import type { ParameterTable } from '../../values/parameter.ts';
import { refuse } from '../../values/value-error.ts';
import type { Family, Pack } from '../base/module.ts';
import { BLENDS } from '../layers/particle-layer.ts';

const length = (axis: 'x' | 'y', help: string) =>
  ({ kind: 'number', unit: 'px', axis, single: true, min: -1e9, max: 1e9, range: [0, 800], help }) as const;
const factor = (help: string) =>
  ({ kind: 'number', default: 1, single: true, min: -1e6, max: 1e6, range: [0, 4], help }) as const;
const angle = (most: number, help: string) =>
  ({
    kind: 'number',
    unit: 'deg',
    default: 0,
    single: true,
    min: -most,
    max: most,
    range: [-Math.min(most, 180), Math.min(most, 180)],
    help,
  }) as const;

/** What every scene layer has. */
export const common = {
  x: length('x', 'Where its anchor is, from the left of what it is in. With neither x nor y it is a CSS box.'),
  y: length('y', 'Where its anchor is, from the top of what it is in.'),
  width: { ...length('x', 'Its width, in place of its natural one.'), min: 0 },
  height: { ...length('y', 'Its height, in place of its natural one.'), min: 0 },
  anchor: {
    kind: 'vector',
    default: '0.5, 0.5',
    help: 'The point of it that stands at x and y, and that it turns about, as fractions of its size.',
  },
  scale: factor('Multiplies its size.'),
  scaleX: factor('Multiplies its width.'),
  scaleY: factor('Multiplies its height.'),
  rotation: angle(1e9, 'How it is turned, clockwise.'),
  skewX: angle(89, 'Leans it sideways, as in CSS.'),
  skewY: angle(89, 'Leans it up or down, as in CSS.'),
  flip: { kind: 'keyword', options: ['none', 'x', 'y', 'both'], default: 'none', help: 'Mirrors it.' },
  tint: { kind: 'color', single: true, help: 'Multiplies its colours.' },
  opacity: { kind: 'number', default: 1, min: 0, max: 1, single: true, help: 'From 0, unseen, to 1.' },
  blend: {
    kind: 'keyword',
    options: BLENDS,
    help: 'How it mixes with what is beneath. By default, as its group does.',
  },
  zIndex: {
    kind: 'number',
    default: 0,
    min: -1e5,
    max: 1e5,
    single: true,
    range: [-10, 10],
    help: 'Among its siblings, higher is drawn later. Equals keep the order of the document.',
  },
  parallax: {
    kind: 'number',
    single: true,
    min: -100,
    max: 100,
    range: [0, 2],
    help: 'For a layer directly in the system: how much the camera moves it, from 0, not at all, to 1, as the world.',
  },
  mask: {
    kind: 'text',
    help: 'The selector of another layer, or an image, which is stretched over it. It shows only where that is opaque.',
  },
  hitbox: {
    kind: 'text',
    check: parseHitbox,
    help: 'The part of it that the pointer, followers and obstacles meet: left, top, width and height in its own px.',
  },
  paused: { kind: 'boolean', help: 'Stops its time, and that of the layers and emitters inside it.' },
} as const satisfies ParameterTable;

export function parseHitbox(text: string): number[] {
  const numbers = text.split(/[\s,]+/).map((part) => Number(part.replace(/px$/i, '') || NaN));
  return numbers.length === 4 && numbers.every(Number.isFinite) && numbers[2] >= 0 && numbers[3] >= 0
    ? numbers
    : refuse(text, 'is not a box', 'left, top, width and height, such as 4 0 8 16');
}

/** For a layer whose x and y are its top left corner. */
export const fromCorner = { anchor: { ...common.anchor, default: '0, 0' } } as const satisfies ParameterTable;

/** The pack of a scene layer that has a single module. */
export function sceneLayer(element: string, help: string, params: ParameterTable = {}): Pack {
  const family: Family = { element, role: 'layer', scene: true, default: 'layer', params: { ...common, ...params } };
  return { families: [family], modules: [{ element, name: 'layer', help }] };
}
