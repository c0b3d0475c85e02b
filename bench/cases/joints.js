// Step a hanging cloth, and one with ten times the joints.
import { Simulation } from '../../src/engine.ts';
import { interleave, stepTime } from '../page/interleave.js';

function cloth(side) {
  const sim = new Simulation({ seed: 1 });
  sim.add('particle-joints', { type: 'cloth', columns: side, rows: side }, sim.add('particle-emitter'));
  sim.add('force-field', { type: 'gravity' });
  return { step: () => sim.step(1 / 60), destroy: () => sim.destroy() };
}

export default async function joints() {
  const measured = await interleave({
    '4,900 joints': stepTime(() => cloth(50)),
    '49,612 joints': stepTime(() => cloth(158)),
  });
  const growth = measured['49,612 joints'].median / measured['4,900 joints'].median;
  return { measured, results: [{ name: 'Ten times the joints: time', value: growth, unit: '×', atMost: 13 }] };
}
