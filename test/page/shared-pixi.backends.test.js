import { expect } from '@open-wc/testing';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import { Application, Sprite, Texture, Ticker } from 'pixi.js';
import { afterTest, backend, place, rendered } from '../elements/mount.js';
import { screenshot } from '../render/pixels.js';

const MARKUP = `<particle-renderer backend="${backend}"><particle-system style="width: 40px; height: 40px" background="blue">
  </particle-system></particle-renderer>`;

async function addSystem() {
  const system = place(MARKUP).querySelector('particle-system');
  await system.ready;
  return system;
}

/** The page's own app, with a red sprite that fills it. */
async function addApp() {
  const app = new Application();
  await app.init({ width: 40, height: 40, preference: 'webgl', autoStart: false });
  app.stage.addChild(Object.assign(new Sprite(Texture.WHITE), { width: 40, height: 40, tint: 0xff0000 }));
  place('').append(app.canvas);
  app.render();
  afterTest(() => app.renderer && app.destroy());
  return app;
}

/** Counts the frames that anything asks for, over a few real ones. */
async function framesRequested() {
  const real = requestAnimationFrame;
  let count = 0;
  await rendered();
  await rendered();
  window.requestAnimationFrame = (callback) => (count++, real(callback));
  await rendered();
  await rendered();
  window.requestAnimationFrame = real;
  return count;
}

describe('beside an app on the same copy of Pixi, a system', () => {
  it("asks for no frames while idle, though the app has loaded Pixi's events", async () => {
    const app = await addApp();
    expect(await framesRequested(), "the app's own").to.be.above(0);
    app.destroy();
    await addSystem();
    expect([await framesRequested(), Ticker.system.count]).to.eql([0, 0]);
  });

  it('listens for no pointer or key on behalf of Pixi, and leaves touch gestures alone', async () => {
    await addApp();
    await addSystem();
    const { addEventListener } = EventTarget.prototype;
    const types = [];
    afterTest(() => (EventTarget.prototype.addEventListener = addEventListener));
    EventTarget.prototype.addEventListener = function (type, ...rest) {
      // Pixi listens on its canvas, the document and the window. The system's own element is none of those.
      if (this?.localName !== 'particle-system') types.push(type);
      addEventListener.call(this ?? window, type, ...rest);
    };
    const canvas = (await addSystem()).shadowRoot.querySelector('canvas');
    expect(types.filter((type) => /^(pointer|mouse|touch|wheel|key)/.test(type))).to.eql([]);
    expect(getComputedStyle(canvas)).to.include({ touchAction: 'auto', pointerEvents: 'none' });
  });

  it('comes and goes, and the app keeps its ticker, its clicks and its picture', async () => {
    const app = await addApp();
    const listeners = Ticker.system.count;
    const system = await addSystem();
    app.render();
    expect((await screenshot(system)).at(20, 20)).to.eql([0, 0, 255, 255]);
    const renderer = system.parentNode;
    system.remove();
    while (renderer.activeBackend) await rendered();
    await rendered();
    expect(Ticker.system.count).to.equal(listeners);

    const [sprite] = app.stage.children;
    sprite.eventMode = 'static';
    sprite.on('pointertap', () => (sprite.tint = 0x00ff00));
    afterTest(resetMouse);
    await sendMouse({ type: 'click', position: [20, 20] });
    app.render();
    expect((await screenshot(app.canvas)).at(20, 20)).to.eql([0, 255, 0, 255]);
  });

  it('goes on when the app is destroyed', async () => {
    const [system, app] = [await addSystem(), await addApp()];
    app.destroy(true, true);
    system.insertAdjacentHTML(
      'beforeend',
      '<particle-emitter burst="1" speed="0" size="20" color="red" texture="square"></particle-emitter>',
    );
    await system.step();
    expect((await screenshot(system)).at(20, 20)).to.eql([255, 0, 0, 255]);
  });
});
