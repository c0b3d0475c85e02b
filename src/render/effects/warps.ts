import type { Color } from '../../kernel/color.ts';
import { crystallize } from './crystallize.ts';
import { glitch } from './glitch.ts';
import { mercury } from './mercury.ts';
import { pixelSort } from './pixel-sort.ts';
import { prism } from './prism.ts';
import { slitScan } from './slit-scan.ts';
import type { WarpInput } from './warp-input.ts';

export type { WarpInput };

/** Each gives a fragment's premultiplied colour, which at progress 0 is the picture's. */
export const WARPS: Record<string, (input: WarpInput) => Color> = {
  glitch,
  'pixel-sort': pixelSort,
  prism,
  crystallize,
  'slit-scan': slitScan,
  mercury,
};
