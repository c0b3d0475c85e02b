import { expect } from '@open-wc/testing';
import { setViewport } from '@web/test-runner-commands';
import { screenshot, snapshot } from '../render/pixels.js';
import { afterTest, mount, place, rendered, renderer } from './mount.js';

const RED_SQUARE = `<particle-emitter burst="1" speed="0" size="20" color="red" texture="square"></particle-emitter>`;

describe("a system's box", () => {
  it('is 300 px high when empty, and as high as any content', async () => {
    const holder = place(
      `<particle-system paused>${RED_SQUARE}</particle-system>
      <particle-system paused>${RED_SQUARE}<div style="height: 40px"></div></particle-system>`,
      renderer,
    );
    await rendered();
    expect([...holder.children].map(({ offsetHeight }) => offsetHeight)).to.eql([300, 40]);
  });

  it('has its particles behind the content, or with `over` in front, where they take no clicks', async () => {
    const system = await mount(`${RED_SQUARE}<div style="height: 100px; width: 50px; background: blue"></div>`);
    const middle = async () => screenshot(system).then((pixels) => [pixels.at(45, 50), pixels.at(55, 50)]);
    const [red, blue] = [
      [255, 0, 0, 255],
      [0, 0, 255, 255],
    ];
    expect(await middle()).to.eql([blue, red]);
    system.over = true;
    expect(await middle()).to.eql([red, red]);
    expect(document.elementFromPoint(45, 50)).to.equal(system.lastChild);
  });

  it('takes no clicks once a script has laid it over the page, though its size is the same', async () => {
    const system = await mount(RED_SQUARE);
    await rendered();
    expect(document.elementFromPoint(50, 50)).to.equal(system);
    for (const position of ['absolute', 'relative']) {
      system.style.position = position;
      await rendered();
      expect(document.elementFromPoint(50, 50) === system, position).to.equal(position === 'relative');
    }
  });

  it('is the window with `fullscreen`, whatever its size or scroll', async () => {
    const before = { width: innerWidth, height: innerHeight };
    afterTest(() => setViewport(before));
    const holder = place(
      `<particle-system paused fullscreen over></particle-system><p style="height: 2000px"></p>`,
      renderer,
    );
    await holder.firstChild.ready;
    await setViewport({ width: 200, height: 120 });
    scrollTo(0, 500);
    await rendered();
    const { clientWidth } = document.documentElement;
    expect(holder.firstChild.getBoundingClientRect()).to.include({ top: 0, width: clientWidth, height: 120 });
    expect(await snapshot(holder.firstChild)).to.include({ width: clientWidth, height: 120 });
    expect(document.elementFromPoint(50, 50)).to.equal(holder.lastChild);
  });
});
