import type { ParameterTable } from '../../values/parameter.ts';
import { checkLimit } from '../../values/value-error.ts';
import { orientation } from './dimensions.ts';

const MAX_CHARACTERS = 1000;
/** The share of the system's box that text shrinks to fit. */
export const TEXT_ROOM = 0.9;

const anchor = { kind: 'number', default: 0.5, min: -100, max: 100, range: [0, 1] } as const;

export const fitting = {
  width: {
    kind: 'number',
    unit: 'px',
    axis: 'x',
    min: 0,
    range: [0, 800],
    help: 'Scales it, in proportion, to fit this width.',
  },
  height: {
    kind: 'number',
    unit: 'px',
    axis: 'y',
    min: 0,
    range: [0, 400],
    help: 'Scales it, in proportion, to fit this height.',
  },
  anchorX: { ...anchor, help: 'The point of it that is at `x`, and that it turns about: 0 is its left, 1 its right.' },
  anchorY: { ...anchor, help: 'The point of it that is at `y`: 0 is its top, 1 its bottom.' },
  orientation,
} as const satisfies ParameterTable;

export const lettering = {
  text: {
    kind: 'text',
    default: 'Text',
    check: (words) => checkLimit(words, words.length, MAX_CHARACTERS, 'characters'),
    help: 'The words. A line break starts another line.',
  },
  font: {
    kind: 'text',
    default: 'bold 160px sans-serif',
    help: 'A CSS font, or a family alone. A web font is waited for.',
  },
  align: { kind: 'keyword', options: ['left', 'center', 'right'], default: 'center', help: 'How lines line up.' },
  lineHeight: {
    kind: 'number',
    default: 1.1,
    min: 0,
    max: 10,
    single: true,
    help: "From line to line, as a share of the font's size.",
  },
  letterSpacing: {
    kind: 'number',
    default: 0,
    min: -1,
    max: 2,
    single: true,
    range: [0, 1],
    help: "Added between letters, as a share of the font's size.",
  },
} as const satisfies ParameterTable;

export const imaging = {
  src: { kind: 'text', help: "The image's URL." },
  threshold: {
    kind: 'number',
    default: 0.1,
    min: 0,
    max: 1,
    single: true,
    help: 'Pixels less opaque than this are skipped.',
  },
} as const satisfies ParameterTable;
