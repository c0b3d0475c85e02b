// A sample of each kind of first use. The files with `.full.` in their names have the sweeps.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { shownAt } from '../../scripts/testing/shown-at.js';
import { actsAsWarm } from './first-use.js';
import { DOT, REMEMBERING, coldSite, frames, until } from './pages.js';
import { playsCold } from './preset-roads.js';
import { FAILURE, firesAfterOffline, showsRed } from './recovery.js';

const cold = coldSite({ args: REMEMBERING });
const SCRIPTS = /\.js/;

/** A system that is ready, in a page whose later downloads the test decides on. */
async function running(t, children = '') {
  const visit = await cold.open(t, `<particle-system id="system">${children}</particle-system>`, { network() {} });
  await visit.page.evaluate('system.ready');
  const add = (markup) => visit.page.$eval('#system', (it, html) => it.insertAdjacentHTML('beforeend', html), markup);
  return { ...visit, add };
}

describe('on a fresh page', () => {
  it('fire() plays a preset whose shape is in the last of its packs', (t) => playsCold(cold, t, 'aura', 'fire()'));
  it('firePreset() plays', (t) => playsCold(cold, t, 'confetti', 'firePreset()'));
  it("an emitter's preset plays", (t) => playsCold(cold, t, 'galaxy', "an emitter's attribute"));
  it('an emitter added by script waits for its joints', (t) => actsAsWarm(cold, t, 'particle-joints', { late: true }));

  for (const kind of ['Graphics', 'Sprite'])
    it(`a custom layer in a running system is masked by a ${kind}`, async (t) => {
      const visit = await running(t);
      await visit.page.evaluate(`pe.defineLayer('masked-layer', { width: 100, height: 100, create({ pixi, container }) {
        const square = (side, color) => container.addChild(new pixi.Graphics().rect(0, 0, side, side).fill(color));
        const sprite = () => container.addChild(new pixi.Sprite({ texture: pixi.Texture.WHITE, width: 50, height: 50 }));
        square(100, 'red').mask = ${kind === 'Sprite' ? 'sprite()' : "square(50, 'white')"};
      } })`);
      await visit.add('<masked-layer x="50" y="50"></masked-layer>');
      await until(visit, async () => (await shownAt(visit.page, [25, 25]))[0] === '255,0,0');
      assert.deepEqual(await shownAt(visit.page, [75, 75]), ['255,255,255']);
      assert.deepEqual(visit.logged, []);
    });
});

describe('while a download is slow', () => {
  it('a new emitter waits for its shape, and the others play on', async (t) => {
    const visit = await running(t, `<particle-emitter ${DOT}></particle-emitter>`);
    const { page, network, logged, add } = visit;
    network.hold(SCRIPTS);
    await add(`<particle-emitter shape="orbit" radius="40" ${DOT}></particle-emitter>`);
    await until(visit, () => network.isHolding);
    await frames(page, 5);
    assert.equal(await page.evaluate('system.count'), 1);
    network.mend();
    await until(visit, () => page.evaluate('system.count === 2'));
    const [old, late] = await page.evaluate('system.getParticles()');
    assert.ok(old.age > late.age);
    assert.ok(Math.hypot(late.x - 50, late.y - 50) > 20, 'It is born on its orbit, and not at its centre.');
    assert.deepEqual(logged, []);
  });

  it('the first particles wait for the code that draws them', async (t) => {
    const visit = await running(t);
    const { page, network, add } = visit;
    network.hold(SCRIPTS);
    await add(`<particle-emitter texture="star" lifetime="0.3s" ${DOT}></particle-emitter>`);
    await until(visit, () => network.isHolding);
    await frames(page, 40);
    assert.equal(await page.evaluate('system.pause(), system.count'), 1);
    network.mend();
    await showsRed(visit);
  });

  it('what is on show stays while a newcomer loads its look', async (t) => {
    const visit = await running(t, `<particle-emitter ${DOT}></particle-emitter>`);
    const { page, network, add } = visit;
    network.hold(SCRIPTS);
    await add(`<particle-emitter texture="star" x="15" ${DOT}></particle-emitter>`);
    await until(visit, () => network.isHolding);
    await frames(page, 3);
    assert.deepEqual(await shownAt(page, [50, 50], [15, 50]), ['255,0,0', '255,255,255']);
    network.mend();
    await showsRed(visit, [15, 50]);
  });
});

describe('after a failed download, which the browser remembers', () => {
  it('firePreset() plays the next time', (t) => firesAfterOffline(cold, t));

  it('an emitter says why it is silent, and emits at its next use', async (t) => {
    const visit = await running(t);
    const { page, network, add } = visit;
    network.fail(SCRIPTS);
    await add(`<particle-emitter shape="orbit" radius="40" ${DOT}></particle-emitter>`);
    await until(visit, () => page.evaluate('errors.length'));
    await page.evaluate('system.step()');
    assert.equal(await page.evaluate('system.count'), 0);
    for (const message of await page.evaluate('errors')) assert.match(message, FAILURE);
    network.mend();
    const [{ x, y }] = await page.evaluate('system.getParticles()');
    assert.ok(Math.hypot(x - 50, y - 50) > 20);
  });
});
