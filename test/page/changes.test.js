import { expect } from '@open-wc/testing';
import { driveFrames } from '../elements/frames.js';
import { afterTest, expectErrors, mount, next, place, rendered } from '../elements/mount.js';
import { expectNear, screenshot, snapshot, stripes } from '../render/pixels.js';

const dot = (attributes) =>
  `<particle-emitter burst="1" speed="0" size="20" lifetime="99" ${attributes}></particle-emitter>`;

describe('a box', () => {
  for (const [name, style] of [
    ['no size', 'width: 0; height: 0'],
    ['display: none', 'display: none'],
  ]) {
    it(`that starts with ${name} bursts once it is shown, and keeps its particles through the next time`, async () => {
      const frames = await driveFrames();
      const system = await mount(
        `<particle-system style="${style}">${dot('color="black" texture="square"')}<particle-boundary></particle-boundary></particle-system>`,
      );
      for (const [i, shown] of ['width: 80px; height: 40px', 'width: 160px; height: 60px'].entries()) {
        system.style.cssText = shown;
        await frames.start();
        frames.run(6);
        const particles = await system.getParticles();
        expect(particles).to.have.length(1);
        expect(particles[0].age).to.be.closeTo(0.1 * (i + 1), 0.02);
        const pixels = await screenshot(system);
        const ink = (r) => 1 - r / 255;
        expectNear([...pixels.centroid(ink), pixels.coverage(ink)], [40, 20, 400], 0.1);
        system.style.cssText = style;
        await frames.start();
        frames.run(6);
      }
    });
  }
});

describe('a theme toggle', () => {
  it('recolours a resting system, with no call to it', async () => {
    place('<style>body { --brand: red } body.dark { --brand: blue }</style>');
    afterTest(() => document.body.classList.remove('dark'));
    const system = await mount(dot('color="var(--brand)" texture="square"'));
    await rendered();
    expect((await screenshot(system)).at(50, 50)).to.eql([255, 0, 0, 255]);
    document.body.classList.add('dark');
    await rendered();
    await rendered();
    expect((await screenshot(system)).at(50, 50)).to.eql([0, 0, 255, 255]);
  });
});

describe('confetti from a button', () => {
  it('starts at the button in a fullscreen system, and resolves in the frame of the last death', async () => {
    const frames = await driveFrames();
    const system =
      await mount(`<button style="position: fixed; left: 10px; top: 20px; width: 40px; height: 20px"></button>
      <particle-system fullscreen over><particle-emitter rate="0" speed="0" lifetime="0.1 | 0.2"></particle-emitter></particle-system>`);
    await frames.start();
    let done = false;
    void system.firstChild.emit(40, { at: system.previousElementSibling }).then(() => (done = true));
    for (const { x, y } of await system.getParticles()) expectNear([x, y], [30, 30], 0.01);
    expect(system.count).to.equal(40);
    for (let i = 0; i < 15; i++) {
      frames.run(1);
      await new Promise(setTimeout);
      expect(done).to.equal(system.count === 0);
    }
    expect(done).to.equal(true);
  });
});

describe('soft discs that add, on a transparent canvas', () => {
  for (const [name, shade] of [
    ['light', 255],
    ['dark', 16],
  ]) {
    it(`leave no dark fringe and no box on a ${name} page`, async () => {
      const system = await mount(`<div style="background: rgb(${shade} ${shade} ${shade})"><particle-system paused>
        ${dot('color="red"').repeat(2)}<particle-layer blend="add"></particle-layer></particle-system></div>`);
      const pixels = await screenshot(system);
      for (let x = 0; x < 100; x++) {
        if (Math.abs(x - 50) > 11) expect(pixels.at(x, 50)).to.eql([shade, shade, shade, 255]);
        else expect(pixels.at(x, 50)[0], `red at ${x}`).to.be.at.least(shade - 1);
      }
      const [r, g] = pixels.at(50, 50);
      expect(r - g).to.be.above(200);
    });
  }
});

describe('a texture', () => {
  const svg = (size) =>
    `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" ${size}><rect width="8" height="8" fill="lime"/></svg>`)}`;

  for (const [name, url] of [
    ['a blob: URL', async () => URL.createObjectURL(await (await fetch(stripes(8, 8, 'lime'))).blob())],
    ['an SVG', () => svg('width="8" height="8"')],
    ['an SVG with only a viewBox', () => svg('viewBox="0 0 8 8"')],
  ]) {
    it(`loads from ${name}`, async () => {
      const pixels = await snapshot(await mount(dot(`color="white" texture="${await url()}"`)));
      expect(pixels.at(50, 50)).to.eql([0, 255, 0, 255]);
      expect(pixels.coverage()).to.be.closeTo(400, 25);
    });
  }

  it('that is not found is reported, and a disc is drawn', async () => {
    const error = next(window, 'particle-error');
    const system = await mount(dot('texture="/missing.png"'));
    expect((await error).detail.attribute).to.equal('texture');
    expectErrors(/missing\.png/);
    expect((await snapshot(system)).coverage()).to.be.closeTo((100 * Math.PI) / 3, 1);
  });
});
