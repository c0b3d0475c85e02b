import { expect } from '@open-wc/testing';
import { expectErrors, mount } from '../elements/mount.js';
import { blue, expectNear, green, red, screenshot, snapshot, stripes } from './pixels.js';

// In this font an X fills its em square, and a space is as wide. Nothing loads it before a layer does.
document.fonts.add(new FontFace('Square', `url(${new URL('./fonts/square.ttf', import.meta.url)})`));

const text = (attributes, content = '', style = '') =>
  `<text-layer x="10" y="10" anchor="0, 0" style="font: 10px Square; color: red; ${style}" ${attributes}>${content}</text-layer>`;

async function expectInk(system, area, center, weigh) {
  const picture = await snapshot(system);
  expectNear([picture.coverage(weigh)], [area], area * 0.04, 'the area');
  expectNear(picture.centroid(weigh), center, 0.5, 'the centre');
  return picture;
}

const PAGE = stripes(8, 4, 'red', 'lime');
const ENTRIES = [
  ['info', 'size="-4"'],
  ['common', 'lineHeight="5"'],
  ['page', `id="0" file="${PAGE}"`],
  ['char', 'id="65" x="0" y="0" width="4" height="4" xoffset="0" yoffset="0" xadvance="6"'],
  ['char', 'id="128512" x="4" y="0" width="4" height="4" xoffset="1" yoffset="1" xadvance="6"'],
  ['kerning', 'first="65" second="128512" amount="-2"'],
];
const FORMS = {
  text: ENTRIES.map((entry) => entry.join(' ')).join('\r\n'),
  XML: `<font>${ENTRIES.map((entry) => `<${entry.join(' ')}/>`).join('')}</font>`,
};
const urlOf = (content) => URL.createObjectURL(new Blob([content]));

describe('<text-layer>', () => {
  it('is ready only with its web font, and follows its content and its colour', async () => {
    const system = await mount(text('', '\n  XX <b>X</b>\n'));
    await expectInk(system, 300, [10 + 55 / 3, 15], red);
    const layer = system.querySelector('text-layer');
    layer.textContent = 'X';
    layer.style.color = 'blue';
    await expectInk(system, 100, [15, 15], blue);
  });

  it('stands on its anchor in the very frame in which its text changes', async () => {
    const system = await mount(
      '<text-layer x="50" y="50" text="X" style="font: 10px Square; color: red"></text-layer>',
    );
    system.querySelector('text-layer').text = 'XXXXX';
    await system.step(0);
    expectNear(
      (await screenshot(system)).centroid((r, g) => (r - g) / 255),
      [50, 50],
      0.5,
    );
  });

  it('draws a text that is narrower and taller than the last', async () => {
    const system = await mount(text('text="XXXX"'));
    system.firstChild.text = 'X\nX';
    expectNear([(await snapshot(system)).coverage()], [200], 8, 'the area');
  });

  it('wraps at its width, and aligns each line', async () => {
    const system = await mount(text('width="40" text="XX XXX"', '', 'text-align: right; line-height: 20px'));
    await expectInk(system, 500, [(2 * 40 + 3 * 35) / 5, (2 * 20 + 3 * 40) / 5]);
    expect(system.querySelector('text-layer').offsetHeight).to.equal(40);
  });

  it('shrinks until it fits', async () => {
    const system = await mount(text('width="40" height="10" shrink', 'XXXX', 'font-size: 40px'));
    expectNear((await snapshot(system)).centroid(), [30, 15], 0.6);
    expectNear([(await snapshot(system)).coverage()], [400], 45);
  });

  it('has edges within a pixel when it is magnified', async () => {
    const system = await mount(text('scale="2"', 'X'));
    Object.assign(system, { zoom: 3, cameraX: -30, cameraY: -30 });
    const picture = await expectInk(system, 3600, [50, 50]);
    expectNear(
      [18, 21].map((x) => picture.at(x, 50)[3]),
      [0, 255],
    );
  });

  it('draws its stroke outside its letters, and its CSS shadow beneath', async () => {
    const system = await mount(
      text('stroke="lime" stroke-width="2"', 'X', 'font-size: 20px; text-shadow: 40px 30px blue'),
    );
    const outlined = 24 ** 2 - 4 * (4 - Math.PI);
    await expectInk(system, 400, [20, 20], red);
    await expectInk(system, outlined - 400, [20, 20], green);
    await expectInk(system, outlined, [60, 50], blue);
  });

  it('is laid out by the browser where it has no coordinates, and takes markup in its text as text', async () => {
    const system = await mount(`<layer-group style="display: flex; justify-content: end; font: 10px Square; color: red">
      <text-layer text="XX" style="padding: 5px"></text-layer></layer-group>`);
    await expectInk(system, 200, [85, 10]);
    const layer = system.querySelector('text-layer');
    layer.text = '<img src=x>';
    await system.step(0);
    expect(layer.shadowRoot.querySelector('span').textContent).to.equal('<img src=x>');
  });

  for (const [form, content] of Object.entries(FORMS)) {
    it(`places the glyphs of a bitmap font in ${form} by their offsets and kerning`, async () => {
      const system = await mount(
        text(`bitmap-font="${urlOf(content)}"`, 'A😀', 'font-size: 16px; image-rendering: pixelated'),
      );
      await expectInk(system, 256, [18, 18], red);
      await expectInk(system, 256, [10 + 4 * (6 - 2 + 1) + 8, 22], green);
    });
  }

  it('says what is wrong with a bitmap font, and refuses text past the limit', async () => {
    const broken = urlOf(FORMS.text.replace('xadvance="6"', 'xadvance=wide'));
    await mount(text(`bitmap-font="${broken}"`, 'A') + text('', 'X'.repeat(10001)));
    expectErrors(/xadvance="wide" in its char at line 4/, /limit is 10,000 characters/);
  });
});
