import type { ParameterTable } from '../../values/parameter.ts';
import { refuse } from '../../values/value-error.ts';
import { membersOf, type Family, type Pack } from '../base/module.ts';
import { parseHitbox } from './common.ts';

const MAX_RESOLUTION = 16384;

export function parseResolution(text: string): number[] {
  const sides = text.split(/[\s,x×]+/i).map(Number);
  return sides.length === 2 && sides.every((side) => side >= 1 && side <= MAX_RESOLUTION)
    ? sides
    : refuse(text, 'is not a size', `a width and a height from 1 to ${MAX_RESOLUTION}, such as 320 x 180`);
}

/** Undefined for a selector, which can't start as a number does. */
export const parseBounds = (text: string): number[] | undefined =>
  /^[-+]?\.?\d/.test(text) ? parseHitbox(text) : undefined;

const params = {
  follow: { kind: 'text', help: 'The selector of a scene layer to keep in the centre.' },
  smoothing: {
    kind: 'number',
    unit: 's',
    default: 0,
    min: 0,
    max: 60,
    single: true,
    range: [0, 2],
    help: 'The time in which it makes up 63% of the way to what it follows.',
  },
  bounds: {
    kind: 'text',
    check: parseBounds,
    help: 'What the view stays within: left, top, width and height in the world, or the selector of a scene layer.',
  },
  rotation: {
    kind: 'number',
    unit: 'deg',
    default: 0,
    min: -1e9,
    max: 1e9,
    single: true,
    range: [-180, 180],
    help: 'Turns the camera clockwise, and so the world the other way.',
  },
  resolution: {
    kind: 'text',
    check: parseResolution,
    help: "A fixed size for the system's box, such as `320 x 180`, which is scaled to fit the element.",
  },
  fit: {
    kind: 'keyword',
    options: ['contain', 'cover', 'integer'],
    default: 'contain',
    help: 'How a `resolution` is scaled: to show all of it, to fill the element, or by whole device pixels.',
  },
  align: {
    kind: 'keyword',
    options: ['center', 'left', 'right', 'top', 'bottom', 'top-left', 'top-right', 'bottom-left', 'bottom-right'],
    default: 'center',
    help: 'Where a `resolution` lies in the element.',
  },
} as const satisfies ParameterTable;

const family: Family<typeof params> = { element: 'particle-camera', role: 'physics', default: 'camera', params };

export default {
  families: [family],
  modules: [membersOf(family)({ name: 'camera', help: 'Follows a layer, turns the view, and fixes its resolution.' })],
} satisfies Pack;
