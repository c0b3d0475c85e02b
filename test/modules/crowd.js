import { BOXES } from '../../src/modules/geometry/boxes.ts';
import { POINTERS } from '../../src/modules/pointers/data.ts';
import { PIXELS, packPixels } from '../../src/modules/shapes/pixels.ts';
import { SOUND } from '../../src/modules/sound/bands.ts';

/** Particles all over a small box, many of which meet each other and its edges. */
export const CROWD = {
  x: '0..100%',
  y: '0..100%',
  burst: 61,
  rate: 50,
  speed: '50..400',
  size: '4..12',
  lifetime: '0.2..2',
};

/** What a page would tell a part: two elements, one round and one moving; two pointers, one holding particle 3. */
export const HOST_DATA = {
  [PIXELS]: packPixels({ width: 2, height: 1, data: [255, 0, 0, 255, 0, 0, 255, 128] }, { scale: 40 }),
  [BOXES]: [60, 50, 30, 20, 12, 0, 6, 20, 0, 0, 150, 110, 25, 10, 0, 0, 0, 0, 2, -1],
  [SOUND]: [0.6, 0.5, 0.4, 0.3, 0.2],
  [POINTERS]: [20, 20, -1, -1, 40, 10, 0, 3],
};
