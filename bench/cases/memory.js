// The fire preset's state, and its growth over 10,000 steps.
import { pausedSystem } from '../page/elements.js';
import { DT } from '../page/scene.js';

const STEPS = 10_000;
// The heap's size wanders as code is compiled. The smallest object, leaked at every step, would add three times this.
const HEAP_NOISE = 4 * STEPS;

async function runAndWeigh(simulation) {
  for (let step = 0; step < STEPS; step++) simulation.step(DT);
  for (let pass = 0; pass < 3; pass++) await globalThis.gc({ type: 'major', execution: 'async' });
  return { storage: simulation.allocatedBytes, heap: performance.memory.usedJSHeapSize };
}

export default async function memory() {
  const { simulation } = await pausedSystem({ preset: 'fire' });
  // The engine is still optimising code after 20,000 steps, and that code is in the heap.
  for (let round = 0; round < 2; round++) await runAndWeigh(simulation);
  const before = await runAndWeigh(simulation);
  const after = await runAndWeigh(simulation);
  if (!(simulation.count > 0)) throw new Error('The fire preset has no particles.');
  return {
    results: [
      { name: 'State of a fire particle', value: simulation.bytesPerParticle, unit: ' B', atMost: 96 },
      { name: 'Growth of storage over 10,000 steps', value: after.storage - before.storage, unit: ' B', atMost: 0 },
      {
        name: 'Growth of the JS heap over 10,000 steps',
        value: after.heap - before.heap,
        unit: ' B',
        atMost: HEAP_NOISE,
      },
    ],
  };
}
