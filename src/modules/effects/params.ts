import type { NumberParameter, Unit } from '../../values/parameter.ts';

type Given = NumberParameter & { default: number | string };

export const seconds = (fallback: number, help: string): Given => ({
  kind: 'number',
  unit: 's',
  default: fallback,
  min: 0,
  max: 60,
  single: true,
  range: [0, 5],
  help,
});

export const duration = (fallback: number): Given => ({ ...seconds(fallback, 'How long it takes.'), min: 0.01 });

export const share = (fallback: number, help: string): Given => ({
  kind: 'number',
  default: fallback,
  min: 0,
  max: 1,
  single: true,
  help,
});

/** A number that may differ between fragments. */
export const measure = (fallback: number | string, unit: Unit, most: number, help: string): Given => ({
  kind: 'number',
  unit,
  default: fallback,
  range: [0, most],
  help,
});

export const gravity = (fallback: number): Given => measure(fallback, 'px/s²', 2000, 'The acceleration downwards.');

export const drag = (fallback: number): Given => ({
  ...measure(fallback, '1/s', 10, 'How fast a fragment loses its speed.'),
  min: 0,
});

export const fadeDuration = seconds(0.3, 'A fragment fades out over this time, at its end.');

const divisions = (fallback: number, help: string): Given => ({
  kind: 'number',
  default: fallback,
  min: 1,
  max: 500,
  integer: true,
  single: true,
  range: [1, 40],
  help,
});

export const grid = (count: number): { columns: Given; rows: Given } => ({
  columns: divisions(count, 'Fragments across the picture.'),
  rows: divisions(count, 'Fragments down the picture.'),
});

export const jitter = (fallback: number): Given => share(fallback, 'From 0, rectangles, to 1, irregular shards.');

export const size: Given = { ...measure(2, 'px', 20, 'The side of a grain.'), min: 0.5, single: true };

export const tint = {
  color: { kind: 'color', default: 'white', help: "Multiplies a fragment's colours. A curve runs over its flight." },
  opacity: { kind: 'number', default: 1, min: 0, max: 1, help: "A fragment's opacity. A curve runs over its flight." },
} as const;
