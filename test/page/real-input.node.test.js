import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { LIBRARY } from './real-pages.js';
import { openSite } from './site.js';

const site = await openSite();
after(site.close);

const system = (children, style = '') =>
  `${LIBRARY}<particle-system id="system" paused style="width:200px;height:200px;${style}">${children}</particle-system>`;

/** How many are born in a tenth of a second, after the page has had the input that was sent. */
const births = (page) =>
  page.evaluate(`(async () => {
    await new Promise(requestAnimationFrame);
    await system.step(0.1);
    await system.step(0);
    const { count } = system;
    system.clear();
    return count;
  })()`);

test('what follows the mouse rests when it leaves the window or is over an iframe, and goes on when it is back', async (t) => {
  const frame = '<iframe style="position:fixed;left:100px;top:100px;width:80px;height:80px;border:0"></iframe>';
  const { page } = await site.open(
    t,
    system('<particle-emitter follow="pointer" rate="100"></particle-emitter>') + frame,
  );
  assert.equal(await births(page), 0);
  for (const away of [
    [-20, 50],
    [140, 140],
  ]) {
    await page.mouse.move(50, 50);
    assert.equal(await births(page), 10);
    await page.mouse.move(...away);
    assert.equal(await births(page), 0, `at ${away}`);
  }
});

const BURST =
  '<particle-emitter rate="0"></particle-emitter><particle-pointer mode="emit" burst="7"></particle-pointer>';
const PHONE = { viewport: { width: 200, height: 200, hasTouch: true } };
const TALL = '<div style="height:2000px"></div>';

async function swipe(page) {
  const finger = await page.touchscreen.touchStart(100, 180);
  for (let y = 160; y >= 100; y -= 20) await finger.move(100, y);
  await finger.end();
}

test('a tap bursts, and a finger that scrolls the page does not', async (t) => {
  const { page } = await site.open(t, system(BURST, 'height:600px') + TALL, PHONE);
  await births(page);
  await page.touchscreen.tap(100, 100);
  assert.equal(await births(page), 7);
  await swipe(page);
  await page.waitForFunction('scrollY > 0');
  assert.equal(await births(page), 0);
});

test('a finger bursts as it lands where it cannot scroll', async (t) => {
  const { page } = await site.open(t, system(BURST, 'touch-action:none') + TALL, PHONE);
  await births(page);
  const finger = await page.touchscreen.touchStart(100, 100);
  assert.equal(await births(page), 7);
  await finger.end();
  assert.equal(await births(page), 0);
});

test('only the main button of a mouse presses', async (t) => {
  const { page } = await site.open(t, system(BURST));
  await births(page);
  await page.mouse.click(50, 50, { button: 'right' });
  assert.equal(await births(page), 0);
  await page.mouse.click(50, 50);
  assert.equal(await births(page), 7);
});
