// npm run test:firefox. Firefox has WebGL2 only with a display, so this runs itself again under xvfb-run.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { install } from './install.js';
import { serve } from './serve.js';

const INSTALL = 'On Debian: sudo apt-get install firefox-esr xvfb xauth libgl1-mesa-dri libegl1';

const system = (color) => `<particle-system paused background="blue" style="width: 100px; height: 100px">
  <particle-emitter burst="1" x="20" y="20" angle="0" speed="30" size="10" lifetime="9" color="${color}" texture="square"></particle-emitter>
  <force-field type="directional" angle="90" strength="100"></force-field></particle-system>`;

const onPath = (...commands) =>
  commands
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => resolve(folder, name)))
    .find(existsSync);

/** Firefox's own background requests go to the test's server, which refuses them. */
function loopbackOnly(url) {
  const { hostname, port } = new URL(url);
  return {
    'network.proxy.type': 1,
    'network.proxy.http': hostname,
    'network.proxy.http_port': Number(port),
    'network.proxy.ssl': hostname,
    'network.proxy.ssl_port': Number(port),
    'network.proxy.allow_bypass': false,
    'network.proxy.failover_direct': false,
    'network.dns.disabled': true,
  };
}

async function check(browser, url) {
  const { shownAt } = await import('./testing/shown-at.js');
  const page = await browser.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(String(error)));
  await page.goto(url);
  const fall = (selector) => page.$eval(selector, (system) => system.step(1).then(() => system.getParticles()));

  const [{ x, y }] = await fall('particle-system');
  assert.ok(Math.hypot(x - 50, y - 70) < 0.01, `The particle is at (${x}, ${y}), and not at (50, 70).`);
  console.log('ok   a thrown particle is at x₀ + vt + at²/2');

  const [red, lime, blue] = ['255,0,0', '0,255,0', '0,0,255'];
  assert.deepEqual(await shownAt(page, [44, 70], [45, 70], [54, 70], [55, 70], [20, 20]), [blue, red, red, blue, blue]);
  console.log('ok   it is on screen there, at its size');

  await page.$eval('body', (body, markup) => body.insertAdjacentHTML('beforeend', markup), system('var(--brand)'));
  await fall('particle-system:last-child');
  assert.deepEqual(await shownAt(page, [50, 70], [50, 170], [20, 120]), [red, lime, blue]);
  console.log('ok   a second system shares the context, in the colour of the theme');
  assert.deepEqual(faults, []);
}

async function smokeTest(executablePath) {
  const { launch } = await import('puppeteer-core');
  const { folder, remove } = await (await import('./testing/built-site.js')).builtSite();
  const server = await serve(folder);
  let browser;
  try {
    await writeFile(
      join(folder, 'index.html'),
      `<!doctype html><script type="module" src="dist/particle-elements.js"></script>
      <body style="margin: 0; --brand: lime">${system('red')}`,
    );
    const extraPrefsFirefox = { ...loopbackOnly(server.url), 'webgl.force-enabled': true };
    browser = await launch({ browser: 'firefox', executablePath, headless: false, extraPrefsFirefox });
    await check(browser, `${server.url}/`);
    console.log(`3 passed in ${await browser.version()}`);
  } finally {
    await browser?.close();
    await server.close();
    await remove();
  }
}

const firefox = onPath('firefox-esr', 'firefox');
const missing = [!firefox && 'firefox-esr', !onPath('xvfb-run') && 'xvfb-run'].filter(Boolean);
if (missing.length > 0) {
  console.error(`This test needs ${missing.join(' and ')} on the PATH. ${INSTALL}`);
  process.exitCode = 1;
} else if (process.argv.includes('--on-display')) {
  await smokeTest(firefox).catch((error) => {
    console.error(`FAIL ${error.message}${/WebGL2/.test(error.message) ? `\n${INSTALL}` : ''}`);
    process.exitCode = 1;
  });
} else {
  install();
  const command = [process.execPath, fileURLToPath(import.meta.url), '--on-display'];
  const options = ['--auto-servernum', '--server-args=-screen 0 1024x768x24'];
  process.exitCode = spawnSync('xvfb-run', [...options, ...command], { stdio: 'inherit' }).status ?? 1;
}
