import type { Pack } from '../base/module.ts';
import { channels } from './channels.ts';
import { face, stretch } from './face.ts';
import { flutter } from './flutter.ts';
import { path } from './path.ts';
import { vibrate } from './vibrate.ts';

export default { modules: [path, vibrate, face, stretch, flutter, channels] } satisfies Pack;
