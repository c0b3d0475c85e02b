// Step 100,000 particles under gravity, an attractor and drag.
import { fusedLoop } from '../page/fused-loop.js';
import { interleave, stepTime } from '../page/interleave.js';
import { checkPartyMoves, party } from '../page/party.js';
import { simulation } from '../page/simulation.js';

const COUNT = 100_000;

function copier(bytes) {
  const [from, to] = [1, 2].map((value) => new Float32Array(bytes / 4).fill(value));
  return { step: () => to.set(from) };
}

export default async function step() {
  await checkPartyMoves(1000, 'cpu');
  // Many short calls get the JS loop its best code. Entered in mid-loop, it runs at about half that speed.
  const small = fusedLoop(100);
  for (let step = 0; step < 20_000; step++) small.step();
  const sample = simulation(COUNT);
  const { bytes } = sample;
  sample.step();
  sample.destroy();
  const measured = await interleave({
    'particle-elements': stepTime(() => simulation(COUNT)),
    'fused JS loop': stepTime(() => fusedLoop(COUNT)),
    'copying the state': stepTime(() => copier(bytes)),
    'Party on CPU': stepTime(() => party(COUNT), { untimed: 1, timed: 2 }),
  });
  const speedUp = (peer) => measured[peer].median / measured['particle-elements'].median;
  return {
    measured,
    results: [
      { name: 'Step 100,000: speed against the fused JS loop', value: speedUp('fused JS loop'), unit: '×', atLeast: 4 },
      {
        name: 'Step 100,000: time against copying its state',
        value: 1 / speedUp('copying the state'),
        unit: '×',
        atMost: 5,
      },
      { name: 'Step 100,000: speed against Party on CPU', value: speedUp('Party on CPU'), unit: '×', atLeast: 200 },
    ],
  };
}
