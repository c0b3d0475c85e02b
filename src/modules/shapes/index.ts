import { circle } from './circle.ts';
import { line } from './line.ts';
import { point } from './point.ts';
import { rectangle } from './rectangle.ts';
import { ring } from './ring.ts';

export const shapes = [point, line, rectangle, circle, ring];
