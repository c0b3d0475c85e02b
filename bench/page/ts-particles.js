import { tsParticles } from '@tsparticles/engine';
import { loadSlim } from '@tsparticles/slim';
import { element } from './elements.js';
import { DT, HEIGHT, WIDTH } from './scene.js';

/** A paused tsParticles with these `particles` options. `draw` is the call that its own loop makes in each frame. */
export async function pausedTsParticles(particles) {
  await loadSlim(tsParticles);
  document.body.append(element('div', { id: 'peer', style: `width: ${WIDTH}px; height: ${HEIGHT}px` }));
  const options = { fullScreen: false, detectRetina: false, pauseOnBlur: false, pauseOnOutsideViewport: false };
  const container = await tsParticles.load({ id: 'peer', options: { ...options, particles } });
  container.pause();
  return {
    count: () => container.particles.count,
    canvas: container.canvas.renderCanvas,
    draw: () => container.canvas.render.drawParticles({ value: DT * 1000, factor: 1 }),
  };
}
