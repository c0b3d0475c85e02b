import type { NumberParameter } from '../../values/parameter.ts';

type Given = NumberParameter & { readonly default: number };

export const distance = (fallback: number, help: string, axis?: 'x' | 'y'): Given => ({
  kind: 'number',
  unit: 'px',
  axis,
  default: fallback,
  min: 0,
  max: 1e7,
  range: [0, 400],
  help,
});

export const count = (fallback: number, min: number, max: number, help: string): Given => ({
  kind: 'number',
  default: fallback,
  integer: true,
  min,
  max,
  range: [min, Math.min(max, 12)],
  help,
});

export const radius = distance(50, 'From the centre to the edge.');

export const extent = (width: number, height: number): { width: Given; height: Given } => ({
  width: distance(width, 'From side to side.', 'x'),
  height: distance(height, 'From top to bottom.', 'y'),
});

export const orientation: Given = {
  kind: 'number',
  unit: 'deg',
  default: 0,
  range: [-180, 180],
  help: 'How it is turned, clockwise.',
};
