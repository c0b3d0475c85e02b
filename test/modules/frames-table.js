import { FRAMES_WORD, LOOK_WORDS, packLook } from '../../src/program/looks.ts';

/** Gives the default look frames of these milliseconds, as an atlas would. Frame n is drawn 1/(n + 1) as wide as its particle. */
export function giveFrames(sim, durations) {
  sim.sync();
  const { looks: lookTable } = sim.binding;
  const looks = lookTable.names;
  lookTable.reserve((looks.length + durations.length) * LOOK_WORDS);
  lookTable.i32[FRAMES_WORD] = (looks.length << 16) | durations.length;
  let end = 0;
  durations.forEach((duration, n) => {
    lookTable.i32.set(packLook('soft', n + 1), (looks.length + n) * LOOK_WORDS);
    lookTable.i32[(looks.length + n) * LOOK_WORDS + FRAMES_WORD] = -(end += duration);
  });
  lookTable.version++;
}
