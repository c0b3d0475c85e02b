/* global document, window, customElements, scrollY, requestAnimationFrame */
import assert from 'node:assert/strict';
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { launchChromium } from '../../scripts/chromium.js';
import { root } from '../../scripts/root.js';
import { serve } from '../../scripts/serve.js';
import { shownAt } from '../../scripts/testing/shown-at.js';
import { openSite, SCRIPT } from './site.js';

const [RED, LIME, WHITE] = ['255,0,0', '0,255,0', '255,255,255'];
const dot = (attributes = 'color="red" texture="square"') =>
  `<particle-emitter burst="1" speed="0" size="20" lifetime="infinite" ${attributes}></particle-emitter>`;
const system = (children = dot(), attributes = 'paused') =>
  `<particle-system ${attributes}>${children}</particle-system>`;
const step = (page, seconds = 0) => page.$eval('particle-system', (system, seconds) => system.step(seconds), seconds);
const particles = (page) => page.$eval('particle-system', (system) => system.getParticles());
const near = (actual, expected, by) =>
  assert.ok(Math.abs(actual - expected) <= by, `${actual} is not ${expected} ± ${by}`);

describe('the built package', () => {
  let site;
  before(async () => (site = await openSite()));
  after(() => site?.close());

  for (const [backend, runtime] of [
    ['webgl', 'cpu'],
    ['webgpu', 'cpu'],
    ['webgpu', 'gpu'],
  ]) {
    it(`falls and draws under a strict CSP with Trusted Types, on ${backend} and the ${runtime}`, async (t) => {
      const policy = "script-src 'self'; style-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";
      const server = await serve(site.folder, { headers: { 'content-security-policy': policy } });
      t.after(server.close);
      const children = `${dot('y="20" color="var(--brand, red)" texture="square"')}<particle-trails decay="60"></particle-trails>
        <force-field type="expression" ay="= 50 * 2"></force-field>`;
      const markup = `${SCRIPT}<script>window.inline = true</script><particle-renderer backend="${backend}">
        ${system(children, `paused runtime="${runtime}"`)}${system('', 'paused preset="fire"')}</particle-renderer>`;
      const { page, logged } = await site.open(t, markup, { url: server.url });
      await step(page, 1);
      await page.$eval('[preset]', (system) => system.step(0.1));
      near((await particles(page))[0].y, 20 + 100 / 2, 0.01);
      assert.deepEqual(await shownAt(page, [50, 70], [50, 20]), [RED, WHITE]);
      const state = (system) => [window.inline ?? false, system.parentNode.activeBackend, system.activeRuntime];
      assert.deepEqual(await page.$eval('particle-system', state), [false, backend, runtime]);
      assert.deepEqual(
        logged.filter((text) => !/inline script/.test(text)),
        [],
      );
    });
  }

  it('can be loaded twice, under another URL and as another copy', async (t) => {
    await cp(join(site.folder, 'dist'), join(site.folder, 'copy'), { recursive: true });
    const scripts = SCRIPT + SCRIPT.replace('.js', '.js?v=2') + SCRIPT.replace('dist', 'copy');
    const { page, logged } = await site.open(t, scripts + system());
    await step(page);
    assert.deepEqual([await shownAt(page, [50, 50]), logged], [[RED], []]);
  });

  it('leaves a tag that is taken, says so, and draws under a prefix', async (t) => {
    const { page, logged } = await site.open(
      t,
      `<script>customElements.define('particle-system', class Theirs extends HTMLElement {})</script>
      <script type="module">import { defineElements } from './dist/particle-elements.js'; defineElements({ prefix: 'fx' });</script>
      ${system().replaceAll('particle-', 'fx-particle-')}`,
    );
    await page.$eval('fx-particle-system', (system) => system.step(0));
    assert.deepEqual(await shownAt(page, [50, 50]), [RED]);
    assert.equal(await page.evaluate(() => customElements.get('particle-system').name), 'Theirs');
    assert.match(logged.join('\n'), /^[^\n]*<particle-system> is taken[^\n]*prefix[^\n]*$/);
  });

  it('with no GPU paints in 2D, behind the content, and complains of nothing', async (t) => {
    const on = await launchChromium({ args: ['--disable-3d-apis'] });
    t.after(() => on.close());
    const content = '<div style="height: 40px; background: lime"></div>';
    const { page, logged } = await site.open(t, SCRIPT + system(dot() + content), { on });
    assert.equal(await page.$eval('particle-system', (it) => it.ready.then(() => it.activeBackend)), 'canvas');
    assert.deepEqual(await shownAt(page, [50, 20], [50, 50], [50, 70]), [LIME, RED, WHITE]);
    assert.deepEqual(logged, []);
  });

  it('with backend="canvas" downloads no Pixi', async (t) => {
    const markup = `<particle-renderer backend="canvas">${system()}</particle-renderer>`;
    const { page } = await site.open(t, SCRIPT + markup);
    await page.$eval('particle-system', (system) => system.ready);
    assert.deepEqual(await shownAt(page, [50, 50]), [RED]);
    const scripts = await page.evaluate(() => {
      const names = performance.getEntriesByType('resource').map(({ name }) => name);
      return Promise.all(names.filter((name) => name.endsWith('.js')).map(async (name) => (await fetch(name)).text()));
    });
    assert.ok(scripts.some((code) => code.includes('the 2D painter leaves out')));
    assert.ok(!scripts.some((code) => code.includes('PixiJS')));
  });

  it('stays sharp, with the same particles, as the window moves to denser screens and back', async (t) => {
    const { page } = await site.open(t, SCRIPT + system());
    await step(page, 0.5);
    const before = await particles(page);
    for (const ratio of [2, 1.5, 3, 1]) {
      // Chromium's media queries see an emulated ratio only when the window changes too. The system's box stays as it is.
      await page.setViewport({ width: 200 + 2 * ratio, height: 200, deviceScaleFactor: ratio });
      const hasWidth = (width) =>
        document.querySelector('particle-system').shadowRoot.querySelector('canvas').width === width;
      await page.waitForFunction(hasWidth, {}, 100 * ratio);
      const edges = [40 * ratio - 1, 40 * ratio, 60 * ratio - 1, 60 * ratio].map((x) => [x, 50 * ratio]);
      assert.deepEqual(await shownAt(page, ...edges), [WHITE, RED, RED, WHITE], `at ${ratio}`);
    }
    assert.deepEqual(await particles(page), before);
  });

  it('hides its canvas from assistive technology, and not the content', async (t) => {
    const { page } = await site.open(t, SCRIPT + system(`${dot()}<h1>Sale</h1><a href="#buy">Buy</a>`));
    await step(page);
    const { nodes } = await (await page.createCDPSession()).send('Accessibility.getFullAXTree');
    const exposed = nodes.filter(({ ignored, role }) => !ignored && !/generic|Text|Root/.test(role.value));
    assert.deepEqual(exposed.map(({ role, name }) => `${role.value} ${name.value}`).sort(), [
      'heading Sale',
      'link Buy',
    ]);
  });

  it('lets a finger scroll the page, and follows that finger', async (t) => {
    const follower = '<particle-emitter follow="pointer" rate="60" speed="0"></particle-emitter>';
    const markup = `${SCRIPT}<div style="height: 2000px"></div>${system(follower, 'paused fullscreen over')}`;
    const { page } = await site.open(t, markup, { viewport: { width: 200, height: 200, hasTouch: true } });
    await step(page);
    await page.evaluate(() => {
      window.onpointercancel = () => (window.scrolling = true);
      window.addEventListener('touchmove', ({ touches }) => (window.fingerY = touches[0].clientY), { passive: true });
    });
    await page.touchscreen.touchStart(50, 95);
    for (const y of [75, 55, 35, 15]) await page.touchscreen.touchMove(50, y);
    // As it scrolls, Chromium holds a move back until the next one comes.
    for (let y = 14; y > 0 && (await page.evaluate('fingerY')) > 15; y--) await page.touchscreen.touchMove(50, y);
    await page.waitForFunction(() => window.scrolling && scrollY > 50);
    await step(page, 0.1);
    const { x, y } = (await particles(page)).at(-1);
    near(Math.hypot(x - 50, y - (await page.evaluate('fingerY'))), 0, 0.01);
    assert.ok(y < 55, 'It follows the finger well into the scroll.');
  });

  it('asks for no frames in a hidden tab, and makes up for none of ten minutes away', async (t) => {
    const clock = `<script>
      const [request, cancel, pending] = [requestAnimationFrame, cancelAnimationFrame, (window.pending = new Set())];
      window.away = 0;
      window.requestAnimationFrame = (work) => {
        const id = request((now) => { pending.delete(id); work(now + away); window.afterFrame?.(); });
        return pending.add(id), id;
      };
      window.cancelAnimationFrame = (id) => (pending.delete(id), cancel(id));
    </script>`;
    const { page } = await site.open(
      t,
      clock + SCRIPT + system('<particle-emitter rate="600" lifetime="infinite"></particle-emitter>', ''),
    );
    await page.waitForFunction(() => document.querySelector('particle-system').count > 0, { polling: 20 });
    await site.open(t, '');
    await page.waitForFunction(() => document.hidden, { polling: 20 });
    const [pending, count] = await page.$eval('particle-system', (system) => {
      window.away = 600_000;
      window.counts = [];
      window.afterFrame = () => window.counts.push(system.count);
      return [window.pending.size, system.count];
    });
    assert.equal(pending, 0);
    await page.bringToFront();
    await page.waitForFunction((count) => window.counts.at(-1) > count, { polling: 20 }, count);
    assert.equal(await page.evaluate(() => window.counts[0]), count);
  });

  it('holds no more memory after an hour of bouncing, births and deaths than after ten minutes', async (t) => {
    const children =
      '<particle-emitter rate="20" lifetime="2" speed="300"></particle-emitter><particle-boundary restitution="1"></particle-boundary>';
    const { page } = await site.open(t, SCRIPT + system(children));
    const session = await page.createCDPSession();
    async function bytesAfter(minutes) {
      for (let i = 0; i < minutes; i++) await step(page, 60);
      await session.send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize = 0 } = await session.send('Runtime.getHeapUsage');
      return usedSize + backingStorageSize;
    }
    const early = await bytesAfter(10);
    // Less than one number kept for each of the 180,000 steps.
    const growth = (await bytesAfter(50)) - early;
    assert.ok(growth < 180_000 * 4, `${growth} bytes more`);
    near((await particles(page)).length, 40, 1);
  });

  for (const url of ['sprites', 'lime.svg?v=2&size=8#a']) {
    it(`loads a texture from "${url}"`, async (t) => {
      const { page: painter } = await site.open(t, '<body style="background: lime">');
      await site.write('sprites', await painter.screenshot());
      await site.write(
        'lime.svg',
        '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><rect width="8" height="8" fill="lime"/></svg>',
      );
      const { page, logged } = await site.open(t, SCRIPT + system(dot(`color="white" texture="${url}"`)));
      await step(page);
      assert.deepEqual([await shownAt(page, [50, 50]), logged], [[LIME], []]);
    });
  }

  it("draws beside an app with a Pixi of its own, which goes on when the system's renderer has gone", async (t) => {
    await cp(join(root, 'node_modules/pixi.js/dist/pixi.min.js'), join(site.folder, 'pixi.js'));
    const markup = `<script src="pixi.js"></script>${SCRIPT}<particle-renderer>${system()}</particle-renderer>`;
    const { page, logged } = await site.open(t, markup);
    await page.evaluate(async () => {
      const { Application, Sprite, Texture } = window.PIXI;
      const app = new Application();
      await app.init({ width: 40, height: 40, preference: 'webgl' });
      window.sprite = app.stage.addChild(
        Object.assign(new Sprite(Texture.WHITE), { width: 40, height: 40, tint: 'red' }),
      );
      document.body.append(app.canvas);
    });
    await step(page);
    assert.deepEqual(await shownAt(page, [50, 50], [20, 120]), [RED, RED]);
    await page.$eval('particle-system', (system) => system.remove());
    await page.waitForFunction(() => !document.querySelector('particle-renderer').activeBackend);
    await page.evaluate(() => ((window.sprite.tint = 'lime'), new Promise(requestAnimationFrame)));
    assert.deepEqual([await shownAt(page, [20, 20]), logged], [[LIME], []]);
  });
});
