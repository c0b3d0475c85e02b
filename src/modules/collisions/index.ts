import type { Pack } from '../base/module.ts';
import { bouncing } from './bounce.ts';
import { collisionFamily } from './family.ts';
import { absorbing, destroying } from './merging.ts';

export default { families: [collisionFamily], modules: [bouncing, absorbing, destroying] } satisfies Pack;
