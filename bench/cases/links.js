// Move, link and draw 2,000 particles, here and in tsParticles.
import { element, pausedSystem } from '../page/elements.js';
import { interleave } from '../page/interleave.js';
import { DT } from '../page/scene.js';
import { coverage, frameTime } from '../page/sprites.js';
import { pausedTsParticles } from '../page/ts-particles.js';

const COUNT = 2000;
/** About 20 links a particle. */
const DISTANCE = 40;
const OPACITY = 0.4;

async function ours() {
  const system = await pausedSystem(
    { capacity: COUNT },
    element('particle-emitter', {
      burst: COUNT,
      lifetime: 'infinite',
      shape: 'rectangle',
      speed: 30,
      size: 2,
      color: '#fff',
    }),
    element('particle-boundary', {}),
    element('particle-links', { distance: DISTANCE, opacity: OPACITY }),
    element('particle-layer', { shape: 'disc' }),
  );
  return {
    count: system.count,
    canvas: system.shadowRoot.querySelector('canvas'),
    move() {},
    draw: () => system.step(DT),
  };
}

async function theirs() {
  const peer = await pausedTsParticles({
    number: { value: COUNT },
    size: { value: 1 },
    paint: { fill: { enable: true, color: { value: '#fff' } } },
    move: { enable: true, speed: 1, outModes: 'bounce' },
    links: { enable: true, distance: DISTANCE, opacity: OPACITY, color: '#fff', width: 1 },
  });
  return { ...peer, count: peer.count(), move() {} };
}

export default async function links() {
  const both = [await ours(), await theirs()];
  if (both.some(({ count }) => count !== COUNT)) throw new Error(`The counts are ${both.map(({ count }) => count)}.`);
  const covered = [await coverage(both[0]), await coverage(both[1])];
  if (!(Math.abs(covered[0] / covered[1] - 1) < 0.2)) {
    throw new Error(`The two pictures differ: their mean opacities are ${covered.join(' and ')}.`);
  }
  const measured = await interleave(
    { 'particle-elements': frameTime(both[0]), tsParticles: frameTime(both[1]) },
    { warmUp: 20, rounds: 25 },
  );
  const value = measured['tsParticles, main thread'].median / measured['particle-elements, main thread'].median;
  return {
    measured,
    results: [{ name: 'Links, main thread: speed against tsParticles', value, unit: '×', atLeast: 10 }],
  };
}
