import { expect } from '@open-wc/testing';
import { setViewport } from '@web/test-runner-commands';
import { afterTest, mount, mountAll, rendered } from '../elements/mount.js';
import { colors, mapUrl, tiles } from '../tiles/drawn-maps.js';
import { expectNear, screenshot, snapshot } from './pixels.js';

const RED = [255, 0, 0, 255];
const BLUE = [0, 0, 255, 255];

const canvasOf = (system) => system.shadowRoot.querySelector('canvas');
const square = (x, y, size = 20) =>
  `<particle-emitter x="${x}" y="${y}" burst="1" rate="0" speed="0" size="${size}" lifetime="infinite" color="red" texture="square"></particle-emitter>`;
const system = (style, inside) =>
  `<particle-system paused seed="1" background="blue" style="${style}">${inside}</particle-system>`;
const shown = (x, y, width, height) => screenshot({ getBoundingClientRect: () => new DOMRect(x, y, width, height) });
const redness = (r, g, b) => (g || r + b < 250 ? 0 : r / 255);

function useRatio(ratio) {
  const real = Object.getOwnPropertyDescriptor(window, 'devicePixelRatio');
  afterTest(() => Object.defineProperty(window, 'devicePixelRatio', real));
  Object.defineProperty(window, 'devicePixelRatio', { value: ratio, configurable: true });
}

async function until(condition) {
  while (!condition()) await rendered();
}

/** Asserts that the window shows a red square with hard edges, on blue. */
async function expectSquare(x, y, size = 20) {
  const side = size + 20;
  const pixels = await shown(x - side / 2, y - side / 2, side, side);
  expectNear(pixels.centroid(redness), [side / 2, side / 2], 0.1, 'its centre');
  expectNear([...pixels.at(9, side / 2), ...pixels.at(10, side / 2)], [...BLUE, ...RED], 12, 'its left edge');
  expectNear([...pixels.at(side / 2, 9), ...pixels.at(side / 2, 10)], [...BLUE, ...RED], 12, 'its top edge');
}

function expectCovered(system, top = 0, bottom = innerHeight) {
  const rect = canvasOf(system).getBoundingClientRect();
  expect(rect.top, "the canvas's top").to.be.at.most(top);
  expect(rect.bottom, "the canvas's bottom").to.be.at.least(bottom);
}

before(() => setViewport({ width: 300, height: 200 }));
afterEach(() => scrollTo(0, 0));

describe('a system that is larger than the window', () => {
  it('has a pixel for each of the screen, in a canvas that follows the window', async () => {
    useRatio(2);
    const tall = await mount(system('width: 100px; height: 20000px', square(50, 100) + square(50, 15100)));
    await tall.step(0.1);
    const canvas = canvasOf(tall);
    expect([canvas.width, canvas.height]).to.eql([200, 2 * (200 + 640)]);
    await expectSquare(50, 100);
    scrollTo(0, 15000);
    // Before the browser paints the new position.
    await new Promise(requestAnimationFrame);
    expectCovered(tall);
    await expectSquare(50, 100);
    scrollTo(0, 1e6);
    await rendered();
    expectCovered(tall);
    expect(document.documentElement.scrollHeight).to.equal(20000);
  });

  it('follows a scroller in a shadow root, sideways, beside another large system', async () => {
    const [tall] = await mountAll(
      system('position: absolute; left: 200px; width: 60px; height: 30000px', square(30, 100)),
    );
    const wide = await mount(
      `<div><template shadowrootmode="open"><div style="width: 200px; overflow: hidden"><slot></slot></div></template>
      ${system('width: 30000px; height: 100px', square(25050, 50))}</div>`,
    );
    await Promise.all([tall.step(0.1), wide.step(0.1)]);
    wide.assignedSlot.parentNode.scrollLeft = 25000;
    await new Promise(requestAnimationFrame);
    expect(canvasOf(wide).getBoundingClientRect().left).to.equal(-320);
    await expectSquare(50, 50);
    await expectSquare(230, 100);
  });

  it('follows when what is above it grows or goes, with no scroll', async () => {
    const tall = await mount(`<p style="margin: 0"></p>${system('height: 20000px', square(50, 9100))}`);
    await tall.step(0.1);
    tall.previousElementSibling.style.marginTop = '-9000px';
    await until(() => canvasOf(tall).getBoundingClientRect().bottom > innerHeight);
    await expectSquare(50, 100);
  });

  it('gives all of its box in a snapshot, with filters and scene layers, and then shows what it showed', async () => {
    const tall = await mount(
      system(
        'width: 40px; height: 9000px',
        `${square(20, 100)}${square(20, 3840)}<particle-layer><particle-filter type="blur" radius="3"></particle-filter></particle-layer>
        <shape-layer x="20" y="8900" width="20" height="20" fill="red"></shape-layer>`,
      ),
    );
    await tall.step(0.1);
    const before = await shown(0, 80, 40, 40);
    const pixels = await snapshot(tall);
    expect([pixels.width, pixels.height]).to.eql([40, 9000]);
    // The second square lies across the edge of two tiles.
    const column = (middle) => Array.from({ length: 40 }, (_, i) => pixels.at(20, middle - 20 + i)[0]);
    expect(column(100)[10]).to.be.within(100, 200);
    expectNear(column(3840), column(100), 3);
    expectNear([...pixels.at(20, 8900), ...pixels.at(20, 8999)], [...RED, ...BLUE]);
    expect((await shown(0, 80, 40, 40)).data).to.eql(before.data);
    scrollTo(0, 8800);
    await rendered();
    await expectSquare(20, 100);
  });

  it('has the trails that were left out of view, and those in view stay sharp', async () => {
    const runner = (y) => square(10, y).replace('speed="0"', 'speed="600" angle="0"');
    const tall = await mount(
      system('height: 20000px', `${runner(100)}${runner(15100)}<particle-trails decay="0.001"></particle-trails>`),
    );
    await tall.step(0.25);
    const edge = async () => {
      const pixels = await shown(60, 80, 1, 40);
      return [0, 9, 10, 20].map((y) => pixels.at(0, y)[0]);
    };
    expectNear(await edge(), [0, 0, 255, 255], 12);
    scrollTo(0, 15000);
    await rendered();
    for (const seconds of [0, 1 / 60]) {
      await tall.step(seconds);
      const [outside, , , inside] = await edge();
      expectNear([outside, inside], [0, 255], 12);
    }
    expectNear((await snapshot(tall)).at(60, 100), RED, 12);
  });

  it("moves neither a map's parallax nor a displacement as the page scrolls", async () => {
    const rows = Array.from({ length: 120 }, (_, row) => [1 + (row % 3), 1 + (row % 2), 1]);
    const map = mapUrl([{ ...tiles('a', rows), parallaxy: 0.99 }], { tilesets: [colors(10, 10)] });
    const tall = await mount(
      system(
        'width: 40px; height: 6000px',
        `<tilemap-layer src="${map}"></tilemap-layer><particle-filter type="displacement"></particle-filter>`,
      ),
    );
    await tall.step(0);
    const pictures = [];
    for (const top of [600, 740]) {
      scrollTo(0, top);
      await rendered();
      pictures.push(await shown(0, 750 - top, 40, 40));
    }
    expect(pictures[0].coverage(redness)).to.be.above(100);
    expect(pictures[0].data.filter((value, i) => Math.abs(value - pictures[1].data[i]) > 16)).to.have.length(0);
  });

  it('follows the outer window from an iframe that is as tall as it', async () => {
    const tall = await mount(system('height: 20000px', square(50, 15100)));
    const iframe = document.createElement('iframe');
    iframe.style.cssText = 'display: block; border: 0; width: 200px; height: 20000px';
    tall.before(iframe);
    iframe.contentDocument.body.style.margin = 0;
    iframe.contentDocument.body.append(tall);
    afterTest(() => tall.remove());
    await tall.step(0.1);
    scrollTo(0, 15000);
    await rendered();
    expect(canvasOf(tall).height).to.equal(840);
    await expectSquare(50, 100);
  });

  it('is drawn whole for printing', async () => {
    const tall = await mount(system('height: 20000px', square(50, 100)));
    dispatchEvent(new Event('beforeprint'));
    expectCovered(tall, 0, 20000);
    dispatchEvent(new Event('afterprint'));
    expect(canvasOf(tall).height).to.equal(840);
  });
});

describe('a system that is enlarged', () => {
  for (const style of ['transform: scale(4); transform-origin: 0 0', 'zoom: 4'])
    it(`is sharp under ${style}, which comes while it rests`, async () => {
      const small = await mount(`<div>${system('width: 50px; height: 40px', square(20, 20, 10))}</div>`);
      await small.step(0.1);
      await rendered();
      small.parentNode.style.cssText = style;
      await until(() => canvasOf(small).width === 200);
      await expectSquare(80, 80, 40);
      expect((await snapshot(small)).width).to.equal(50);
      small.parentNode.style.cssText = '';
      await until(() => canvasOf(small).width === 50);
    });

  it('draws only what is in view, also when it is turned', async () => {
    const style =
      'width: 400px; height: 400px; transform-origin: 0 0; transform: translate(6100px, -3900px) rotate(90deg) scale(20)';
    const turned = await mount(system(style, square(200, 300, 2)));
    await turned.step(0.1);
    const { width, height } = canvasOf(turned);
    expect(Math.max(width, height)).to.be.below(1100);
    await expectSquare(100, 100, 40);
  });
});
