import { confetti } from './confetti.ts';
import { fire } from './fire.ts';
import { fountain } from './fountain.ts';
import { rain } from './rain.ts';
import { smoke } from './smoke.ts';
import { snow } from './snow.ts';
import { sparks } from './sparks.ts';
import { stars } from './stars.ts';

/** Each preset is plain markup, which a user can copy and change. */
export const PRESETS: Readonly<Record<string, string>> = { fire, smoke, snow, rain, confetti, fountain, stars, sparks };
