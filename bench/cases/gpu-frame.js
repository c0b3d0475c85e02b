// The main thread's share of a frame on the GPU runtime, at 1,000,000 particles and at 10,000.
import { element, pausedSystem } from '../page/elements.js';
import { interleave } from '../page/interleave.js';
import { DT, FORCES, MAX_SPEED } from '../page/scene.js';

const MAX_MICROTASKS = 1000;

async function gpuSystem(count) {
  const system = await pausedSystem(
    // Small, so that a software rasteriser has few pixels to fill.
    { runtime: 'gpu', capacity: count, style: 'width: 64px; height: 64px' },
    element('particle-emitter', {
      burst: count,
      lifetime: 'infinite',
      shape: 'rectangle',
      width: '100%',
      height: '100%',
      speed: `0..${MAX_SPEED}`,
      size: 1,
    }),
    ...FORCES.map((values) => element('force-field', values)),
  );
  if (system.activeRuntime !== 'gpu' || system.count !== count) {
    throw new Error(
      `The system has ${system.count} particles on the ${system.activeRuntime}, not ${count} on the gpu.`,
    );
  }
  return system;
}

/** `step()` steps, draws and submits in one microtask, and then waits for the GPU. The wait is not timed. */
async function mainThreadTime(system) {
  const { simulation } = system;
  const before = simulation.time;
  const start = performance.now();
  const finished = system.step(DT);
  for (let turn = 0; simulation.time === before; turn++) {
    if (turn === MAX_MICROTASKS) throw new Error('step() did not step in the task that called it.');
    await undefined;
  }
  const time = performance.now() - start;
  await finished;
  return time;
}

export default async function gpuFrame() {
  // Gets the JavaScript optimised, as in a page that has been running.
  const tiny = await gpuSystem(100);
  for (let frame = 0; frame < 200; frame++) await mainThreadTime(tiny);
  tiny.remove();
  const [few, many] = [await gpuSystem(1e4), await gpuSystem(1e6)];
  // A software GPU shares the processor, and a big frame empties its caches. Every sample follows one, so both pay.
  const afterBigFrame = (system) => async () => {
    await many.step(DT);
    return mainThreadTime(system);
  };
  const measured = await interleave(
    { 'main thread, 10,000': afterBigFrame(few), 'main thread, 1,000,000': afterBigFrame(many) },
    { warmUp: 0, rounds: 7 },
  );
  const value = measured['main thread, 1,000,000'].median / measured['main thread, 10,000'].median;
  return {
    measured,
    results: [{ name: 'Main thread at 1,000,000: time against 10,000', value, unit: '×', atMost: 1.5 }],
  };
}
