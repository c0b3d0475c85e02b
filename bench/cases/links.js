// Move, link and draw 2,000 particles, here and in tsParticles.
import { tsParticles } from '@tsparticles/engine';
import { loadSlim } from '@tsparticles/slim';
import { element, pausedSystem } from '../page/elements.js';
import { interleave } from '../page/interleave.js';
import { DT, HEIGHT, WIDTH } from '../page/scene.js';
import { coverage, frameTime } from '../page/sprites.js';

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
  await loadSlim(tsParticles);
  const box = element('div', { id: 'peer', style: `width: ${WIDTH}px; height: ${HEIGHT}px` });
  document.body.append(box);
  const container = await tsParticles.load({
    id: 'peer',
    options: {
      fullScreen: false,
      detectRetina: false,
      pauseOnBlur: false,
      pauseOnOutsideViewport: false,
      particles: {
        number: { value: COUNT },
        size: { value: 1 },
        paint: { fill: { enable: true, color: { value: '#fff' } } },
        move: { enable: true, speed: 1, outModes: 'bounce' },
        links: { enable: true, distance: DISTANCE, opacity: OPACITY, color: '#fff', width: 1 },
      },
    },
  });
  container.pause();
  // The call that its own loop makes in each frame: it moves, links and draws.
  const draw = () => container.canvas.render.drawParticles({ value: DT * 1000, factor: 1 });
  return { count: container.particles.count, canvas: container.canvas.renderCanvas, move() {}, draw };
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
