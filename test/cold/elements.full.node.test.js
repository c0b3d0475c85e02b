import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { tags } from '../../elements/catalog.ts';
import { shownAt } from '../../scripts/testing/shown-at.js';
import { USES, actsAsWarm } from './first-use.js';
import { DOT, coldSite } from './pages.js';

const cold = coldSite();

describe("an element's first use", () => {
  it('is tried for every element', () => {
    assert.deepEqual([...Object.keys(USES), 'particle-system', 'particle-renderer'].sort(), [...tags].sort());
  });

  for (const tag of Object.keys(USES)) {
    it(`<${tag}> in the markup acts as it does later`, (t) => actsAsWarm(cold, t, tag, { late: false }));
    it(`<${tag}> added by script acts as it does later`, (t) => actsAsWarm(cold, t, tag, { late: true }));
  }

  it('<particle-renderer> loads the back end and the runtime that are asked for', async (t) => {
    const { page, logged } = await cold.open(
      t,
      `<particle-renderer backend="webgpu">
        <particle-system runtime="gpu"><particle-emitter ${DOT}></particle-emitter></particle-system>
      </particle-renderer>`,
    );
    assert.equal(await page.$eval('particle-system', (it) => it.step().then(() => it.activeRuntime)), 'gpu');
    assert.deepEqual(await shownAt(page, [50, 50]), ['255,0,0']);
    assert.deepEqual(logged, []);
  });
});
