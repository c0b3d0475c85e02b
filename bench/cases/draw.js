// Draw 100,000 textured, coloured, rotating particles on WebGL2.
import { spriteSystem } from '../page/elements.js';
import { interleave } from '../page/interleave.js';
import { particleContainer } from '../page/particle-container.js';
import { coverage, frameTime } from '../page/sprites.js';

const COUNT = 100_000;

export default async function draw() {
  // A page that has been running has its JavaScript optimised. Frames of the full size are too slow here to get it there.
  for (const create of [spriteSystem, particleContainer]) {
    const small = await create(100);
    for (let frame = 0; frame < 1500; frame++) await small.draw();
    await coverage(small);
    small.remove();
  }
  const ours = await spriteSystem(COUNT);
  const peer = await particleContainer(COUNT);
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
  return {
    measured,
    results: [
      { name: 'Main thread: speed against ParticleContainer', value: speedUp('main thread'), unit: '×', atLeast: 10 },
      { name: 'Whole frame: speed against ParticleContainer', value: speedUp('whole frame'), unit: '×', atLeast: 1 },
    ],
  };
}
