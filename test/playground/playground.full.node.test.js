// Drives the built site as a visitor would. Reduced motion keeps the preview paused, and so cheap to draw in software.
/* global document, location, window, createImageBitmap, OffscreenCanvas, DataTransfer, DragEvent */
import assert from 'node:assert/strict';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { presets } from '../../elements/catalog.ts';
import { launchChromium } from '../../scripts/chromium.js';
import { buildPlayground } from '../../scripts/playground/build.js';
import { serve } from '../../scripts/serve.js';

const PATIENCE = 120_000;
const SYSTEM = 'pg-stage >>> particle-system';
const BLUE_SQUARE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><path d="M0 0h8v8H0z" fill="#00f"/></svg>';
/** Three red squares, at a quarter of the width, and a point force. */
const link = (await readFile(new URL('link-version-1.txt', import.meta.url), 'utf8')).trim();

let folder, server, browser, page, site;
const errors = [];

/** Waits until `read` gives `expected`. */
async function until(read, expected = true) {
  for (const start = Date.now(); ; await sleep(20)) {
    const actual = await read().catch((error) => error);
    if (isDeepStrictEqual(actual, expected)) return actual;
    if (Date.now() - start > PATIENCE) assert.deepEqual(actual, expected);
  }
}

async function find(selector) {
  let handle;
  await until(async () => ((handle = await page.$(`pg-app >>> ${selector}`)), handle && selector), selector);
  return handle;
}

const on = (selector, action, ...args) => page.$eval(`pg-app >>> ${selector}`, action, ...args);
const textOf = (selector) => on(selector, (element) => element.textContent);
const labelled = (label) => `[aria-label="${label}"]:not(:disabled)`;
const click = async (label) => (await find(labelled(label))).click();
const markup = () => on('pg-code', (code) => code.markup);
const count = () => on(SYSTEM, (system) => system.count);
const attribute = (tag, name) => on(`${SYSTEM} ${tag}`, (element, name) => element.getAttribute(name), name);
const outline = () =>
  on(SYSTEM, (system) =>
    [...system.querySelectorAll('*')].map((it) => `${it.parentNode === system ? '' : '>'}${it.localName}`),
  );
const shows = (pattern) => until(async () => pattern.test(await textOf('[role="log"]')) || textOf('[role="log"]'));
const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
const saved = (extension) => until(() => page.evaluate((it) => it in window.saved, extension));

async function press(...keys) {
  for (const key of keys) await page.keyboard.down(key);
  for (const key of keys.toReversed()) await page.keyboard.up(key);
}

/** A place in the window, from fractions of an element's box. */
async function place(selector, across = 0.5, down = 0.5) {
  const { x, y, width, height } = await (await find(selector)).boundingBox();
  return [x + across * width, y + down * height];
}

async function drag(from, to, steps = 3) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps });
  await page.mouse.up();
}

async function started(name) {
  await until(() => page.title(), `${name} · particle-elements`);
  await until(async () => /particle/.test(await textOf('.stats')));
}

/** Opens the fixture's link, as one that is pasted in the address bar. */
async function openLink() {
  await on(
    SYSTEM,
    (system, hash) => ((system.id = 'old'), window.history.replaceState(null, '', '#'), (location.hash = hash)),
    link,
  );
  await until(() => on(SYSTEM, (system) => system.id), '');
  await started('Red square');
  await click('Step');
  await until(count, 3);
}

const drop = (...files) =>
  page.evaluate((files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text, type] of files) dataTransfer.items.add(new File([text], name, { type }));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, files);

async function type(name, text) {
  await (await find(`#value-${name}`)).focus();
  await press('Control', 'a');
  await page.keyboard.sendCharacter(text);
  await press('Enter');
}

/** The colour at the emitter, in a saved picture or video, or else in the preview. */
const colorIn = (extension) =>
  on(
    SYSTEM,
    async (system, extension) => {
      let source = extension ? window.saved[extension] : await system.snapshot();
      if (extension === 'webm') {
        source = Object.assign(document.createElement('video'), { src: URL.createObjectURL(source), muted: true });
        await new Promise((onloadeddata, onerror) => Object.assign(source, { onloadeddata, onerror }));
        await new Promise((onseeked) => Object.assign(source, { onseeked, currentTime: source.duration / 2 }));
      }
      const picture = await createImageBitmap(source);
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      context.drawImage(picture, -Math.round(picture.width / 4), -Math.round(picture.height / 2));
      // Video is lossy.
      return [...context.getImageData(0, 0, 1, 1).data].slice(0, 3).map((value) => Math.round(value / 255));
    },
    extension,
  );

before(async () => {
  folder = await mkdtemp(join(tmpdir(), 'particle-playground-'));
  [browser] = await Promise.all([
    launchChromium({ defaultViewport: { width: 900, height: 520 }, protocolTimeout: 2 * PATIENCE }),
    buildPlayground(join(folder, 'any/path')),
  ]);
  server = await serve(folder);
  site = `${server.url}/any/path/`;
  await browser
    .defaultBrowserContext()
    .overridePermissions(server.url, ['clipboard-read', 'clipboard-sanitized-write']);
  page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE);
  page.on('pageerror', (error) => errors.push(error.message));
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await page.evaluateOnNewDocument(() => {
    // What would be downloaded is kept in the page.
    window.saved = {};
    window.HTMLAnchorElement.prototype.click = async function () {
      window.saved[this.download.split('.').at(-1)] = await (await fetch(this.href)).blob();
    };
  });
  await page.goto(site + link);
  await started('Red square');
});

afterEach(() => assert.deepEqual(errors.splice(0), []));

after(async () => {
  await browser?.close();
  await server?.close();
  await rm(folder, { recursive: true, force: true });
});

describe('the playground', () => {
  it('takes an edit from the inspector to the living particles and the markup, and back on undo', async () => {
    await openLink();
    const ages = () => on(SYSTEM, async (system) => (await system.getParticles()).map(({ age }) => age));
    const before = await ages();
    await type('color', 'lime');
    await until(() => colorIn(), [0, 1, 0]);
    await until(async () => (await markup()).includes('color="lime"'));
    assert.deepEqual(await ages(), before);
    await press('Control', 'z');
    await until(() => attribute('particle-emitter', 'color'), 'red');
    await click('Redo');
    await until(() => attribute('particle-emitter', 'color'), 'lime');
  });

  it('takes typed markup to the inspector and the same elements, and keeps the effect while it is broken', async () => {
    await openLink();
    const emitter = await find(`${SYSTEM} particle-emitter`);
    const edited = (await markup()).replace('size="40"', 'size="55"');
    await (await find('.cm-content')).focus();
    await press('Control', 'a');
    await page.keyboard.sendCharacter(edited);
    await until(() => on('#value-size', (field) => field.value), '55');
    await until(() => emitter.evaluate((it) => [it.isConnected, it.size]), [true, 55]);
    await page.keyboard.sendCharacter('<oops');
    await find('pg-markup-panel >>> p.muted');
    assert.deepEqual([await count(), await outline()], [3, ['particle-emitter', 'force-field']]);
    await press('Control', 'z');
    await until(async () => (await markup()).includes('oops'), false);
  });

  it('moves an emitter by its handle, in one step to undo, and a field by the arrow keys', async () => {
    await openLink();
    const isAt = (percent) =>
      until(async () => Math.round(parseFloat(await attribute('particle-emitter', 'x'))), percent);
    await drag(await place(labelled('Emitter position')), await place(SYSTEM, 0.5, 0.5));
    await isAt(50);
    await click('Undo');
    await isAt(25);
    await (await find(labelled('Point position'))).focus();
    await press('Shift', 'ArrowLeft');
    const width = await on(SYSTEM, (system) => system.getBoundingClientRect().width);
    await until(() => attribute('force-field', 'x'), `${Math.round((0.75 - 40 / width) * 1000) / 10}%`);
  });

  it('adds, reorders, nests, disables and deletes elements', async () => {
    await openLink();
    await click('Add');
    await (await find(labelled('Search elements'))).type('trails');
    await press('Enter');
    await until(outline, ['particle-emitter', 'force-field', 'particle-trails']);
    await (await find('[aria-selected="true"]')).focus();
    await press('Alt', 'ArrowUp');
    await until(outline, ['particle-emitter', 'particle-trails', 'force-field']);
    await drag(await place(labelled('Point, force')), await place(labelled('Emitter, point')));
    await until(outline, ['particle-emitter', '>force-field', 'particle-trails']);
    await click('Disable Point');
    await until(() => attribute('force-field', 'disabled'), '');
    await click('Delete');
    await until(outline, ['particle-emitter', 'particle-trails']);
  });

  it('spawns, joins, pins and removes particles, and keeps them through a restart', async () => {
    await openLink();
    const places = await Promise.all([0.5, 0.7, 0.9].map((across) => place(SYSTEM, across, 0.4)));
    for (const [tool, targets] of Object.entries({ Spawn: [0, 1, 2], Join: [0, 1], Pin: [0], Remove: [2] })) {
      await click(tool);
      await find('pg-tool-surface >>> svg');
      for (const target of targets) await page.mouse.click(...places[target]);
    }
    const scene = () =>
      on(SYSTEM, async (system) => {
        const placed = (await system.getParticles()).filter(({ emitter }) => emitter < 0);
        const joints = await system.querySelector('particle-joints').getJoints();
        return [
          placed.map(({ pinned }) => pinned),
          joints.map(({ a, b }) => placed.every(({ id }) => id === a || id === b)),
        ];
      });
    await until(scene, [[true, false], [true]]);
    await page.mouse.click(...(await place(SYSTEM, 0.25, 0.5)));
    await until(count, 2);
    await click('Restart');
    await click('Step');
    await until(count, 5);
    await until(scene, [[true, false], [true]]);
  });

  it('converts a dropped config and lists what it left out, and keeps the work when a file is broken', async () => {
    const config = {
      particles: { number: { value: 7 }, line_linked: { enable: false }, sparkle: { enable: true } },
      retina_detect: true,
    };
    await drop(['stars.json', JSON.stringify(config)]);
    await started('stars');
    await shows(/Converted stars.json[^]*particles\.sparkle/);
    const before = await outline();
    await drop(['broken.json', '{\n"a": ?}']);
    await shows(/broken.json[^]*line 2/);
    assert.deepEqual(await outline(), before);
    await click('Dismiss');
  });

  it('copies code, and saves JSON, a PNG and a WebM', async () => {
    await openLink();
    await click('Export');
    await click('Copy');
    await until(async () => /<script[^]*<particle-emitter x="25%"/.test(await clipboard()));
    await click('Save JSON with particles');
    await saved('json');
    const file = JSON.parse(await page.evaluate(() => window.saved.json.text()));
    assert.deepEqual([file.version, file.children.length, file.particles.length], [1, 2, 3]);
    await click('Export');
    await click('Save PNG');
    await saved('png');
    assert.deepEqual(await colorIn('png'), [1, 0, 0]);
    await click('Export');
    await click('Save WebM');
    // On a fast machine it may have ended by itself.
    const stop = () => on('pg-notices >>> .outlined', (button) => button.click()).catch(() => {});
    await until(() => stop().then(() => page.evaluate(() => 'webm' in window.saved)));
    await until(() => colorIn('webm'), [1, 0, 0]);
  });

  it('keeps a dropped image through a reload and in a link, which leaves the stored work alone', async () => {
    await openLink();
    await type('color', 'white');
    await drop(['my square.svg', BLUE_SQUARE, 'image/svg+xml']);
    await until(async () => (await markup()).includes('texture="my-square.svg"'));
    await page.reload();
    await started('Red square');
    await click('Step');
    await until(() => colorIn(), [0, 0, 1]);

    await click('Share');
    await until(async () => (await clipboard()).includes('#effect='));
    const stored = () => page.evaluate(() => ({ ...localStorage }));
    const [before, shared] = [await stored(), await clipboard()];
    await page.goto('about:blank');
    await page.goto(shared);
    await started('Red square');
    await click('Step');
    await until(() => colorIn(), [0, 0, 1]);
    assert.deepEqual(await stored(), before);
    await type('size', '9');
    await until(async () => Object.keys(await stored()).length, Object.keys(before).length + 1);
    const after = await stored();
    for (const key in before) if (key.includes(':work:')) assert.equal(after[key], before[key]);
  });

  it('says when storage is full', async () => {
    await page.evaluate(() => {
      localStorage.clear();
      for (let size = 2 ** 23, i = 0; size >= 1;)
        try {
          localStorage.setItem(i++, 'x'.repeat(size));
        } catch {
          size /= 2;
        }
    });
    await type('size', '10');
    await shows(/storage is full/);
    await page.evaluate(() => localStorage.clear());
  });

  it('has every preset in its gallery, with a picture, and opens one on a phone', async () => {
    await page.setViewport({ width: 360, height: 400 });
    await click('Gallery');
    await find('pg-thumbnail >>> img');
    const titles = await on('pg-gallery >>> .list', (list) =>
      [...list.querySelectorAll('.result')].map((it) => it.textContent.trim().toLowerCase()),
    );
    assert.deepEqual(
      presets.filter(({ name }) => !titles.includes(name)),
      [],
    );
    await (await find(labelled('Search effects'))).type('snow');
    await press('Enter');
    await started('Snow');
    for (const label of ['Share', 'Remove', 'Preview on light']) {
      const [right] = await place(labelled(label), 1);
      assert.ok(right <= 360, `${label} is in view.`);
    }
  });
});
