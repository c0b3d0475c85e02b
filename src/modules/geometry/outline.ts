import { parsePoints } from '../../values/outline.ts';
import type { ParameterTable } from '../../values/parameter.ts';
import { parseSvgPath } from '../../values/svg-path.ts';
import { placement } from '../base/placement.ts';

/** For a module whose points are measured from its x and y, which are then at the top left unless they are set. */
export const cornered = {
  x: { ...placement.x, default: 0, help: 'Shifts its points to the right.' },
  y: { ...placement.y, default: 0, help: 'Shifts its points down.' },
} as const satisfies ParameterTable;

export const pointsParameter = (fallback: string) =>
  ({
    kind: 'text',
    default: fallback,
    check: parsePoints,
    help: 'Its points, as `x,y x,y …` in px or %. A semicolon starts another chain.',
  }) as const;

export const pathParameter = (fallback: string) =>
  ({ kind: 'text', default: fallback, check: parseSvgPath, help: 'Its outline, as the `d` of an SVG path.' }) as const;
