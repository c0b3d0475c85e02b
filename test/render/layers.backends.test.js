import { expect } from '@open-wc/testing';
import { mount, mountAll, rendered } from '../elements/mount.js';
import { expectNear, red, screenshot, snapshot } from './pixels.js';

const css = ([r, g, b, a]) => `rgb(${r * 255} ${g * 255} ${b * 255} / ${a})`;
const bytes = (color) => color.map((channel) => channel * 255);
const square = (color, attributes = '', inside = '') =>
  `<particle-emitter burst="1" ${attributes} speed="0" size="20" texture="square" color="${color}">${inside}</particle-emitter>`;
const layer = (attributes = '') => `<particle-layer ${attributes}></particle-layer>`;

/** From Compositing and Blending Level 1. `add` is its plus-lighter. */
const MIXES = { normal: (b, s) => s, multiply: (b, s) => b * s, screen: (b, s) => b + s - b * s };

function composite(blend, backdrop, source) {
  const [ab, as] = [backdrop[3], source[3]];
  const alpha = blend === 'add' ? Math.min(1, as + ab) : as + ab * (1 - as);
  const channel = (b, s) =>
    blend === 'add'
      ? Math.min(1, as * s + ab * b)
      : as * (1 - ab) * s + as * ab * MIXES[blend](b, s) + (1 - as) * ab * b;
  return [...[0, 1, 2].map((i) => channel(backdrop[i], source[i]) / alpha), alpha];
}

// Each has a full channel: light that is dimmer is drawn on a transparent canvas as a fainter, full colour.
const SOURCE = [1, 0.4, 0.2, 0.6];
const PAGE = [0.2, 0.8, 0.4, 1];
const BACKDROPS = { opaque: [0.2, 0.4, 0.8, 1], 'half transparent': [0.2, 0.4, 1, 0.2], transparent: [0, 0, 0, 0] };

describe('a blend', () => {
  for (const blend of ['normal', 'add', 'multiply', 'screen']) {
    it(`${blend} follows its formula on any background, in a snapshot and on screen`, async () => {
      const markup = Object.values(BACKDROPS).map(
        (backdrop) =>
          `<particle-system paused background="${css(backdrop)}">${square(css(SOURCE))}${layer(`blend="${blend}"`)}</particle-system>`,
      );
      const systems = await mountAll(`<div style="width: 40px; background: ${css(PAGE)}">${markup.join('')}</div>`, {
        width: 40,
        height: 40,
      });
      const shown = await screenshot(systems[0].parentNode);
      for (const [i, [name, backdrop]] of Object.entries(BACKDROPS).entries()) {
        const expected = composite(blend, backdrop, SOURCE);
        const pixels = await snapshot(systems[i]);
        expectNear(pixels.at(20, 20), bytes(expected), 3, name);
        expectNear(pixels.at(2, 2), bytes(backdrop), 3, `${name}, beside it,`);
        expectNear(shown.at(20, 40 * i + 20), bytes(composite('normal', PAGE, expected)), 3, `${name}, on screen,`);
        expectNear(
          shown.at(2, 40 * i + 2),
          bytes(composite('normal', PAGE, backdrop)),
          3,
          `${name}, beside it on screen,`,
        );
      }
    });
  }

  it('can be changed live, and mixes particles of one layer', async () => {
    const [below, above] = [
      [1, 0.6, 0, 1],
      [0.4, 0.6, 1, 1],
    ];
    const system = await mount(square(css(below)) + square(css(above)) + layer());
    for (const blend of ['multiply', 'add', 'normal', 'screen', 'multiply']) {
      system.lastChild.blend = blend;
      expectNear((await snapshot(system)).at(50, 50), bytes(composite(blend, below, above)), 2, blend);
    }
  });

  it('that adds black leaves a transparent canvas transparent', async () => {
    expect((await snapshot(await mount(square('black') + layer('blend="add"')))).coverage()).to.equal(0);
  });
});

describe('layers', () => {
  it("are drawn in document order, each with its emitter's particles", async () => {
    const system = await mount(square('red', '', layer()) + square('blue', '', layer()));
    const middle = async () => (await snapshot(system)).at(50, 50);
    expect(await middle()).to.eql([0, 0, 255, 255]);
    system.append(system.firstChild);
    expect(await middle()).to.eql([255, 0, 0, 255]);
    system.lastChild.firstChild.disabled = true;
    expect(await middle()).to.eql([0, 0, 255, 255]);
  });

  it('inside one emitter leave the default layer to the others', async () => {
    const system = await mount(square('red', 'x="20"', layer('scale="0.5"')) + square('blue'));
    const areas = async () => snapshot(system).then((pixels) => [pixels.coverage(red), pixels.coverage()]);
    expectNear(await areas(), [100, 500], 0.5);
    system.querySelector('particle-layer').remove();
    expectNear(await areas(), [400, 800], 0.5);
  });

  it('in the system each draw every particle', async () => {
    const pixels = await snapshot(await mount(square('red') + layer('scale="2" opacity="0.2"') + layer()));
    expect([pixels.at(35, 50)[3], pixels.at(50, 50)[3]]).to.eql([51, 255]);
  });

  it('lie on a background that follows the theme', async () => {
    const system = await mount(
      '<particle-system paused background="var(--night)" style="--night: navy"></particle-system>',
    );
    expect((await snapshot(system)).at(0, 0)).to.eql([0, 0, 128, 255]);
    system.style.setProperty('--night', 'maroon');
    await rendered();
    await rendered();
    expect((await screenshot(system)).at(99, 99)).to.eql([128, 0, 0, 255]);
  });
});

describe('systems on one renderer', () => {
  const BOXES = [
    [60, 30, 'blue', [0, 0, 255, 255]],
    [150, 80, 'lime', [0, 255, 0, 255]],
    [31, 101, 'black', [0, 0, 0, 255]],
  ];
  const box = ([width, height, background]) =>
    `<particle-system paused background="${background}" style="width: ${width}px; height: ${height}px">${square('red', 'x="15" y="12"')}</particle-system>`;

  async function expectOwnPicture(system, [width, height, , background], take) {
    const pixels = await take(system);
    expect(pixels).to.include({ width, height });
    expectNear([...pixels.centroid(red), pixels.coverage(red)], [15, 12, 400], 0.1);
    expect([pixels.at(0, 0), pixels.at(width - 1, height - 1)]).to.eql([background, background]);
  }

  it('each show their own picture, whatever their sizes', async () => {
    const systems = await mountAll(BOXES.map(box).join(''));
    for (const take of [snapshot, screenshot])
      for (const i of [1, 0, 2]) await expectOwnPicture(systems[i], BOXES[i], take);
  });

  it('keep their pictures as one that was alone gets company, and is left alone again', async () => {
    const first = await mount(box(BOXES[0]));
    await rendered();
    await expectOwnPicture(first, BOXES[0], snapshot);
    const second = await mount(box(BOXES[1]));
    await expectOwnPicture(first, BOXES[0], screenshot);
    await expectOwnPicture(second, BOXES[1], screenshot);
    second.remove();
    await rendered();
    await first.step();
    await expectOwnPicture(first, BOXES[0], screenshot);
  });
});
