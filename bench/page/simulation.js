import { Simulation } from '../../src/engine.ts';
import { DT, FORCES, HEIGHT, MAX_SPEED, WIDTH } from './scene.js';

/** The scene in this project's engine, on the CPU or on a WebGPU device. */
export function simulation(count, device) {
  const world = new Simulation({ width: WIDTH, height: HEIGHT, seed: 1, capacity: count, device });
  world.add('particle-emitter', {
    burst: count,
    lifetime: 'infinite',
    shape: 'rectangle',
    width: '100%',
    height: '100%',
    speed: `0..${MAX_SPEED}`,
  });
  for (const values of FORCES) world.add('force-field', values);
  return {
    bytes: world.bytesPerParticle * count,
    step: () => world.step(DT),
    // Reading the counters submits the steps, and waits for them.
    finish: () => world.settle(),
    destroy() {
      if (world.count !== count) throw new Error(`The simulation stepped ${world.count} particles, not ${count}.`);
      world.destroy();
    },
  };
}
