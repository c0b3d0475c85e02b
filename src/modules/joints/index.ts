import type { Pack } from '../base/module.ts';
import { custom } from './custom.ts';
import { jointFamily } from './family.ts';
import { blob, box, cloth, rope } from './layouts.ts';

export default { families: [jointFamily], modules: [custom, rope, cloth, blob, box] } satisfies Pack;
