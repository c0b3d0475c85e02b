import type { Pack } from '../base/module.ts';
import { bouncing, boundaryFamily, killing, wrapping } from './boundary.ts';

export default { families: [boundaryFamily], modules: [bouncing, wrapping, killing] } satisfies Pack;
