/* global document, window */
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { serve } from '../serve.js';

/** What the app binds: an array, a number, and a number whose name has two words. */
export async function expectProps(app) {
  const found = await app.system((system) => {
    const { color, rate } = system.querySelector('#mint');
    return { color: Array.isArray(color) ? [...color] : color, rate, stepRate: system.stepRate };
  });
  assert.deepEqual(found, { color: ['#2bea8a', '#7bea2b'], rate: 120, stepRate: 120 });
}

async function expectFountains(app) {
  await app.untilStatus('Ready');
  await expectProps(app);
  await app.system((system) => system.pause());
  await app.step(1);
  assert.deepEqual(await app.fountains(), ['rose', 'mint', 'sky']);
}

/** As on an island, or behind Suspense: the elements are defined and running before the framework comes to them. */
export const HYDRATION = {
  async 'the handler gets particle-ready, and the elements their props'(app, { url, folder }) {
    const headers = { 'access-control-allow-origin': '*' };
    const library = await serve(join(folder, 'node_modules/particle-elements/dist'), { headers });
    try {
      const hydrate = await app.openWithoutScripts(`${url}/`);
      await app.page.evaluate((url) => import(url).then(() => {}), `${library.url}/particle-elements.js`);
      assert.equal(await app.system((system) => system.ready.then(() => system.stepRate)), 120);
      assert.equal(await app.page.$eval('output', (output) => output.textContent), 'Loading');
      hydrate();
      await expectFountains(app);
      // The page has loaded the library twice, on purpose.
      app.complaints = app.complaints.filter((text) => !text.startsWith('Multiple versions of Lit'));
    } finally {
      await library.close();
    }
  },
};

export const NEXT = {
  async "the server's HTML has arrays, objects and numbers as attributes"(_, { folder }) {
    const html = (path) => readFile(join(folder, 'dist', path), 'utf8');
    assert.match(await html('index.html'), /<particle-system [^>]*step-rate="120"/);
    assert.match(await html('index.html'), /<particle-emitter [^>]*color="#2bea8a \| #7bea2b"[^>]* speed="300\.\.440"/);
    assert.match(await html('snow/index.html'), /<particle-emitter [^>]*velocity="20, 60"/);
  },

  async 'loaded directly, handlers run and props arrive'(app, { url, folder }) {
    await app.open(`${url}/`);
    await expectFountains(app);
    await app.page.screenshot({ path: `${folder}.png` });
  },

  async 'a render sets the props that have changed, and no others'(app) {
    await app.page.$eval('#mint', (emitter) => (emitter.color = 'white'));
    await app.press('rate', 'ArrowRight');
    assert.deepEqual(await app.page.$eval('#mint', ({ color, rate }) => [color, rate]), ['white', 180]);
  },

  async 'a server component renders the components'(app) {
    await app.page.evaluate(() => (window.isSameDocument = true));
    await app.page.click('a[href="/snow/"]');
    await app.until(() => document.querySelector('#snow')?.count > 0);
    assert.deepEqual(await app.page.$eval('#snow particle-emitter', ({ velocity }) => velocity), [20, 60]);
  },

  async 'after client navigation, handlers run and props arrive'(app) {
    await app.page.click('a[href="/"]');
    await expectFountains(app);
    assert.ok(await app.page.evaluate(() => window.isSameDocument), 'The link loaded a new document.');
  },
};
