import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { USES } from './first-use.js';
import { coldSite, paintedPixels } from './pages.js';

const cold = coldSite({ args: ['--disable-3d-apis'] });

/** What the 2D painter names as left out. A group's error names the layer inside it too. */
const LEFT_OUT = /^(particle-(meshes|wireframe|filter)|layer-group|(shape|text|sprite|tilemap)-layer)$/;

describe('with no GPU', () => {
  it('a system with any one child starts, paints, and names what it leaves out', async (t) => {
    const { page } = await cold.open(t, '<main></main>');
    for (const [tag, { markup }] of Object.entries(USES)) {
      const [backend, errors] = await page.$eval(
        'main',
        async (main, markup) => {
          main.innerHTML = `<particle-system seed="1" paused>${markup}</particle-system>`;
          await main.firstChild.ready;
          await main.firstChild.step(0.5);
          return [main.firstChild.activeBackend, globalThis.errors.splice(0)];
        },
        markup,
      );
      assert.equal(backend, 'canvas');
      assert.equal(errors.length, LEFT_OUT.test(tag) ? 1 : 0, `${tag}: ${errors}`);
      if (errors.length) assert.match(errors[0], new RegExp(`leaves out .*<${tag}>`));
      // These two take the particles' place.
      if (!/meshes|wireframe/.test(tag)) assert.ok((await paintedPixels(page)) > 50, tag);
    }
  });
});
