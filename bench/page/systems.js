// Fifty small systems that play, against one that holds all their particles and has all their area.
import { element } from './elements.js';
import { driveFrames, nextFrame } from './frames.js';
import { interleave } from './interleave.js';
import { HEIGHT, WIDTH } from './scene.js';
import { finish } from './sprites.js';

const [ACROSS, DOWN] = [10, 5];
const EACH = 500;

function system(count, width, height) {
  const style = `width: ${width}px; height: ${height}px`;
  return element(
    'particle-system',
    { seed: 1, runtime: 'cpu', motion: 'always', style },
    element('particle-emitter', { burst: count, lifetime: 'infinite', shape: 'rectangle', speed: '10..50', size: 3 }),
    element('force-field', { type: 'vortex', strength: 20 }),
    element('particle-boundary', {}),
  );
}

/** Gives the time that 2D canvases have spent in `drawImage` since it was last asked. */
function watchCopies() {
  const { drawImage } = CanvasRenderingContext2D.prototype;
  let spent = 0;
  CanvasRenderingContext2D.prototype.drawImage = function (...args) {
    const start = performance.now();
    drawImage.apply(this, args);
    spent += performance.now() - start;
  };
  return () => [spent, (spent = 0)][0];
}

export async function manySystems(backend) {
  const [frame, copies] = [driveFrames(), watchCopies()];
  const many = Array.from({ length: ACROSS * DOWN }, () => system(EACH, WIDTH / ACROSS, HEIGHT / DOWN));
  const one = [system(EACH * many.length, WIDTH, HEIGHT)];
  const [manyBox, oneBox] = [many, one].map((systems) =>
    element('div', { style: `width: ${WIDTH}px; flex-wrap: wrap` }, ...systems),
  );
  document.body.append(element('particle-renderer', { backend }, manyBox, oneBox));

  const contender = (shown, hidden, systems) => async () => {
    [shown.style.display, hidden.style.display] = ['flex', 'none'];
    await Promise.all(systems.map(({ ready }) => ready));
    const times = [];
    for (let i = 0; i < 10; i++) {
      await nextFrame();
      await nextFrame();
      const before = systems.map(({ simulation }) => simulation.time);
      copies();
      times[i] = { 'main thread': await frame(), copies: copies() };
      finish(systems.at(-1).shadowRoot.querySelector('canvas'));
      if (i > 3 && systems.some(({ simulation }, k) => simulation.time <= before[k]))
        throw new Error("A system didn't play.");
    }
    const { copies: copied, ...rest } = times.slice(-5).sort((a, b) => a['main thread'] - b['main thread'])[2];
    return copied ? { ...rest, 'of which copies': copied } : rest;
  };
  const measured = await interleave(
    { 'fifty systems': contender(manyBox, oneBox, many), 'one system': contender(oneBox, manyBox, one) },
    { warmUp: 2, rounds: 5 },
  );
  const value = measured['fifty systems, main thread'].median / measured['one system, main thread'].median;
  return { measured, results: [{ name: 'Fifty systems, main thread: time against one', value, unit: '×', atMost: 3 }] };
}
