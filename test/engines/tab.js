import assert from 'node:assert/strict';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import process from 'node:process';
import { setTimeout as sleep } from 'node:timers/promises';
import { shownAt } from '../../scripts/testing/shown-at.js';

const PATIENCE_MS = 30_000;

const HEAD = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><script src="in-page.js"></script>
<style>
  html { background: black; color: white }
  body { margin: 0 }
  particle-system { width: 100px; height: 100px }
</style>`;

let pages = 0;

/** A browser's one page, in which each test loads the built package afresh. */
export class Tab {
  #prelude;

  /** `prelude` is markup that comes before the library. */
  constructor(page, site, prelude = '') {
    this.page = page;
    this.site = site;
    this.#prelude = prelude;
  }

  async open(markup) {
    const name = `${++pages}.html`;
    const script = '<script type="module" src="dist/particle-elements.js"></script>';
    await writeFile(join(this.site.folder, name), `${HEAD}${this.#prelude}${script}<body>${markup}`);
    await this.page.goto(`${this.site.url}/${name}`);
  }

  run(script, ...values) {
    return this.page.evaluate(script, ...values);
  }

  /** Advances every system, and waits until that is on the screen. */
  step(seconds) {
    return this.run((time) => window.stepAll(time), seconds);
  }

  colorsAt(...points) {
    return shownAt(this.page, ...points);
  }

  async inks(selector) {
    const png = await this.page.screenshot({ encoding: 'base64', captureBeyondViewport: false });
    if (process.env.SCREENSHOTS) await writeFile(join(process.env.SCREENSHOTS, `${pages}.png`), png, 'base64');
    return this.run((...values) => window.inksIn(...values), png, selector);
  }

  async assertNoFaults() {
    assert.deepEqual(await this.run(() => window.faults), []);
  }
}

/** Tries `check` until its assertions hold. */
export async function eventually(check) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (!(error instanceof assert.AssertionError) || Date.now() > deadline) throw error;
      await sleep(100);
    }
  }
}

export function assertNear(actual, expected, tolerance, what = 'It') {
  const near = expected.every((value, i) => Math.abs(actual[i] - value) <= tolerance);
  assert.ok(near, `${what} is (${actual.join(', ')}), and not (${expected.join(', ')}).`);
}
