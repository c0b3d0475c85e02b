// Add a force to a system that plays on WebGPU.
import { addForces } from '../page/add-force.js';

export default async function addForce() {
  const { cost, waits } = await addForces('gpu');
  return {
    measured: { 'tracing, on the main thread': cost },
    results: [{ name: 'Adding a force: fewest frames run by the old kernel', value: waits.min, unit: '', atLeast: 1 }],
  };
}
