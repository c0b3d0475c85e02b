import { spriteSystem } from './elements.js';
import { interleave } from './interleave.js';
import { particleContainer } from './particle-container.js';
import { coverage, frameTime } from './sprites.js';

const COUNT = 100_000;

/** Times frames of the sprites, here and in ParticleContainer. If they are `moving`, a frame includes a step of the scene's forces. */
export async function compareSprites(options) {
  // A page that has been running has its JavaScript optimised. Frames of the full size are too slow here to get it there.
  for (const create of [spriteSystem, particleContainer]) {
    const small = await create(100, options);
    for (let frame = 0; frame < 1500; frame++) await small.draw();
    await coverage(small);
    small.remove();
  }
  const ours = await spriteSystem(COUNT, options);
  const peer = await particleContainer(COUNT, options);
  const covered = [await coverage(ours), await coverage(peer)];
  if (!(Math.abs(covered[0] / covered[1] - 1) < 0.1)) {
    throw new Error(`The two pictures differ: their mean opacities are ${covered.join(' and ')}.`);
  }
  const measured = await interleave(
    { 'particle-elements': frameTime(ours), ParticleContainer: frameTime(peer) },
    { warmUp: 10, rounds: 25 },
  );
  const speedUp = (part) =>
    measured[`ParticleContainer, ${part}`].median / measured[`particle-elements, ${part}`].median;
  return { measured, speedUp };
}
