import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { LIBRARY, untilPixel } from './real-pages.js';
import { openSite } from './site.js';

const site = await openSite();
after(site.close);

const RED = [255, 0, 0];
const BOX = 'position:fixed;left:100px;top:120px;width:60px;height:40px;margin:0;box-sizing:border-box';
const COVER = 'inset:0;width:100%;height:100%;max-width:none;max-height:none;background:blue';

const COVERS = {
  'a modal dialog': [`<dialog id="it" style="${COVER}"><button>x</button></dialog>`, 'it.showModal()'],
  'a popover': [`<div id="it" popover="manual" style="${COVER}"></div>`, 'it.showPopover()'],
  'a fullscreen element': [`<div id="it" style="background:blue"></div>`, 'it.requestFullscreen()'],
  'a dialog in a shadow root': [
    `<div id="it"><template shadowrootmode="open"><dialog style="${COVER}"><button>x</button></dialog></template></div>`,
    'it.shadowRoot.firstChild.showModal()',
  ],
};

for (const [name, [markup, show]] of Object.entries(COVERS)) {
  test(`an effect is above ${name}, fired before it or after`, async (t) => {
    const { page, logged } = await site.open(t, LIBRARY + markup);
    await page.evaluate(() => void globalThis.fx.firePreset('dot', { at: [40, 60] }));
    await untilPixel(page, 40, 60, RED);
    await page.evaluate(show);
    await untilPixel(page, 150, 150, [0, 0, 255]);
    await untilPixel(page, 40, 60, RED);
    await page.evaluate(() => globalThis.fx.stopEffects({ immediately: true }));
    await page.evaluate(() => void globalThis.fx.firePreset('dot', { at: [150, 30] }));
    await untilPixel(page, 150, 30, RED);
    assert.deepEqual(logged, []);
  });
}

test('an effect is above a dialog in a browser with no popovers', async (t) => {
  const old = '<script>delete HTMLElement.prototype.showPopover</script>';
  const { page } = await site.open(t, old + LIBRARY + COVERS['a modal dialog'][0]);
  await page.evaluate(`it.showModal(); void fx.firePreset('dot', { at: [40, 60] })`);
  await untilPixel(page, 40, 60, RED);
});

test("an effect is at the window's coordinates, and covers nothing, whatever the page's CSS", async (t) => {
  const style = `<style>
    html { zoom: 1.25; background: white }
    body { transform: translate(30px, 500px); filter: blur(4px); overflow: hidden; height: 10px }
    body > *, [popover], particle-system { opacity: 0.2 !important; margin: 9px; background: black !important; display: none }
    ::backdrop { background: black !important }
  </style>`;
  const { page } = await site.open(t, LIBRARY + style);
  await page.evaluate(() => void globalThis.fx.firePreset('dot', { at: [160, 160] }));
  await untilPixel(page, 160, 160, RED);
  await untilPixel(page, 100, 100, [255, 255, 255]);
});

const EVENTS = {
  'a click made with Enter': `<button id="it" style="${BOX}" onclick="fx.firePreset('dot', { at: event })"></button>`,
  'a key': `<input id="it" style="${BOX}" onkeydown="fx.firePreset('dot', { at: event })">`,
  'a submit': `<form onsubmit="fx.firePreset('dot', { at: event }); return false"><input id="it"><button style="${BOX}"></button></form>`,
  'a button that is then hidden': `<button id="it" style="${BOX}" onclick="fx.firePreset('dot', { at: this }); this.hidden = true"></button>`,
  'a button that is then removed': `<button id="it" style="${BOX}" onclick="fx.firePreset('dot', { at: this }); this.remove()"></button>`,
  'a selector whose match is then removed': `<button id="it" style="${BOX}" onclick="fx.firePreset('dot', { at: '#it' }); this.remove()"></button>`,
  'the pointer, where a key was used': `<button id="it" style="${BOX}" onclick="fx.firePreset('dot', { at: 'pointer' })"></button>`,
};

for (const [name, markup] of Object.entries(EVENTS)) {
  test(`an effect at ${name} is at its element`, async (t) => {
    const { page, logged } = await site.open(t, LIBRARY + markup);
    await page.focus('#it');
    await page.keyboard.press('Enter');
    await untilPixel(page, 130, 140, RED);
    assert.deepEqual(logged, []);
  });
}

test('an effect at a touch event is at the finger', async (t) => {
  const markup = `<div style="${BOX}" ontouchend="fx.firePreset('dot', { at: event })"></div>`;
  const { page } = await site.open(t, LIBRARY + markup, { viewport: { width: 200, height: 200, hasTouch: true } });
  await page.touchscreen.tap(105, 125);
  await untilPixel(page, 98, 118, RED);
});

test('emit() and a trigger burst where a button was, for a click made with Enter', async (t) => {
  const emitter = 'speed="0" lifetime="infinite"';
  const { page } = await site.open(
    t,
    `${LIBRARY}<particle-system id="system" fullscreen>
      <particle-emitter id="scripted" rate="0" ${emitter}></particle-emitter>
      <particle-emitter trigger="click" burst="1" ${emitter}></particle-emitter>
    </particle-system>
    <button style="${BOX}" onclick="scripted.emit(1, { at: event }); scripted.emit(1, { at: this }); this.remove()"></button>`,
  );
  await page.evaluate('system.ready');
  await page.focus('button');
  await page.keyboard.press('Enter');
  await page.waitForFunction('system.count === 3');
  for (const { x, y } of await page.evaluate('system.getParticles()')) assert.deepEqual([x, y], [130, 140]);
});

test('effects finish at a hidden element, and in a system that is out of sight', async (t) => {
  const { page } = await site.open(
    t,
    `${LIBRARY}<button id="it">x</button><particle-system id="system" style="margin-top: 3000px"></particle-system>`,
  );
  const left = await page.evaluate(`(async () => {
    const effects = [
      fx.firePreset('blip', { at: it }),
      fx.firePreset('blip', { at: it, loop: true, duration: 0.1 }),
      fx.firePreset('blip', { at: 'pointer' }),
      system.fire('blip'),
    ];
    it.hidden = true;
    await Promise.all(effects.map(({ finished }) => finished));
    return [document.querySelectorAll('particle-system').length, system.count];
  })()`);
  assert.deepEqual(left, [1, 0]);
});
