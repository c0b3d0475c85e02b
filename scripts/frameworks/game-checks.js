/* global document, window, KeyboardEvent, MutationObserver */
import assert from 'node:assert/strict';

/** Fewer pixels of a hue than this are the art's own. */
const FEW = 150;

/** Runs in the page: pauses the game some frames after its next score, however slowly this process follows. */
function pauseAfterScore() {
  const observer = new MutationObserver(async () => {
    observer.disconnect();
    await window.passFrames(6);
    for (const type of ['keydown', 'keyup']) window.dispatchEvent(new KeyboardEvent(type, { code: 'KeyP' }));
  });
  observer.observe(document.querySelector('output'), { childList: true });
}

/** Only bursts are red, and only the exhaust is blue. */
async function colors(app) {
  const [burst, , exhaust] = await app.hues('canvas');
  return { burst, exhaust };
}

async function untilColors(app, holds) {
  while (!holds(await colors(app))) await app.passFrames(2);
}

/** The steps of examples/pixi-game, in order. */
export const GAME = {
  async 'it starts with no burst and no exhaust'(app, { url }) {
    await app.open(url);
    await app.untilStatus('Score 0');
    await app.passFrames(2);
    const seen = await colors(app);
    assert.ok(seen.burst < FEW && seen.exhaust < FEW, JSON.stringify(seen));
  },

  async 'a shot bursts the rock ahead'(app) {
    await app.page.evaluate(pauseAfterScore);
    await app.page.keyboard.press('Space');
    await app.untilStatus('Paused');
    assert.match(await app.page.$eval('output', (output) => output.textContent), /Score [1-9]0\b/);
    const { burst } = await colors(app);
    assert.ok(burst > FEW, `${burst} pixels are red.`);
  },

  async 'the engine leaves a trail while its key is held'(app, { folder }) {
    await app.page.keyboard.down('ArrowUp');
    await app.page.keyboard.press('KeyP');
    await untilColors(app, ({ exhaust }) => exhaust > FEW * 2);
    await app.page.screenshot({ path: `${folder}.png` });
    await app.page.keyboard.up('ArrowUp');
    await untilColors(app, ({ exhaust }) => exhaust < FEW);
  },
};
