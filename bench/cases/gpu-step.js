// Step 100,000 particles on WebGPU under gravity, an attractor and drag, and wait for the queue.
import { interleave, stepTime } from '../page/interleave.js';
import { checkPartyMoves, party } from '../page/party.js';
import { simulation } from '../page/simulation.js';

const COUNT = 100_000;
const STEPS = { untimed: 2, timed: 10 };

export default async function gpuStep() {
  await checkPartyMoves(COUNT, 'webgpu');
  const device = await (await navigator.gpu.requestAdapter()).requestDevice();
  // Work that fails validation is skipped, and would look fast.
  device.pushErrorScope('validation');
  const measured = await interleave(
    {
      'particle-elements': stepTime(() => simulation(COUNT, device), STEPS),
      'Party on WebGPU': stepTime(() => party(COUNT, 'webgpu'), STEPS),
    },
    { warmUp: 1, rounds: 7 },
  );
  const error = await device.popErrorScope();
  if (error) throw new Error(error.message);
  const value = measured['Party on WebGPU'].median / measured['particle-elements'].median;
  return { measured, results: [{ name: 'Step 100,000: speed against Party on WebGPU', value, unit: '×', atLeast: 2 }] };
}
