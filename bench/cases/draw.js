// Draw 100,000 textured, coloured, rotating particles on WebGL2.
import { compareSprites } from '../page/compare-sprites.js';

export default async function draw() {
  const { measured, speedUp } = await compareSprites({ moving: false });
  return {
    measured,
    results: [
      { name: 'Main thread: speed against ParticleContainer', value: speedUp('main thread'), unit: '×', atLeast: 10 },
      { name: 'Whole frame: speed against ParticleContainer', value: speedUp('whole frame'), unit: '×', atLeast: 1 },
    ],
  };
}
