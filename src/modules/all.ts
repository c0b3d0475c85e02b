import collisions from './collisions/index.ts';
import constraints from './constraints/index.ts';
import { core } from './core.ts';
import flocks from './flocks/index.ts';
import mutual from './forces/mutual.ts';
import fluid from './fluids/fluid.ts';
import joints from './joints/index.ts';
import trails from './layers/trails.ts';
import links from './links/index.ts';
import obstacles from './obstacles/index.ts';
import oscillator from './oscillators/oscillator.ts';
import pointers from './pointers/index.ts';
import sensors from './sensors/index.ts';
import elementShape from './shapes/element.ts';
import group from './scene/group.ts';
import type { Pack } from './module.ts';

/** Every built-in pack, for where nothing loads lazily. */
export const allPacks: readonly Pack[] = [
  core,
  group,
  collisions,
  constraints,
  elementShape,
  flocks,
  mutual,
  fluid,
  links,
  joints,
  obstacles,
  oscillator,
  pointers,
  sensors,
  trails,
];
