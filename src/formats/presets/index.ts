import { balls } from './balls.ts';
import { bubbles } from './bubbles.ts';
import { cells } from './cells.ts';
import { cloth } from './cloth.ts';
import { confetti } from './confetti.ts';
import { constellation } from './constellation.ts';
import { fire } from './fire.ts';
import { fireflies } from './fireflies.ts';
import { fireworks } from './fireworks.ts';
import { flock } from './flock.ts';
import { fountain } from './fountain.ts';
import { galaxy } from './galaxy.ts';
import { leaves } from './leaves.ts';
import { grow, trail, wave } from './missiles.ts';
import { aura, satellite, slash, vortex } from './orbits.ts';
import { pulse } from './pulse.ts';
import { rain } from './rain.ts';
import { slime } from './slime.ts';
import { smoke } from './smoke.ts';
import { snow } from './snow.ts';
import { sparks } from './sparks.ts';
import { breath, explosion, ray, sonar } from './sprays.ts';
import { stars } from './stars.ts';
import { water } from './water.ts';

/** Presets of one emitter that play at a source. Each loops in markup, and plays once when it is fired. */
export const MOTIONS = { explosion, breath, ray, sonar, trail, wave, grow, vortex, aura, satellite, slash };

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
  bubbles,
  fireflies,
  fireworks,
  galaxy,
  leaves,
  ...MOTIONS,
};
