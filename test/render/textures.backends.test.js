import { expect } from '@open-wc/testing';
import { chooseSource } from '../../src/render/assets/asset-loader.ts';
import { onLibraryChange } from '../../src/textures/libraries.ts';
import { expectErrors, mount, mountAll, place, rendered } from '../elements/mount.js';
import { expectNear, red, snapshot, stripes } from './pixels.js';

const [RED, LIME, BLUE, NOTHING] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 0],
];
const dot = (texture, more = '') =>
  `<particle-emitter burst="1" ${more} speed="0" size="40" lifetime="9" texture="${texture}"></particle-emitter>`;
const file = (content) =>
  URL.createObjectURL(new Blob([typeof content === 'string' ? content : JSON.stringify(content)]));
const assets = (content, more = '') => `<particle-assets src="${file(content)}" ${more}></particle-assets>`;
const IMAGE = stripes(60, 20, 'red', 'lime', 'blue');
const cell = (n, more) => ({ frame: { x: n * 20, y: 0, w: 20, h: 20 }, ...more });

describe('a flipbook', () => {
  it('steps through the cells of a grid', async () => {
    const system = await mount(
      `${dot(`grid(${IMAGE}, 3)`)}<particle-behavior type="flipbook" fps="10"></particle-behavior>`,
    );
    for (const [i, color] of [RED, LIME, BLUE, RED].entries()) {
      await system.step(i ? 0.1 : 0.05);
      const pixels = await snapshot(system);
      expectNear([...pixels.at(32, 50), ...pixels.at(67, 50)], [...color, ...color]);
    }
  });

  it("plays a tag of Aseprite's by its durations", async () => {
    const frames = [100, 100, 300].map((duration, n) => cell(n, { duration }));
    const meta = { image: IMAGE, frameTags: [{ name: 'back', from: 1, to: 2, direction: 'reverse' }] };
    const system = await mount(
      `${assets({ frames, meta })}${dot('back')}<particle-behavior type="flipbook"></particle-behavior>`,
    );
    await system.step(0.25);
    expectNear((await snapshot(system)).at(50, 50), BLUE);
    await system.step(0.1);
    expectNear((await snapshot(system)).at(50, 50), LIME);
  });
});

describe('<particle-assets>', () => {
  it('turns a rotated frame of a related pack upright, and gives it back its trimmed edges', async () => {
    const turned = {
      frame: { x: 0, y: 0, w: 20, h: 40 },
      rotated: true,
      spriteSourceSize: { x: 20, y: 0 },
      sourceSize: { w: 40, h: 40 },
    };
    const related = file({ frames: { 'turned.png': turned }, meta: { image: IMAGE } });
    const first = { frames: { other: cell(2) }, meta: { image: IMAGE, related_multi_packs: [related] } };
    const pixels = await snapshot(await mount(assets(first) + dot('turned')));
    // A clockwise turn took its bottom to the left.
    expectNear([pixels.at(60, 40), pixels.at(60, 60), pixels.at(40, 50)].flat(), [LIME, RED, NOTHING].flat());
  });

  it("serves the page from outside a system, but for names of a system's own, and reports its progress", async () => {
    const bundle = (name, color) => ({ name, assets: { paint: stripes(4, 4, color), song: 'song.mp3' } });
    const manifest = { bundles: [bundle('day', 'red'), bundle('night', 'blue')] };
    const shared = place(assets(manifest, 'bundles="night"')).firstElementChild;
    const progress = [];
    shared.addEventListener('particle-progress', ({ detail }) => progress.push(detail.progress));
    const own = `<particle-assets src="${stripes(4, 4, 'lime')}" alias="paint"></particle-assets>`;
    const systems = await mountAll(
      ['', own].map((more) => `<particle-system paused>${more}${dot('paint')}</particle-system>`).join(''),
    );
    const colors = async () => (await Promise.all(systems.map(snapshot))).flatMap((pixels) => pixels.at(50, 50));
    expectNear(await colors(), [...BLUE, ...LIME]);
    expect([progress, shared.textures]).to.eql([[0, 1], ['paint']]);
    shared.bundles = 'day';
    await shared.ready;
    expectNear(await colors(), [...RED, ...LIME]);
  });

  it('is not missed by a system that has left with it, and serves that system again when it is back', async () => {
    const paint = (color) => `<particle-assets src="${stripes(4, 4, color)}" alias="paint"></particle-assets>`;
    const other = await mount(dot('square'));
    other.style.translate = '0 -5000px';
    const system = await mount(paint('lime') + dot('paint'));
    await rendered();
    await system.step(0);
    const holder = system.parentElement;
    system.remove();
    // As when other assets start to load, and another system then takes the canvas.
    onLibraryChange();
    await other.step(0);
    system.firstElementChild.src = stripes(4, 4, 'blue');
    await rendered();
    expectErrors();
    holder.append(system);
    expectNear((await snapshot(system)).at(50, 50), BLUE);
  });

  it('names the cause of a failure, and still lets its system start', async () => {
    const outside = { frames: { wide: cell(3) }, meta: { image: IMAGE } };
    await mount(
      assets('<!doctype html>') +
        assets(outside) +
        assets({ frames: { flame: cell(0) }, meta: { image: IMAGE } }) +
        dot('#flane'),
    );
    expectErrors(/is an HTML page/, /"wide" is outside its image of 60 × 20/, /"flane"\. Did you mean "?flame/);
  });

  it('chooses a format, and then the least resolution that is enough', () => {
    const choose = (sources, resolution, formats = []) => chooseSource(sources, { resolution, formats });
    expect([1, 1.5, 3].map((ratio) => choose(['a@{0.5,1,2}x.{png,webp}'], ratio))).to.eql([
      'a@1x.webp',
      'a@2x.webp',
      'a@2x.webp',
    ]);
    expect(choose(['a@0.5x.webp.json', 'b.webp.json', 'c.png.json?v=1'], 1, ['png'])).to.equal('c.png.json?v=1');
  });
});

describe('a glyph', () => {
  it('keeps its own colours where it is an emoji', async () => {
    const draw = async (color) => {
      const system = await mount(dot('🍎', `color="${color}"`));
      return (await snapshot(system)).at(50, 54);
    };
    // A machine with no colour font draws an outline, which is tinted like any letter.
    const context = new OffscreenCanvas(40, 40).getContext('2d');
    Object.assign(context, { font: '30px sans-serif' }).fillText('🍎', 0, 30);
    const colored = context.getImageData(18, 22, 1, 1).data[0] > 100;
    expect((await draw('blue'))[0] > 100).to.equal(colored);
  });

  it('takes the colour of its particle, and is sharp when it grows', async () => {
    const system = await mount(dot('■', 'color="red"'), { width: 300 });
    expectNear((await snapshot(system)).at(150, 50), RED);
    system.firstElementChild.size = 700;
    system.firstElementChild.texture = 'glyph(I, bold sans-serif)';
    const pixels = await snapshot(system);
    const row = Array.from({ length: 300 }, (_, x) => red(...pixels.at(x, 50)));
    expect(row[150]).to.equal(1);
    expect(row.filter((level) => level > 0.05 && level < 0.95).length, 'pixels in its two edges').to.be.at.most(4);
  });
});
