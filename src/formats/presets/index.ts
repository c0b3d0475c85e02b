import { balls } from './balls.ts';
import { cells } from './cells.ts';
import { cloth } from './cloth.ts';
import { confetti } from './confetti.ts';
import { constellation } from './constellation.ts';
import { fire } from './fire.ts';
import { flock } from './flock.ts';
import { fountain } from './fountain.ts';
import { pulse } from './pulse.ts';
import { rain } from './rain.ts';
import { slime } from './slime.ts';
import { smoke } from './smoke.ts';
import { snow } from './snow.ts';
import { sparks } from './sparks.ts';
import { stars } from './stars.ts';
import { water } from './water.ts';

/** Each preset is plain markup, which a user can copy and change. */
export const PRESETS: Readonly<Record<string, string>> = {
  fire,
  smoke,
  snow,
  rain,
  confetti,
  fountain,
  cloth,
  stars,
  sparks,
  water,
  pulse,
  balls,
  flock,
  cells,
  constellation,
  slime,
};
