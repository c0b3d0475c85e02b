// Add a force to a system that plays on the CPU.
import { addForces } from '../page/add-force.js';

export default async function addForce() {
  const { cost } = await addForces('cpu');
  const value = (100 * cost.median) / (1000 / 60);
  return {
    measured: { 'tracing and compiling': cost },
    results: [{ name: 'Adding a force: share of a 60 Hz frame', value, unit: '%', atMost: 25 }],
  };
}
