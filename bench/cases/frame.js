// Move and draw 100,000 textured, coloured, rotating particles on WebGL2.
import { compareSprites } from '../page/compare-sprites.js';

export default async function frame() {
  const { measured, speedUp } = await compareSprites({ moving: true });
  return {
    measured,
    results: [
      { name: 'Step and draw, main thread: speed against ParticleContainer', value: speedUp('main thread'), unit: '×' },
      {
        name: 'Step and draw, whole frame: speed against ParticleContainer',
        value: speedUp('whole frame'),
        unit: '×',
        atLeast: 1.5,
      },
    ],
  };
}
