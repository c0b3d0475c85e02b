import { PRESETS } from '../../src/formats/presets/index.ts';
import { expectAsWebgl } from './compare.js';

/** Most of what these paint is streaks of about one pixel's width, which the two sample differently. */
const STREAKS = ['fireworks', 'fountain', 'rain', 'sparks', 'explosion', 'slime'];

describe("the 2D painter gives WebGL's picture of the preset", () => {
  // A liquid's surface needs a GPU.
  for (const name of Object.keys(PRESETS).filter((name) => name !== 'water'))
    it(name, () =>
      expectAsWebgl({
        attributes: `preset="${name}"`,
        seconds: name === 'fireworks' ? 2 : 0.3,
        side: 200,
        block: 4,
        within: STREAKS.includes(name) ? 0.15 : 0.07,
      }),
    );
});
