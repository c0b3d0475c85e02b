import { FRAMES_WORD, LOOK_WORDS, packLook } from '../../src/modules/layers/looks.ts';

/** Gives the default look frames of these milliseconds, as an atlas would. Frame n is drawn 1/(n + 1) as wide as its particle. */
export function giveFrames(sim, durations) {
  const { resources } = sim.sync();
  const { lookTable, looks } = resources;
  lookTable.reserve((looks.length + durations.length) * LOOK_WORDS);
  lookTable.i32[FRAMES_WORD] = (looks.length << 16) | durations.length;
  let end = 0;
  durations.forEach((duration, n) => {
    resources.setLook(looks.length + n, packLook('soft', n + 1));
    lookTable.i32[(looks.length + n) * LOOK_WORDS + FRAMES_WORD] = -(end += duration);
  });
}
