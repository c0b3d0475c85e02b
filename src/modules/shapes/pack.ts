import type { Pack } from '../base/module.ts';
import { areaOfFigure } from './areas.ts';
import { MEASURED, PLOTTED } from './figures.ts';
import { grid } from './grid.ts';
import { pictures } from './pictures.ts';
import { solids } from './solids.ts';
import { union } from './union.ts';

export default {
  modules: [...[...MEASURED, ...PLOTTED, union].map(areaOfFigure), grid, ...solids, ...pictures],
} satisfies Pack;
