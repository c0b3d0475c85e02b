// The built package in WebKit and Firefox, and in a Chromium that has only what the least browsers have.
// ENGINE=WebKit runs one of them, and SCREENSHOTS=FOLDER keeps what the tests measure.
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { serve } from '../../scripts/serve.js';
import { builtSite } from '../../scripts/testing/built-site.js';
import { ENGINES } from './browsers.js';
import { DRAWING_CASES } from './drawing-cases.js';
import { Tab } from './tab.js';
import { TEXT_CASES } from './text-cases.js';

const ALL_CASES = { ...DRAWING_CASES, ...TEXT_CASES };
const LEAST = '<script src="least-browser.js"></script>';

const RUNS = {
  WebKit: [['as it is', ALL_CASES]],
  Firefox: [['as it is', ALL_CASES]],
  Chromium: [
    ['as it is', TEXT_CASES],
    ['without what the least browsers lack', ALL_CASES, LEAST],
  ],
};

const { ENGINE } = process.env;
if (ENGINE && !RUNS[ENGINE])
  throw new Error(`ENGINE is "${ENGINE}", but must be one of ${Object.keys(RUNS).join(', ')}.`);

describe('dist/', () => {
  let built, server;

  before(async () => {
    built = await builtSite();
    await cp(new URL('site', import.meta.url), built.folder, { recursive: true });
    await cp(new URL('../render/fonts/square.ttf', import.meta.url), join(built.folder, 'square.ttf'));
    server = await serve(built.folder);
  });

  after(async () => {
    await server?.close();
    await built?.remove();
  });

  for (const engine of ENGINE ? [ENGINE] : Object.keys(RUNS)) {
    describe(`in ${engine}`, () => {
      let browser;
      before(async () => {
        browser = await ENGINES[engine](server.url);
      });
      after(() => browser?.close());

      for (const [manner, cases, prelude] of RUNS[engine]) {
        for (const [name, test] of Object.entries(cases)) {
          it(`${manner}: ${name}`, async () => {
            const tab = new Tab(browser.page, { folder: built.folder, url: server.url, engine }, prelude);
            await test(tab);
            await tab.assertNoFaults();
          });
        }
      }
    });
  }
});
