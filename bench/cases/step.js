// Step 100,000 particles under gravity, an attractor and drag.
import { fusedLoop } from '../page/fused-loop.js';
import { interleave, stepTime } from '../page/interleave.js';
import { party } from '../page/party.js';
import { simulation } from '../page/simulation.js';

const COUNT = 100_000;

/** Party swallows its modules' errors, so make sure that it does the work. */
async function checkPeersAgree() {
  const worlds = [fusedLoop(1000), await party(1000)];
  for (const world of worlds) for (let step = 0; step < 30; step++) world.step();
  const [a, b] = await Promise.all(worlds.map((world) => world.positions()));
  const gap = Math.max(...a.map(({ x, y }, i) => Math.hypot(x - b[i].x, y - b[i].y)));
  // They integrate drag differently, which moves a particle by under a pixel. Leaving out a force moves it by several.
  if (!(gap < 1.5)) throw new Error(`After half a second, Party and the fused loop are ${gap} px apart.`);
}

export default async function step() {
  await checkPeersAgree();
  // Many short calls get the JS loop its best code. Entered in mid-loop, it runs at about half that speed.
  const small = fusedLoop(100);
  for (let step = 0; step < 20_000; step++) small.step();
  const measured = await interleave({
    'particle-elements': stepTime(() => simulation(COUNT)),
    'fused JS loop': stepTime(() => fusedLoop(COUNT)),
    'Party on CPU': stepTime(() => party(COUNT), { untimed: 1, timed: 2 }),
  });
  const speedUp = (peer) => measured[peer].median / measured['particle-elements'].median;
  return {
    measured,
    results: [
      { name: 'Step 100,000: speed against the fused JS loop', value: speedUp('fused JS loop'), unit: '×', atLeast: 4 },
      { name: 'Step 100,000: speed against Party on CPU', value: speedUp('Party on CPU'), unit: '×', atLeast: 200 },
    ],
  };
}
