import { expect } from '@open-wc/testing';
import { SHAPES } from '../../src/program/looks.ts';
import { expectErrors, place, renderer } from '../elements/mount.js';
import { expectNear, snapshot, stripes } from '../render/pixels.js';
import { expectAsWebgl, painter, played } from './compare.js';

const tag = (name, attributes = '', children = '') => `<${name} ${attributes}>${children}</${name}>`;
const emitter = (attributes = '') =>
  tag(
    'particle-emitter',
    `${attributes} burst="6" speed="40..80" size="24" rotation="0..360" lifetime="9" color="#f40 | #09f"`,
  );
const layer = (attributes) => emitter() + tag('particle-layer', attributes);
const FLAG = stripes(32, 16, 'red', 'white', 'blue');
const DOT = tag(
  'particle-emitter',
  'burst="1" speed="0" size="20" lifetime="infinite" color="#c83214" texture="square"',
);

const CASES = {
  ...Object.fromEntries(SHAPES.map((shape) => [`a ${shape}`, { children: layer(`shape="${shape}"`), within: 0.1 }])),
  'a mix of looks': { children: emitter(`texture="disc | star | ${FLAG}"`) },
  'a tinted image': { children: emitter(`texture="${FLAG}"`) },
  'an image of one pixel': { children: emitter(`texture="${stripes(1, 1, 'white')}"`) },
  'a glyph': { children: emitter(`texture="'A'"`), within: 0.15 },
  'a stretch': { children: emitter('texture="disc" scale-x="2" scale-y="0.5"') },
  'particles under a pixel wide': { children: emitter('rate="400" size="1" texture="disc"'), block: 4, within: 0.2 },
  'sides and thickness': { children: layer('shape="star" sides="7" thickness="0.7"') },
  'an anchor': { children: layer('shape="square" anchor-x="0" anchor-y="1"') },
  'a mask that is a shape': { children: layer(`texture="${FLAG}" mask="heart"`), within: 0.07 },
  'a mask that is an image': {
    children: layer(`shape="square" mask="${stripes(16, 16, 'red', 'transparent')}"`),
    within: 0.07,
  },
  ...Object.fromEntries(
    ['add', 'screen', 'multiply'].flatMap((blend) => [
      [`${blend} on nothing`, { children: layer(`shape="disc" opacity="0.7" blend="${blend}"`), seconds: 0.2 }],
      [
        `${blend} on a background`,
        { attributes: 'background="#486"', children: layer(`shape="disc" blend="${blend}"`), within: 0.01 },
      ],
    ]),
  ),
  'a camera': { attributes: 'zoom="1.7" camera-x="12" camera-y="-9"', children: layer('shape="square"') },
  links: { children: emitter('size="2"') + tag('particle-links', 'distance="200" width="3"'), within: 0.07 },
  ribbons: {
    children: emitter('size="8"') + tag('force-field', 'type="vortex"') + tag('particle-ribbons'),
    within: 0.07,
  },
  trails: { children: layer('shape="disc" scale="0.4"') + tag('particle-trails'), within: 0.12 },
  'trails of light': { children: layer('scale="0.5" blend="add"') + tag('particle-trails'), within: 0.3 },
  'trails under a camera that has moved': {
    children: layer('shape="disc" scale="0.4"') + tag('particle-trails', 'decay="1"'),
    then: (system) => Object.assign(system, { cameraX: 15, zoom: 1.2 }).step(0.05),
    within: 0.15,
  },
};

describe('the 2D painter', () => {
  for (const [name, effect] of Object.entries(CASES)) it(`paints ${name} as WebGL does`, () => expectAsWebgl(effect));

  it('paints a colour exactly, over the area of its shape', async () => {
    const pixels = await snapshot(await played(painter, { children: DOT }));
    expect(pixels.at(60, 60)).to.eql([200, 50, 20, 255]);
    expect(pixels.coverage()).to.be.closeTo(400, 4);
    expectNear(pixels.centroid(), [60, 60], 0.1);
  });

  it("shows a flipbook's frames in turn", async () => {
    const behavior = tag('particle-behavior', 'type="flipbook" fps="2"');
    const children = DOT.replace(
      'color="#c83214" texture="square"',
      `texture="grid(${stripes(32, 16, 'red', 'blue')}, 2, 1)"`,
    );
    const system = await played(painter, { children: children + behavior, seconds: 0.25 });
    expectNear((await snapshot(system)).at(60, 60), [255, 0, 0, 255]);
    await system.step(0.5);
    expectNear((await snapshot(system)).at(60, 60), [0, 0, 255, 255]);
  });

  it('fades slow trails by their decay, and leaves no ghost', async () => {
    const children = DOT.replace('infinite', '0.1') + tag('particle-trails', 'decay="2"');
    const system = await played(painter, { children, seconds: 0.6 });
    expect((await snapshot(system)).at(60, 60)[3]).to.be.closeTo(255 / Math.E, 12);
    await system.step(2.2);
    expect((await snapshot(system)).at(60, 60)[3]).to.be.below(4);
  });

  it('names all that it leaves out in one error, and paints the rest', async () => {
    const children = DOT + tag('particle-filter', 'type="blur"') + tag('particle-wireframe') + tag('particle-layer');
    const system = await played(painter, { children });
    await system.step(0.1);
    expect((await snapshot(system)).at(60, 60)).to.eql([200, 50, 20, 255]);
    expectErrors(/leaves out .*: <particle-wireframe>, <particle-filter>\.$/);
  });

  it("leaves an effect's picture as it is, and says why", async () => {
    const effect = place(tag('particle-effect', 'type="shatter"', `<img src="${FLAG}" alt="">`), painter).firstChild;
    await effect.seek(0.5);
    expect(getComputedStyle(effect.firstChild).opacity).to.equal('1');
    expectErrors(/needs WebGL2 or WebGPU/);
  });

  it('takes a system over from WebGL, and hands it back, with its particles', async () => {
    const system = await played(renderer, { children: DOT });
    const particles = await system.getParticles();
    for (const parent of [painter, renderer]) {
      const own = place('', parent);
      own.append(system);
      expect((await snapshot(system)).at(60, 60)).to.eql([200, 50, 20, 255]);
      expect(system.activeBackend).to.equal(parent.activeBackend);
      expect(await system.getParticles()).to.eql(particles);
    }
  });
});
