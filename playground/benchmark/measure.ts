import type { ParticleLayer, ParticleSystem } from 'particle-elements';

const DT = 1 / 60;
/** Milliseconds for each measurement. */
const BUDGET = 800;
/** After frames of this many milliseconds, ten times the particles could stall the tab. */
export const SLOW_FRAME = 70;
const MAX_FRAMES = 60;
/** Steps are batched until a batch takes this many milliseconds, which outlasts a coarse timer but blocks no input. */
const BATCH = 20;
const MAX_BATCH_STEPS = 64;

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

/** Resolves once the current task and its microtasks are over. A timeout would add its minimum delay. */
const nextTask = (): Promise<void> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });

/** Milliseconds from one frame to the next, and the main thread's share of them. */
export async function timeFrames(
  system: ParticleSystem,
  signal: AbortSignal,
): Promise<{ frame: number; mainThread: number }> {
  // A snapshot draws and waits for the GPU, which the CPU runtime's `step()` doesn't. The first includes compiling.
  await system.snapshot();
  const asked = performance.now();
  await system.snapshot();
  const drawing = performance.now() - asked;
  // Slow frames would pile up in the GPU's queue, and then block the main thread. They are spaced out.
  const isPaced = drawing > SLOW_FRAME && system.activeRuntime === 'cpu';
  let [frames, busy] = [0, 0];
  const start = performance.now();
  while (frames < MAX_FRAMES && performance.now() - start < BUDGET) {
    await nextFrame();
    // Leaves the browser's own painting out of the time.
    await nextTask();
    signal.throwIfAborted();
    const called = performance.now();
    const [submitted] = await Promise.all([nextTask().then(() => performance.now()), system.step(DT)]);
    busy += submitted - called;
    frames++;
    if (isPaced) await new Promise((resolve) => setTimeout(resolve, drawing));
  }
  const frame = (performance.now() - start) / frames;
  await system.snapshot();
  return { frame, mainThread: busy / frames };
}

/** Milliseconds for a step, with the layer off. */
export async function timeStep(system: ParticleSystem, signal: AbortSignal): Promise<number> {
  const layer = system.querySelector<ParticleLayer>('particle-layer')!;
  layer.disabled = true;
  await system.step(DT);
  let [steps, total, batch] = [0, 0, 2];
  for (const start = performance.now(); performance.now() - start < BUDGET;) {
    await nextFrame();
    signal.throwIfAborted();
    const called = performance.now();
    await system.step(batch * DT);
    const time = performance.now() - called;
    total += time;
    steps += batch;
    if (time < BATCH && batch < MAX_BATCH_STEPS) batch *= 2;
  }
  layer.disabled = false;
  return total / steps;
}
