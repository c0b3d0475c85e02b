import type { Table } from '../kernel/table.ts';
import type { Simulation } from './simulation.ts';
import { resolve } from './trace/resources.ts';
import * as U from './trace/uniforms.ts';

/** Sets the uniforms that belong to the system as a whole. */
export function publishGlobals(uniforms: Table, simulation: Simulation, seed: number): void {
  const { f32 } = uniforms;
  f32[U.TIME] = simulation.time;
  f32[U.STEP] = simulation.stepSeconds;
  uniforms.i32[U.ITERATIONS] = simulation.settings.quantity('iterations')!.amount;
  const perspective = simulation.settings.quantity('perspective');
  // From this far away, nothing is foreshortened.
  f32[U.PERSPECTIVE] = perspective
    ? Math.min(Math.max(resolve(perspective, undefined, simulation.box), 1), 1e15)
    : 1e15;
  f32[U.PITCH] = simulation.settings.quantity('pitch')?.amount ?? 0;
  f32[U.YAW] = simulation.settings.quantity('yaw')?.amount ?? 0;
  f32[U.WIDTH] = simulation.box.width;
  f32[U.HEIGHT] = simulation.box.height;
  f32[U.POINTER_X] = simulation.pointer.x;
  f32[U.POINTER_Y] = simulation.pointer.y;
  uniforms.i32[U.SEED] = seed ^ Math.trunc(seed / 2 ** 32);
  uniforms.version++;
}
