import type { Pack } from '../base/module.ts';
import { flockFamily, flocking } from './flock.ts';

export default { families: [flockFamily], modules: [flocking] } satisfies Pack;
