import { refuse } from '../../values/value-error.ts';
import { sceneLayer } from './common.ts';
import { MODES, MOST_FRAMES, numbersOf, parseAnimations } from './sprite-animations.ts';

const isLength = (number: number): boolean => number >= 0 && number < Infinity;

export function parseRect(text: string): number[] {
  const numbers = numbersOf(text);
  return numbers.length === 4 && numbers.every(isLength) && numbers[2] && numbers[3]
    ? numbers
    : refuse(text, 'is not a rectangle', 'left, top, width and height, such as 32 0 16 16');
}

/** Gives top, right, bottom and left. */
export function parseSlice(text: string): number[] {
  const numbers = numbersOf(text);
  if (numbers.length > 4 || !numbers.every(isLength))
    refuse(text, 'is not a border', 'one to four widths from the top, clockwise, such as 8 or 4 12');
  const [top, right = top, bottom = top, left = right] = numbers;
  return [top, right, bottom, left];
}

const count = (help: string) =>
  ({
    kind: 'number',
    default: 1,
    integer: true,
    single: true,
    min: 1,
    max: MOST_FRAMES,
    range: [1, 16],
    help,
  }) as const;
const shift = (unit: 'px' | 'px/s', axis: 'x' | 'y', help: string) =>
  ({ kind: 'number', unit, axis, default: 0, single: true, min: -1e9, max: 1e9, range: [-200, 200], help }) as const;

export default sceneLayer('sprite-layer', 'Shows an image, or plays its frames.', {
  src: {
    kind: 'text',
    help: 'An image, a name from `<particle-assets>`, a glyph, or a numbered series such as `walk{1..8}.png`.',
  },
  alt: { kind: 'text', help: 'What it shows, for a screen reader. Without it, it is decoration.' },
  rect: { kind: 'text', check: parseRect, help: 'The part of the image to use: left, top, width and height.' },
  columns: count('Cuts the image into this many frames across.'),
  rows: count('Cuts the image into this many frames down.'),
  spacing: {
    kind: 'number',
    unit: 'px',
    default: 0,
    single: true,
    min: 0,
    max: 4096,
    range: [0, 8],
    help: "The image's px between its columns, and between its rows.",
  },
  frame: {
    kind: 'number',
    integer: true,
    single: true,
    min: 0,
    max: MOST_FRAMES - 1,
    range: [0, 15],
    help: 'Holds this frame of the animation, counted from 0.',
  },
  animations: {
    kind: 'text',
    check: parseAnimations,
    help: 'Named lists of frames, such as `idle: 0; walk: 1..4 10fps; hit: 5 80ms, 6 200ms once`.',
  },
  animation: {
    kind: 'text',
    help: "The one to play: a name from `animations`, or from a sprite sheet. Without it, all of `src`'s frames.",
  },
  fps: {
    kind: 'number',
    unit: '1/s',
    single: true,
    min: 0.001,
    max: 1000,
    range: [1, 60],
    help: "Frames a second, where the animation gives no time. Without it, the sheet's durations, or else 12.",
  },
  mode: {
    kind: 'keyword',
    options: MODES,
    default: 'loop',
    help: 'What follows the last frame, where the animation does not say.',
  },
  sound: { kind: 'text', help: 'The URL of a sound to play when an animation starts.' },
  slice: {
    kind: 'text',
    check: parseSlice,
    help: 'Nine-slice: the widths of the borders that keep their size, from the top, clockwise, as in CSS.',
  },
  tile: { kind: 'boolean', help: 'Repeats the frame over its box.' },
  tileX: shift('px', 'x', 'Shifts the tiles to the right.'),
  tileY: shift('px', 'y', 'Shifts the tiles down.'),
  tileSpeedX: shift('px/s', 'x', 'Scrolls the tiles to the right.'),
  tileSpeedY: shift('px/s', 'y', 'Scrolls the tiles down.'),
  tileScale: {
    kind: 'number',
    default: 1,
    single: true,
    min: 0.01,
    max: 1000,
    range: [0.25, 8],
    help: "Multiplies the size of the tiles, or of a nine-slice's borders.",
  },
  pixelated: { kind: 'boolean', help: 'Scales without smoothing, as `image-rendering: pixelated` in CSS also does.' },
});
