import type { View } from '../../src/render/view.ts';
import type { Simulation } from '../../src/runtime/simulation.ts';
import { leavesOf } from '../../src/runtime/trace/value.ts';

const FRAME = 1 / 60;
/** The most frames of a long advance that trails are shown. */
const MAX_FRAMES = 180;

/** Advances by any time, and draws. Trails are shown the frames at the end of it, as if they had been played. */
export function advance(simulation: Simulation, view: View, seconds: number): void {
  view.pass(0);
  const frames = Math.min(MAX_FRAMES, Math.floor(Math.min(seconds, view.stage.memory) / FRAME - 1e-6));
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

const MAX_STILL = 20;

/** Seconds after which streams are steady and bursts are over: the longest lifetime, within limits. */
export function timeToSettle({ parts }: Simulation): number {
  const lifetimes = parts.flatMap((part) => leavesOf(part.value<'number'>('lifetime')).map(({ amount }) => amount));
  return Math.min(MAX_STILL, Math.max(1, ...lifetimes.filter(Number.isFinite)) + FRAME);
}
