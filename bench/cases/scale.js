// Step ten times as many particles. The fused loop shows what the machine's caches do to the same ratio.
import { fusedLoop } from '../page/fused-loop.js';
import { interleave, stepTime } from '../page/interleave.js';
import { simulation } from '../page/simulation.js';

export default async function scale() {
  const measured = await interleave({
    'particle-elements, 100,000': stepTime(() => simulation(1e5)),
    'particle-elements, 1,000,000': stepTime(() => simulation(1e6)),
    'fused JS loop, 100,000': stepTime(() => fusedLoop(1e5)),
    'fused JS loop, 1,000,000': stepTime(() => fusedLoop(1e6)),
  });
  const growth = (name) => measured[`${name}, 1,000,000`].median / measured[`${name}, 100,000`].median;
  return {
    measured,
    results: [
      { name: 'Step 1,000,000: time against 100,000', value: growth('particle-elements'), unit: '×', atMost: 12 },
      { name: 'The same for the fused JS loop', value: growth('fused JS loop'), unit: '×' },
    ],
  };
}
