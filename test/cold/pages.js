// Fresh pages on the built package, whose downloads a test can hold back or break.
import assert from 'node:assert/strict';
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { after, before } from 'node:test';
import { root } from '../../scripts/root.js';
import { openSite } from '../page/site.js';

const PATIENCE = 60_000;

/** Has Chromium remember a failed fetch of a module for the page's life, as its older versions do. */
export const REMEMBERING = ['--disable-features=ModuleMapDoNotCacheFailedFetch'];

/** One red square that stays where it is born. */
export const DOT = 'burst="1" speed="0" size="20" lifetime="infinite" color="red" texture="square"';

/** Puts the package's exports in `pe`, and gathers `particle-error` messages in `errors`. */
const prelude = (entry) => `<script>
  window.errors = [];
  addEventListener('particle-error', ({ detail }) => errors.push(detail.message));
</script>
<script type="module">import * as pe from './${entry}'; window.pe = pe;</script>`;

/** Stands between a page and its scripts. */
class Network {
  #held = [];
  #rule;

  async watch(page) {
    await page.setRequestInterception(true);
    page.on('request', (request) => {
      const rule = this.#rule?.pattern.test(request.url()) && this.#rule;
      if (!rule) void request.continue();
      else if (rule.fails) void request.respond({ status: 503, body: '' });
      else this.#held.push(request);
    });
  }

  get isHolding() {
    return this.#held.length > 0;
  }

  hold(pattern) {
    this.#rule = { pattern };
  }

  fail(pattern) {
    this.#rule = { pattern, fails: true };
  }

  mend() {
    this.#rule = undefined;
    for (const request of this.#held.splice(0)) void request.continue();
  }
}

/** Opens one site and one browser for the tests of a file. `setUp` adds to the site before they run. */
export function coldSite({ args, setUp } = {}) {
  const cold = {
    /** `network` is given the page's `Network` before it loads. */
    async open(t, markup, { entry = 'dist/particle-elements.js', network: arrange, ...options } = {}) {
      const network = new Network();
      const prepare = async (page) => {
        page.setDefaultTimeout(PATIENCE);
        if (arrange) await network.watch(page);
        arrange?.(network);
        await options.prepare?.(page);
      };
      const head = entry ? prelude(entry) : '';
      return { ...(await cold.site.open(t, head + markup, { ...options, prepare })), network };
    },
  };
  before(async () => {
    cold.site = await openSite({ args });
    await cp(join(root, 'stories/assets'), join(cold.site.folder, 'assets'), { recursive: true });
    await setUp?.(cold.site);
  });
  after(() => cold.site.close());
  return cold;
}

/** Waits until `read` gives something true, and says what the page has logged if it never does. */
export async function until({ logged }, read) {
  const start = Date.now();
  while (!(await read())) {
    assert.ok(Date.now() - start < PATIENCE, `Never true: ${read}\n${logged.join('\n')}`);
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
}

export const frames = (page, count) =>
  page.evaluate(async (count) => {
    for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame);
  }, count);

/** What the window shows, as a PNG. */
export const picture = (page) => page.screenshot({ encoding: 'base64', captureBeyondViewport: false });

/** How many pixels of the window's top left 100 × 100 differ from the commonest colour there. */
export const paintedPixels = async (page) =>
  page.evaluate(
    async (png) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (byte) => byte.charCodeAt(0))]));
      const context = new OffscreenCanvas(100, 100).getContext('2d', { willReadFrequently: true });
      context.drawImage(image, 0, 0);
      const counts = new Map();
      for (const pixel of new Uint32Array(context.getImageData(0, 0, 100, 100).data.buffer))
        counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
      return 100 * 100 - Math.max(...counts.values());
    },
    await picture(page),
  );
