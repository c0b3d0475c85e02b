import type { Pack } from '../module.ts';
import { bouncing, boundaryFamily, killing, wrapping } from './boundary.ts';

export default { families: [boundaryFamily], modules: [bouncing, wrapping, killing] } satisfies Pack;
