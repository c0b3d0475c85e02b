// Pages of their own, on the built package, for what a test can't change in the page that it runs in.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { launchChromium } from '../../scripts/chromium.js';
import { serve } from '../../scripts/serve.js';
import { builtSite } from '../../scripts/testing/built-site.js';

export const SCRIPT = '<script type="module" src="dist/particle-elements.js"></script>';

/** What Chromium says of its own speed and of its software rasteriser. */
const NOISE = /GL Driver Message.*Performance|software WebGL/;

/** `args` are more flags for Chromium. */
export async function openSite({ args } = {}) {
  const { folder, remove } = await builtSite();
  const server = await serve(folder);
  const browser = await launchChromium({ args, defaultViewport: { width: 200, height: 200 } });
  const write = (name, content) => writeFile(join(folder, name), content);
  await write('page.css', 'body { margin: 0 } particle-system, fx-particle-system { width: 100px; height: 100px }');
  let pages = 0;

  /** Opens markup until the test `t` ends. `logged` gathers its errors and warnings. `prepare` is given the page before it loads. */
  async function open(t, markup, { url = server.url, viewport, on = browser, prepare } = {}) {
    const name = `${++pages}.html`;
    await write(name, `<!doctype html><link rel="icon" href="data:,"><link rel="stylesheet" href="page.css">${markup}`);
    const page = await on.newPage();
    t.after(() => on.connected && page.close());
    const logged = [];
    page.on('pageerror', (error) => logged.push(String(error)));
    page.on('console', (message) => {
      if (['warn', 'error'].includes(message.type()) && !NOISE.test(message.text())) logged.push(message.text());
    });
    if (viewport) await page.setViewport(viewport);
    await prepare?.(page);
    await page.goto(`${url}/${name}`);
    return { page, logged };
  }

  const close = () => Promise.all([browser.close(), server.close()]).then(remove);
  return { folder, write, open, close };
}
