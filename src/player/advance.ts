import type { View } from '../view/view.ts';
import type { Simulation } from '../simulation/simulation.ts';
import { leavesOf } from '../values/inspect.ts';

const FRAME = 1 / 60;
/** The most seconds of a long advance that trails are shown. */
const MAX_REPLAY = 3;

/** Advances by any time, and draws. Trails are shown the frames at the end of it, as if they had been played. */
export function advance(simulation: Simulation, view: View, seconds: number): void {
  view.pass(0);
  const frames = Math.floor(Math.min(seconds, view.layers.memory, MAX_REPLAY) / FRAME - 1e-6);
  let elapsed = frames > 0 ? seconds - frames * FRAME : seconds;
  simulation.step(elapsed);
  for (let i = 0; i < frames; i++) {
    simulation.sync();
    view.pass(elapsed);
    simulation.step((elapsed = FRAME));
  }
  simulation.sync();
  view.draw(elapsed);
}

const GPU_BATCH_STEPS = 60;

/**
 * Takes all but the end of a long advance, and gives the seconds that are left. The host's bound on a GPU's particles
 * tightens only when it reads the counters, and a batch of work that is too long is taken for a hang.
 */
export async function advanceInBatches(simulation: Simulation, view: View, seconds: number): Promise<number> {
  const batch = GPU_BATCH_STEPS * simulation.stepSeconds;
  const end = Math.max(batch, Math.min(view.layers.memory, MAX_REPLAY));
  for (; seconds > end + batch && !simulation.destroyed; seconds -= batch) {
    simulation.step(batch);
    await simulation.settle();
  }
  return seconds;
}

const MAX_STILL = 20;

/** Seconds after which streams are steady and bursts are over: the longest lifetime, within limits. */
export function timeToSettle({ parts }: Simulation): number {
  const lifetimes = parts.flatMap((part) => leavesOf(part.value<'number'>('lifetime')).map(({ amount }) => amount));
  return Math.min(MAX_STILL, Math.max(1, ...lifetimes.filter(Number.isFinite)) + FRAME);
}
