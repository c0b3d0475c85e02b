import { expect } from '@open-wc/testing';
import { defineLayer } from '../../elements/index.ts';
import { mount, place, renderer } from '../elements/mount.js';
import { colors, mapUrl, tiles } from '../tiles/drawn-maps.js';
import { expectNear, screenshot, snapshot, stripes } from './pixels.js';

const FLAG = stripes(40, 20, 'red', 'blue');
const RED = stripes(40, 20, 'red');
const FRAME = 'border: 4px solid lime; padding: 3px 6px; border-radius: 20px; background: black';
const BOX = 'position: fixed; inset: 0; width: 100px; height: 100px; background: white';

defineLayer('red-box-layer', {
  width: 40,
  height: 20,
  create({ pixi, container }) {
    const sprite = container.addChild(new pixi.Sprite({ texture: pixi.Texture.WHITE, tint: 'red' }));
    return { draw: ({ width, height }) => void sprite.setSize(width, height) };
  },
});

async function imageShown(src, style) {
  const page = place(`<div style="${BOX}"><img src="${src}" style="display: block; ${style}"></div>`);
  await page.querySelector('img').decode();
  const pixels = await screenshot(page.firstChild);
  page.remove();
  return pixels;
}

/** Only the smoothing of curves may differ. */
function expectAlike(ours, theirs) {
  expect(ours.data.filter((value, i) => Math.abs(value - theirs.data[i]) > 96).length).to.be.below(8);
}

async function expectAsImage(tag, attributes, src, style) {
  const system = await mount(`<${tag} ${attributes} style="${style}"></${tag}>`);
  // The first frame tells the page of its natural size.
  for (let i = 0; i < 2; i++) await system.step(0);
  expectAlike(await screenshot(system), await imageShown(src, style));
}

describe('a layer with a CSS border, padding and radius', () => {
  for (const style of [
    FRAME,
    `${FRAME}; width: 70px`,
    `${FRAME}; height: 60px; box-sizing: border-box; width: 60px; object-fit: cover; border-radius: 50%`,
    `${FRAME}; width: 80px; box-sizing: border-box; overflow: hidden`,
    'height: 40px; border-radius: 30px 0',
  ])
    it(`is as an <img> with ${style}`, () =>
      expectAsImage('sprite-layer', `src="${FLAG}"`, FLAG, `${style}; image-rendering: pixelated`));

  const sized = `${FRAME}; width: 60px; height: 40px`;
  it('keeps tiles inside them', () => expectAsImage('sprite-layer', `src="${RED}" tile`, RED, sized));
  it('keeps a shape inside them', () => expectAsImage('shape-layer', 'fill="red"', RED, sized));
  it("keeps a script's picture inside them", () => expectAsImage('red-box-layer', '', RED, FRAME));
  it('keeps a map inside them', () =>
    expectAsImage(
      'tilemap-layer',
      `src="${mapUrl([tiles('a', [[1, 1]])], { tilesets: [colors(10, 10)] })}"`,
      RED,
      sized,
    ));

  it('lies behind the padding of a box that has content, and not over its border', async () => {
    const system = await mount(`<sprite-layer src="${RED}" style="width: 60px; border: 4px solid lime; padding: 10px">
      <layer-group style="height: 10px; background: blue"></layer-group></sprite-layer>`);
    await system.step(0);
    const pixels = await snapshot(system);
    expectNear(
      [2, 6, 20, 58, 62].flatMap((x) => pixels.at(x, 18).slice(0, 3)),
      [0, 255, 0, 255, 0, 0, 0, 0, 255, 0, 255, 0, 0, 0, 0],
    );
  });

  it('keeps its blend, and its corners when the radius goes', async () => {
    const system = await mount(`<particle-system paused background="blue">
      <sprite-layer src="${RED}" blend="add" style="border-radius: 10px"></sprite-layer></particle-system>`);
    for (const [radius, corner] of [
      ['10px', 0],
      ['0', 255],
    ]) {
      system.firstElementChild.style.borderRadius = radius;
      await system.step(0);
      const pixels = await snapshot(system);
      expectNear([...pixels.at(20, 10), ...pixels.at(0, 0)], [255, 0, 255, 255, corner, 0, 255, 255]);
    }
  });
});

describe('<particle-effect> on a picture with a border, padding and radius', () => {
  const STILL = 'speed="0" spin="0" gravity="0" drag="0"';

  for (const style of [FRAME, `${FRAME}; border-color: lime gold cyan magenta; border-left-width: 8px`])
    it(`copies an <img> with ${style}`, async () => {
      const page = place(
        `<div style="${BOX}"><particle-effect ${STILL}><img src="${FLAG}" style="display: block; ${style}"></particle-effect></div>`,
        renderer,
      );
      await page.querySelector('particle-effect').seek(0.05);
      expect(getComputedStyle(page.querySelector('img')).opacity).to.equal('0');
      expectAlike(await screenshot(page.firstChild), await imageShown(FLAG, style));
    });

  it('copies a sprite', async () => {
    const system = await mount(
      `<particle-effect ${STILL}><sprite-layer src="${FLAG}" style="${FRAME}"></sprite-layer></particle-effect>`,
    );
    await system.firstElementChild.seek(0.05);
    await system.step(0);
    expectAlike(await screenshot(system), await imageShown(FLAG, FRAME));
  });
});
