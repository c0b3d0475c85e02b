import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { LIBRARY, untilPixel } from './real-pages.js';
import { openSite } from './site.js';

const site = await openSite();
after(site.close);

const [RED, GREEN] = [
  [255, 0, 0],
  [0, 255, 0],
];
const FRAME =
  '<iframe id="frame" style="position:fixed;left:40px;top:50px;width:150px;height:140px;border:0"></iframe>';

/** Makes `system`, which paints under the pointer and has a green shape layer, in no document. */
const MAKE = `{
  const holder = document.createElement('div');
  holder.innerHTML = '<particle-system style="width:140px;height:130px">' +
    '<particle-emitter follow="pointer" rate="60" speed="0" lifetime="0.3" size="20" color="red" opacity="1" texture="square"></particle-emitter>' +
    '<shape-layer x="20" y="20" width="30" height="30" fill="lime"></shape-layer></particle-system>';
  globalThis.system = holder.firstChild;
}`;
const moveTo = (document) => `${document}.body.style.margin = 0; ${document}.body.append(system); system.ready`;

for (const started of [false, true]) {
  test(`a system that is ${started ? 'moved' : 'first put'} in an iframe draws there, and feels its pointer`, async (t) => {
    const { page, logged } = await site.open(t, LIBRARY + FRAME);
    await page.evaluate(MAKE);
    if (started) await page.evaluate(moveTo('document'));
    await page.evaluate(moveTo('frame.contentDocument'));
    await untilPixel(page, 40 + 25, 50 + 25, GREEN);
    await page.mouse.move(140, 150);
    await untilPixel(page, 140, 150, RED);
    assert.deepEqual(logged, []);
  });
}

test('a system plays in a pop-up, and again in its opener once that is closed', async (t) => {
  const { page, logged } = await site.open(t, LIBRARY);
  await page.evaluate(MAKE);
  const opened = new Promise((resolve) => page.once('popup', resolve));
  await page.evaluate(`void (globalThis.other = open('', '', 'width=200,height=200'))`);
  const popup = await opened;
  await page.evaluate(moveTo('other.document'));
  await popup.mouse.move(100, 100);
  await untilPixel(popup, 100, 100, RED);
  await page.evaluate(`const button = other.document.body.appendChild(other.document.createElement('div'));
    button.style.cssText = 'position:fixed;left:160px;top:20px;width:20px;height:20px';
    void fx.firePreset('dot', { at: button })`);
  await untilPixel(popup, 170, 30, RED);
  await page.evaluate(`document.body.append(system); other.close()`);
  await page.bringToFront();
  await page.mouse.move(90, 90);
  await untilPixel(page, 90, 90, RED);
  await page.evaluate('fx.stopEffects({ immediately: true })');
  assert.deepEqual(logged, []);
});

test("an effect at an iframe's element or event is at its place in our window", async (t) => {
  const { page } = await site.open(t, LIBRARY + FRAME);
  await page.evaluate(`const inner = frame.contentDocument;
    inner.body.innerHTML = '<div style="position:fixed;left:10px;top:10px;width:20px;height:20px"></div>';
    inner.onclick = (event) => fx.firePreset('dot', { at: event });
    void fx.firePreset('dot', { at: inner.body.firstChild })`);
  await untilPixel(page, 60, 70, RED);
  await page.mouse.click(150, 150);
  await untilPixel(page, 150, 150, RED);
});
