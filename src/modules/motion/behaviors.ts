import type { Pack } from '../base/module.ts';
import { homing } from './homing.ts';
import { orbit } from './orbit.ts';
import { ripple } from './ripple.ts';
import { speedLimit } from './speed-limit.ts';

export default { modules: [homing, orbit, ripple, speedLimit] } satisfies Pack;
