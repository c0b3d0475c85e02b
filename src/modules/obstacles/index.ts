import type { Pack } from '../base/module.ts';
import { element } from './element.ts';
import { obstacleFamily } from './family.ts';
import { line, path, polygon } from './outlines.ts';
import { circle, rectangle } from './solids.ts';

export default {
  families: [obstacleFamily],
  modules: [element, circle, rectangle, line, polygon, path],
} satisfies Pack;
