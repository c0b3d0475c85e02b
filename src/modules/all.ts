import collisions from './collisions/index.ts';
import constraints from './constraints/index.ts';
import { core } from './core.ts';
import trails from './layers/trails.ts';
import obstacles from './obstacles/index.ts';
import pointers from './pointers/index.ts';
import elementShape from './shapes/element.ts';
import type { Pack } from './module.ts';

/** Every built-in pack, for where nothing loads lazily. */
export const allPacks: readonly Pack[] = [core, collisions, constraints, elementShape, obstacles, pointers, trails];
