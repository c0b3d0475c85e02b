import { expect } from '@open-wc/testing';
import { resolutionOf } from '../../src/render/assets/asset-loader.ts';
import { expectErrors, mount } from '../elements/mount.js';
import { expectNear, snapshot, stripes } from './pixels.js';

const ART = new URL('art/', import.meta.url).href;
const CORNER = 'x="0" y="0" anchor="0, 0" pixelated';

function sheet(scale, meta = { scale: `${scale}` }) {
  const [w, h] = [16 * scale, 8 * scale];
  const frames = { strip: { frame: { x: 0, y: 0, w, h } } };
  const json = { frames, meta: { image: stripes(w, h, 'red', 'lime', 'blue', 'white'), ...meta } };
  return `src="${URL.createObjectURL(new Blob([JSON.stringify(json)]))}"`;
}

/** Each offers the same four stripes, of 16 × 8 px in all. */
const VARIANTS = {
  '@2x': `src="${ART}strip@{1,2}x.png" resolution="2"`,
  'a sheet of scale 2': sheet(2),
  'a sheet of scale 0.5': sheet(0.5),
  "Aseprite's sheet of an @2x image": sheet(2, {
    app: 'https://www.aseprite.org/',
    scale: '1',
    image: `${ART}strip@2x.png`,
  }),
};

const USES = `<sprite-layer src="#strip" ${CORNER}></sprite-layer>
  <sprite-layer src="#strip" y="10" rect="4 0 8 4" columns="2" frame="1" ${CORNER}></sprite-layer>
  <sprite-layer src="#strip" y="20" tile width="40" height="8" ${CORNER}></sprite-layer>
  <sprite-layer src="#strip" y="30" slice="2 4" width="40" height="8" ${CORNER}></sprite-layer>
  <sprite-layer src="grid(#strip, 4)" y="40" frame="1" ${CORNER}></sprite-layer>`;

async function drawn(assets, uses = USES) {
  const system = await mount(`<particle-assets ${assets}></particle-assets>${uses}`, { width: 48, height: 48 });
  await system.step(0.1);
  return snapshot(system);
}

describe("an asset's size", () => {
  for (const [name, assets] of Object.entries(VARIANTS))
    it(`is the same from ${name}, in sprites, frames, tiles and nine-slices`, async () => {
      const plain = await drawn(`src="${ART}strip@{1,2}x.png" resolution="1"`);
      expect(plain.coverage()).to.equal(16 * 8 + 4 * 4 + 40 * 8 + 40 * 8 + 4 * 8);
      expect((await drawn(assets)).data).to.eql(plain.data);
    });

  it('keeps the detail of a fine file, in a sprite and in a particle', async () => {
    const image = stripes(16, 16, ...Array(8).fill(['red', 'blue']).flat());
    const pixels = await drawn(
      sheet(1, { scale: 2, image }),
      `<sprite-layer src="#strip" x="0" y="0" anchor="0, 0" scale="2"></sprite-layer>
      <particle-emitter x="8" y="24" burst="1" speed="0" size="16" color="white" texture="#strip"></particle-emitter>`,
    );
    for (const y of [4, 24]) expectNear([...pixels.at(4, y), ...pixels.at(5, y)], [255, 0, 0, 255, 0, 0, 255, 255], 8);
  });

  it('refuses a scale that is no size', async () => {
    await drawn(sheet(1, { scale: -2 }), '');
    expectErrors(/meta\.scale is -2; expected a number/);
  });

  it("takes no package's version for a resolution", () => {
    const urls = ['/art@2.x/a.png', '/art@3/a@0.5x.webp.json', '/@2x/a.png', 'a.png?b@2x', 'a%402x.png'];
    expect(urls.map(resolutionOf)).to.eql([undefined, 0.5, 2, undefined, 2]);
  });
});
