import type { Pack } from '../base/module.ts';
import { pointerFamily } from './family.ts';
import { grab } from './grab.ts';
import { attract, bubble, emit, remove, repel, slow, swirl } from './modes.ts';

export default {
  families: [pointerFamily],
  modules: [attract, repel, swirl, grab, bubble, slow, emit, remove],
} satisfies Pack;
