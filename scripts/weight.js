// Builds dist/ in a temporary folder, and weighs what Chromium fetches for a page with one emitter and one force.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { launchChromium } from './chromium.js';
import { BUDGET, holdsPixi, judge, kilobytes } from './package/budget.js';
import { writeDist } from './package/cached-dist.js';
import { html, visit } from './package/visit.js';
import { serve } from './serve.js';
import { shownAt } from './testing/shown-at.js';

const pageWith = (gap) =>
  html(`<script type="module" src="dist/particle-elements.js"></script>
<script>window.drawn = new Promise((resolve) => addEventListener('particle-ready', resolve))</script>
<particle-system style="width: 100px; height: 100px; margin-top: ${gap}px">
  <particle-emitter burst="1" speed="0" size="40" lifetime="infinite" color="red" texture="square"></particle-emitter>
  <force-field type="drag"></force-field>
</particle-system>`);

async function build(dir) {
  return (await writeDist(dir)).map(({ name, sizes }) => {
    const kept = sizes.filter(([, length]) => length > 0).sort((a, b) => b[1] - a[1]);
    const bytes = gzipSync(readFileSync(join(dir, name))).length;
    return { name, bytes, modules: kept.map(([id]) => id), sizes: kept };
  });
}

async function measure(browser, url, built) {
  const chunksOf = (paths) => paths.flatMap((path) => built.find(({ name }) => path === `/dist/${name}`) ?? []);
  const expectFrame = async ({ page, problems }) => {
    await page
      .waitForFunction('drawn.then(() => true)', { timeout: 60_000 })
      .finally(() => assert.deepEqual(problems, []));
    assert.deepEqual(await shownAt(page, [50, (await page.evaluate('scrollY')) ? 150 : 50]), ['255,0,0']);
  };

  const near = await visit(browser, `${url}/near.html`);
  await expectFrame(near);
  assert.ok(
    await near.page.evaluate(
      `document.querySelector('particle-system').shadowRoot.querySelector('canvas').getContext('webgl2') !== null`,
    ),
    'It is drawn with WebGL2.',
  );
  const fetched = chunksOf(near.requests);

  const far = await visit(browser, `${url}/far.html`);
  await far.page.waitForFunction(`document.querySelector('particle-system').matches(':defined')`);
  await far.page.waitForNetworkIdle({ idleTime: 1000 });
  const offScreen = chunksOf(far.requests);
  await far.page.evaluate('scrollTo(0, document.documentElement.scrollHeight)');
  await expectFrame(far);
  return { built, fetched, offScreen };
}

function print({ fetched, offScreen }, weights) {
  for (const chunk of fetched) {
    const notes = [holdsPixi(chunk) && 'holds Pixi', offScreen.includes(chunk) && 'also off screen'].filter(Boolean);
    console.log(`${kilobytes(chunk.bytes).padStart(9)}  ${chunk.name}  ${notes.join(', ')}`);
    if (!process.argv.includes('--modules')) continue;
    for (const [id, length] of chunk.sizes.slice(0, 40))
      console.log(`${String(length).padStart(18)}  ${id.split('/').slice(-3).join('/')}`);
  }
  console.log(`Before Pixi is asked for: ${kilobytes(weights.beforePixi)} of ${kilobytes(BUDGET.beforePixi)}`);
  console.log(`To the first frame: ${kilobytes(weights.firstFrame)} of ${kilobytes(BUDGET.firstFrame)}`);
}

const folder = await mkdtemp(join(tmpdir(), 'particle-weight-'));
let server, browser;
try {
  const built = await build(join(folder, 'dist'));
  await writeFile(join(folder, 'near.html'), pageWith(0));
  await writeFile(join(folder, 'far.html'), pageWith(20_000));
  server = await serve(folder);
  browser = await launchChromium({ defaultViewport: { width: 200, height: 200 } });
  const downloads = await measure(browser, server.url, built);
  const { faults, ...weights } = judge(downloads);
  print(downloads, weights);
  for (const fault of faults) console.error(fault);
  if (faults.length) process.exitCode = 1;
} finally {
  await browser?.close();
  await server?.close();
  await rm(folder, { recursive: true, force: true });
}
