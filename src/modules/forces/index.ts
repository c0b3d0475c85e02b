import { directional, gravity, wind } from './directional.ts';
import { drag } from './drag.ts';
import { expression } from './expression.ts';
import { inertia } from './inertia.ts';
import { curlNoise } from './noise.ts';
import { point } from './point.ts';
import { spring } from './spring.ts';
import { vortex } from './vortex.ts';

export const forces = [directional, gravity, wind, point, vortex, drag, inertia, curlNoise, spring, expression];
