import type { StageDriver } from './driver.ts';
import type { Records } from './runtime.ts';
import type { Drawing } from './trace/drawing.ts';
import * as U from './trace/uniforms.ts';

/** The most marks that a layer draws. */
const MAX_MARKS = 2 ** 21;

/** Runs a drawing, `lead` seconds back from the last step and `elapsed` seconds after the last frame. */
export function drawRecords(
  driver: StageDriver,
  drawing: Drawing,
  lead: number,
  elapsed: number,
  into?: (bytes: number) => GPUBuffer,
): Records {
  const { uniforms } = driver.resources;
  uniforms.f32[U.LEAD] = lead > 1e-7 ? lead : 0;
  uniforms.f32[U.FRAME] = elapsed;
  uniforms.version++;
  const { kernel, passes, common, mostMarks } = drawing;
  if (mostMarks) {
    const most = Math.min(MAX_MARKS, mostMarks(driver.slots));
    driver.set(U.MOST_MARKS, most);
    return driver.runtime.drawMarks(() => driver.runStage(drawing), most, into);
  }
  for (let i = 0; i < passes.length; i++) passes[i](driver);
  return driver.runtime.draw(kernel!, common ? 4 : 8, into);
}
