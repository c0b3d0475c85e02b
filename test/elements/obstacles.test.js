import { expect } from '@open-wc/testing';
import { expectNear } from '../runtime/expectations.js';
import { driveFrames } from './frames.js';
import { afterTest, expectErrors, mount, place, rendered } from './mount.js';

const card = (style = '') =>
  `<div class="card" style="position: absolute; left: 20px; top: 60px; width: 60px; height: 20px; ${style}"></div>`;
const SHELF = `<force-field type="gravity" strength="2000"></force-field>
  <particle-obstacle for=".card" mode="settle"></particle-obstacle>`;

async function drop(system, x = 50) {
  await system.setParticles([{ x, y: 0, size: 4 }]);
  return where(system, 0.5);
}

async function where(system, seconds) {
  if (seconds) await system.step(seconds);
  return (await system.getParticles())[0];
}

describe('<particle-obstacle for>', () => {
  it("holds a particle on an element's top, and on the arc of its border-radius", async () => {
    place(card('height: 60px; border-radius: 50%'));
    const system = await mount(SHELF);
    expectNear(await drop(system), { x: 50, y: 58 }, 0.3);
    expectNear(await drop(system, 30), { x: 30, y: 90 - Math.sqrt(32 ** 2 - 20 ** 2) }, 0.5);
  });

  it('follows elements that appear, resize, hide and go', async () => {
    const system = await mount(SHELF);
    expect((await drop(system)).y).to.be.above(200);
    const element = place(card()).firstChild;
    expectNear(await drop(system), { y: 58 }, 0.3);
    element.style.width = '10px';
    expect((await where(system, 0.5)).y).to.be.above(200);
    expectNear(await drop(system, 25), { y: 58 }, 0.3);
    element.hidden = true;
    expect((await where(system, 0.5)).y).to.be.above(200);
    element.hidden = false;
    expectNear(await drop(system, 25), { y: 58 }, 0.3);
    element.remove();
    expect((await where(system, 0.5)).y).to.be.above(200);
  });

  for (const [title, layer] of [
    ['', ''],
    [', with trails', '<particle-trails></particle-trails>'],
  ]) {
    it(`takes what rests on an element along when it moves${title}`, async () => {
      const element = place(card()).firstChild;
      const system = await mount(SHELF + layer);
      await drop(system);
      element.style.translate = '15px -30px';
      expectNear(await where(system, 0.1), { x: 65, y: 28 }, 0.3);
      expectNear(await where(system, 0.1), { x: 65, y: 28 }, 0.3);
    });
  }

  it('fits the lines of text, and not their block', async () => {
    const { firstChild } = place(
      '<p class="card" style="position: absolute; top: 60px; left: 0; width: 100px; margin: 0">Hi</p>',
    );
    const system = await mount(SHELF.replace('mode=', 'fit="text" mode='));
    const range = new Range();
    range.selectNodeContents(firstChild);
    expectNear(await drop(system, 5), { y: range.getBoundingClientRect().top - 2 }, 0.3);
    expect((await drop(system, 80)).y).to.be.above(200);
  });

  it('follows scrolling and new elements while it plays, and reads no layout in a frame', async () => {
    const frames = await driveFrames();
    const { firstChild: scroller } = place(
      `<div style="position: absolute; top: 0; width: 200px; height: 100px; overflow: auto"><div style="height: 400px"></div>${card()}</div>`,
    );
    const system = await mount(`<particle-system>${SHELF}</particle-system>`);
    await system.setParticles([{ x: 50, y: 57, size: 4 }]);
    await frames.start();
    frames.run(5);

    let [reads, inFrame] = [0, false];
    for (const [owner, name] of [
      [Element.prototype, 'getBoundingClientRect'],
      [Element.prototype, 'getClientRects'],
      [window, 'getComputedStyle'],
    ]) {
      const real = owner[name];
      owner[name] = function (...args) {
        reads += inFrame;
        return real.apply(this, args);
      };
      afterTest(() => (owner[name] = real));
    }
    async function play(count) {
      for (let i = 0; i < count; i++) {
        await rendered();
        inFrame = true;
        frames.run(1);
        inFrame = false;
      }
    }
    scroller.scrollTop = 25;
    await play(3);
    expectNear(await where(system), { x: 50, y: 33 }, 0.3);

    // The selector is matched again once half a second has passed.
    place(card('top: 20px; height: 70px; left: 45px'));
    const now = performance.now.bind(performance);
    performance.now = () => now() + 1000;
    afterTest(() => delete performance.now);
    await play(3);
    expectNear(await where(system), { x: 43 }, 0.3);
    expect(reads).to.equal(0);
  });

  it('reports a bad selector, bad points and too many boxes, once each', async () => {
    place(card().repeat(257));
    const system = await mount(`${SHELF}<particle-obstacle for="..."></particle-obstacle>
      <particle-obstacle shape="line" points="1,2 x"></particle-obstacle>`);
    await drop(system);
    expectErrors(/selector/, /unexpected "x"/, /more than 256 boxes/);
  });
});
