import type { Pack } from '../module.ts';
import { flockFamily, flocking } from './flock.ts';

export default { families: [flockFamily], modules: [flocking] } satisfies Pack;
