import { expect } from '@open-wc/testing';
import { emulateMedia } from '@web/test-runner-commands';
import warps from '../../src/modules/effects/warps.ts';
import { afterTest, expectErrors, mount, next, place, renderer } from '../elements/mount.js';
import { fragmentsOf } from './fragments.js';
import { blue, expectNear, red, screenshot, snapshot, stripes } from './pixels.js';

const URL = stripes(40, 20, 'red', 'blue');
const IMAGE = `<img src="${URL}" alt="Two stripes" style="display: block">`;
const [RED, BLUE] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
];

/** The picture is 40 × 20, and its top left is at (20, 20) in what `drawn` gives. */
const effectOf = (attributes, content = IMAGE) =>
  place(`<particle-effect margin="20" ${attributes}>${content}</particle-effect>`, renderer).querySelector(
    'particle-effect',
  );
const drawn = async (effect, progress) => (await effect.seek(progress), snapshot(fragmentsOf(effect)));
const opacityOf = (effect) => getComputedStyle(effect.firstElementChild).opacity;

const STILL = 'speed="0" spin="0" gravity="0" drag="0" duration="1"';

describe('<particle-effect>', () => {
  it('makes no system until it is needed, and on reset shows the plain image again', async () => {
    const effect = effectOf('');
    const image = effect.firstElementChild;
    await image.decode();
    const plain = await screenshot(image);
    expect(fragmentsOf(effect)).to.equal(null);
    await effect.seek(0.5);
    expect([opacityOf(effect), getComputedStyle(image).visibility]).to.deep.equal(['0', 'visible']);
    await effect.reset();
    expect((await screenshot(image)).data).to.deep.equal(plain.data);
  });

  it('reads as its progress how far it is, whatever has moved it', async () => {
    const effect = effectOf('duration="0.07"');
    await effect.seek(0.3);
    expect(effect.progress).to.equal(0.3);
    effect.progress = 0.6;
    expect(effect.progress).to.equal(0.6);
    await effect.play();
    expect(effect.progress).to.equal(1);
    effect.progress = 0.6;
    await effect.updateComplete;
    expect(effect.progress).to.equal(0.6);
    await effect.reset();
    expect(effect.progress).to.equal(0);
  });

  it('reads the progress that scrolling has given it', async () => {
    const top = innerHeight / 4 - 10;
    const effect = effectOf(
      'trigger="scroll"',
      IMAGE.replace('display: block', `position: fixed; top: ${top}px; height: 20px`),
    );
    while (!effect.progress) await new Promise(requestAnimationFrame);
    expect(effect.progress).to.be.closeTo(0.5, 0.01);
    await effect.seek(0);
  });

  it('cuts shards that tile the picture, and moves them by a force field inside it', async () => {
    const effect = effectOf(STILL, `${IMAGE}<force-field angle="90" strength="80"></force-field>`);
    const pixels = await drawn(effect, 0.5);
    expect(pixels.coverage()).to.be.closeTo(800, 1);
    expectNear(pixels.centroid(red), [30, 30 + (80 * 0.5 ** 2) / 2], 0.1);
  });

  it('takes the force fields of a system round it', async () => {
    const system = await mount(`<force-field angle="90" strength="80"></force-field>
      <particle-effect ${STILL}>${IMAGE}</particle-effect>`);
    expectNear((await drawn(system.lastElementChild, 0.5)).centroid(blue), [30, 20], 0.1);
  });

  it('shatters beyond its box with no scrolling, and scrubs back to the same pixels', async () => {
    const effect = effectOf('speed="60"');
    const box = effect.parentElement;
    box.style.cssText = 'position: relative; overflow: auto; width: 40px; height: 20px';
    const first = await drawn(effect, 0.1);
    expect(first.variance()[0]).to.be.above(40 ** 2 / 12 + 20);
    expect([box.scrollWidth, box.scrollHeight]).to.deep.equal([40, 20]);
    await effect.seek(0.6);
    expect((await drawn(effect, 0.1)).data).to.deep.equal(first.data);
  });

  it('dissolves from the side that is named', async () => {
    const sharp = 'softness="0" turbulence="0" lifetime="1ms"';
    const pixels = await drawn(effectOf(`type="dissolve" direction="left-to-right" ${sharp}`), 0.5);
    expectNear([pixels.coverage(red), pixels.coverage(blue)], [0, 400], 1);
  });

  it('assembles from the centre, and ends as the plain image', async () => {
    const plain = 'easing="linear" stagger="0" rotation="0" opacity="1" columns="2" rows="1"';
    const effect = effectOf(`type="magnetic-assembly" mode="center" ${plain}`);
    expectNear((await drawn(effect, 0.5)).centroid(blue), [45, 30], 0.1);
    await effect.seek(1);
    expect(opacityOf(effect)).to.equal('1');
  });

  it('melts downwards, until nothing is left', async () => {
    const effect = effectOf('type="melt" columns="8" rows="4" gravity="60" duration="2"');
    const pixels = await drawn(effect, 0.5);
    const painted = (y) => Array.from({ length: 80 }, (_, x) => pixels.at(x, y)[3]).some(Boolean);
    expect([painted(17), painted(43)], 'above and below the picture').to.deep.equal([false, true]);
    expect((await drawn(effect, 1)).coverage()).to.equal(0);
  });

  it('erodes part of the picture, and leaves the rest in place', async () => {
    const pixels = await drawn(effectOf('type="granular-erosion" amount="0.5" cell="3.33"'), 1);
    expect(pixels.coverage()).to.be.within(250, 550);
    expect(pixels.coverage(red) + pixels.coverage(blue)).to.be.closeTo(pixels.coverage(), 1);
  });

  it('leaves an echo where the picture was', async () => {
    const effect = effectOf('type="ghost" interval="10" lifetime="1" color="white" opacity="1 -> 0"');
    await next(effect.firstElementChild, 'load');
    await effect.seek(0.05);
    effect.firstElementChild.style.translate = '10px';
    const pixels = await drawn(effect, 0.25);
    expectNear(pixels.at(15, 30), [255, 0, 0, 128]);
    expect(opacityOf(effect)).to.equal('1');
  });

  it('respects object-fit', async () => {
    const content = `<img src="${URL}" style="width: 40px; height: 40px; object-fit: contain; object-position: top">`;
    const pixels = await drawn(effectOf(STILL, content), 0.1);
    expectNear([pixels.coverage(), ...pixels.centroid()], [800, 40, 30], 0.5);
  });

  it("draws an SVG in the page's colours, a canvas as it is now, and a video", async () => {
    const svg =
      '<svg width="40" height="20" style="color: blue"><rect width="40" height="20" fill="currentColor"/></svg>';
    const effect = effectOf(STILL, svg);
    expectNear((await drawn(effect, 0.1)).at(30, 30), BLUE);
    const canvas = Object.assign(document.createElement('canvas'), { width: 40, height: 20 });
    const paint = (fillStyle) => Object.assign(canvas.getContext('2d'), { fillStyle }).fillRect(0, 0, 40, 20);
    effect.replaceChildren(canvas);
    paint('blue');
    await effect.seek(0.1);
    paint('red');
    expectNear((await drawn(effect, 0.2)).at(30, 30), RED);
    const video = Object.assign(document.createElement('video'), { muted: true, srcObject: canvas.captureStream() });
    effect.replaceChildren(video);
    // A stream has frames only while its canvas is being painted.
    const painting = setInterval(paint, 10, 'red');
    afterTest(() => clearInterval(painting));
    await video.play();
    video.pause();
    expectNear((await drawn(effect, 0.1)).at(30, 30), RED, 30);
  });

  it('plays at its trigger, and says when it has ended', async () => {
    const effect = effectOf('trigger="click" duration="50ms"');
    await effect.reset();
    effect.firstElementChild.click();
    await new Promise((resolve) => effect.addEventListener('particle-complete', resolve));
    expect([opacityOf(effect), (await snapshot(fragmentsOf(effect))).coverage()]).to.deep.equal(['0', 0]);
  });

  it('skips to the end for those who prefer reduced motion', async () => {
    await emulateMedia({ reducedMotion: 'reduce' });
    afterTest(() => emulateMedia({ reducedMotion: 'no-preference' }));
    const effect = effectOf('duration="60" columns="1" rows="1"');
    await effect.play();
    expect(opacityOf(effect)).to.equal('0');
  });

  it("leaves a cross-origin image that can't be read in sight, and says why", async () => {
    const other = location.hostname === 'localhost' ? '127.0.0.1' : 'localhost';
    const effect = effectOf('', `<img src="http://${other}:${location.port}/stories/assets/leaf.svg">`);
    await effect.play();
    expectErrors(/cross-origin.*crossorigin attribute/);
    expect(opacityOf(effect)).to.equal('1');
  });

  for (const { name } of warps) {
    it(`${name} starts as the picture, and differs from it half way`, async () => {
      const content = `<img src="${stripes(40, 20, '#aaa', '#3a3', '#36c', '#c33')}">`;
      const effect = effectOf(`type="${name}"`, content);
      await effect.firstElementChild.decode();
      const context = new OffscreenCanvas(80, 60).getContext('2d');
      context.drawImage(effect.firstElementChild, 20, 20);
      const plain = context.getImageData(0, 0, 80, 60);
      const changed = ({ data }) => data.filter((value, i) => Math.abs(value - plain.data[i]) > 4).length;
      // At 0 itself the image is shown, and no shader runs.
      expect(changed(await drawn(effect, 1e-12))).to.equal(0);
      expect(changed(await drawn(effect, 0.5))).to.be.above(20);
    });
  }
});

describe('what drives an effect', () => {
  const until = async (holds) => {
    while (!holds()) await new Promise(requestAnimationFrame);
  };

  it('scrubs to the progress in its attribute', async () => {
    const effect = effectOf('type="dissolve" progress="0.5"');
    await until(() => opacityOf(effect) === '0');
    effect.setAttribute('progress', '0');
    await until(() => opacityOf(effect) === '1');
    expect(effect.progress).to.equal(0);
  });

  it('plays at an event of the element that `for` names', async () => {
    const button = place('<button id="go">Go</button>').firstElementChild;
    const effect = effectOf('type="shatter" duration="10" trigger="click" for="#go"');
    await effect.firstElementChild.decode();
    await until(() => (button.click(), opacityOf(effect) === '0'));
    expect(fragmentsOf(effect).count).to.be.above(0);
  });

  for (const trigger of ['visible', 'scroll']) {
    it(`with trigger="${trigger}" is plain until the page is scrolled to it`, async () => {
      const effect = effectOf(
        `type="shatter" duration="10" trigger="${trigger}" style="display: block; margin: 300vh 0"`,
      );
      afterTest(() => scrollTo(0, 0));
      await effect.firstElementChild.decode();
      for (let i = 0; i < 5; i++) await new Promise(requestAnimationFrame);
      expect(opacityOf(effect)).to.equal('1');
      scrollBy(0, effect.getBoundingClientRect().top - innerHeight / 4);
      await until(() => opacityOf(effect) === '0');
      expect(fragmentsOf(effect).count).to.be.above(0);
    });
  }
});
