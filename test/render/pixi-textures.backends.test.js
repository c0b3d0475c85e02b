import { expect } from '@open-wc/testing';
import { Assets, Cache, Graphics, Spritesheet } from 'pixi.js';
import { loadEffect } from '../../src/pixi.ts';
import { expectNear, stripes } from './pixels.js';
import { STILL, officialConfig, painted, pixiStage, solid } from './pixi-stage.js';

const [RED, LIME, BLUE] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
];
const single = (texture) => officialConfig(['textureSingle', { texture }]);
const ours = (texture) => ({
  format: 'particle-elements',
  version: 1,
  children: [{ tag: 'particle-emitter', attributes: { ...STILL, texture } }],
});
const fileOf = (json) => URL.createObjectURL(new Blob([JSON.stringify(json)]));
const failure = (promise) => promise.then(expect.fail, (error) => error.message);

function sheetOf(texture, frames, more) {
  const sheet = new Spritesheet(texture, { frames, meta: { scale: 1 }, ...more });
  sheet.parseSync();
  return sheet;
}

/** Three frames of 16 × 16: red, lime and blue. */
function lights() {
  const names = ['red', 'lime', 'blue'];
  const texture = painted(48, 16, ...names.map((color, i) => [color, i * 16, 0, 16, 16]));
  const frames = names.map((name, i) => [`${name}.png`, { frame: { x: i * 16, y: 0, w: 16, h: 16 } }]);
  return sheetOf(texture, Object.fromEntries(frames), { animations: { cool: ['lime.png', 'blue.png'] } });
}

describe("Pixi's textures in a container", () => {
  const game = pixiStage();
  const { create, play } = game;
  const center = async (system, seconds) => (await play(system, seconds)).at(32, 32);

  it('draws a texture, and another that takes its place', async () => {
    const system = create({}, { ...STILL, texture: solid('red') });
    expectNear(await center(system), RED);
    system.emitters[0].set({ texture: solid('blue') });
    expectNear(await center(system), BLUE);
  });

  it('draws a texture that only the GPU holds', async () => {
    const texture = game.renderer.generateTexture(
      new Graphics().rect(0, 0, 8, 8).fill('red').rect(0, 8, 8, 8).fill('blue'),
    );
    const pixels = await play(create({}, { ...STILL, size: 32, texture }));
    expectNear([...pixels.at(32, 22), ...pixels.at(32, 42)], [...RED, ...BLUE]);
  });

  it('picks from a list, and plays `frames`, a sheet and its animations in turn', async () => {
    const list = create(
      {},
      { ...STILL, burst: 64, shape: 'line', distribution: 'even', size: 4, texture: [solid('red'), solid('blue')] },
    );
    const pixels = await play(list);
    for (const channel of [0, 2]) expect(pixels.coverage((...color) => color[channel] / 255)).to.be.above(30);
    list.destroy();
    for (const [texture, second] of [
      [{ frames: [solid('blue'), solid('red')] }, RED],
      [lights(), LIME],
      ['#cool', BLUE],
    ]) {
      const system = create({ textures: lights() }, { ...STILL, texture });
      system.add('particle-behavior', { type: 'flipbook', fps: 2 });
      expectNear(await center(system, 0.75), second);
      system.destroy();
    }
  });

  it('gives a trimmed, turned frame of an @2x sheet the place and the size that Pixi does', async () => {
    // Upright it is 32 × 16 texels, red and then blue, in the top half of 32 × 32.
    const packed = painted(16, 32, ['red', 0, 0, 16, 16], ['blue', 0, 16, 16, 16]);
    const frame = {
      frame: { x: 0, y: 0, w: 32, h: 16 },
      rotated: true,
      trimmed: true,
      spriteSourceSize: { x: 0, y: 0, w: 32, h: 16 },
      sourceSize: { w: 32, h: 32 },
    };
    const textures = sheetOf(packed, { flag: frame }, { meta: { scale: 2 } });
    const pixels = await play(create({ src: single('flag'), textures }));
    expectNear([...pixels.at(28, 28), ...pixels.at(36, 28)], [...RED, ...BLUE]);
    expectNear(pixels.centroid(), [32, 28], 0.3);
    expect(pixels.coverage()).to.be.closeTo(16 * 8, 12);
  });

  it("takes a texture as a mask and as an image's shape", async () => {
    const leftHalf = painted(16, 16, ['red', 0, 0, 8, 16]);
    const masked = create({}, { ...STILL, size: 32 });
    masked.add('particle-layer', { mask: leftHalf });
    expectNear((await play(masked)).centroid(), [24, 32], 0.6);
    masked.destroy();
    const shaped = create({}, { ...STILL, color: null, size: 2, burst: 500, shape: 'image', src: leftHalf, width: 32 });
    const pixels = await play(shaped);
    expectNear(pixels.centroid(), [24, 32], 1);
    expectNear(pixels.at(24, 32).slice(0, 3), [255, 0, 0]);
  });

  const blue = () => solid('blue');
  const labelled = () => Object.assign(blue(), { label: 'https://example.com/art/dot.png' });
  const flat = { lifetime: { min: 9, max: 9 }, frequency: 0.001, maxParticles: 1, spawnType: 'point' };
  const WAYS = {
    'in the config itself': () => [single(blue())],
    'by name': () => [single('art/dot.png'), { 'dot.png': blue() }],
    'in a list, by its file': () => [single('dot.png'), [labelled()]],
    'in a sheet': () => [single('blue.png'), lights()],
    'as a URL': () => [single('dot'), { dot: stripes(16, 16, 'blue') }],
    'for a config that names none': () => [flat, blue()],
    'by name, for our own file': () => [ours('dot.png'), { 'dot.png': blue() }],
    'as a URL, for our own file': () => [ours('#dot'), { dot: stripes(16, 16, 'blue') }],
    'in a sheet, for our own file': () => [ours('blue.png'), lights()],
  };
  for (const [way, make] of Object.entries(WAYS)) {
    it(`loads and fires an effect whose texture is given ${way}`, async () => {
      const [config, textures] = make();
      const system = create();
      expect((await system.load(config, { textures })).unsupported).to.eql([]);
      expectNear(await center(system), BLUE);
      system.destroy();
      const firing = create();
      firing.fire(await loadEffect(config, { textures }), { at: [12, 50] });
      expectNear((await play(firing)).at(12, 50), BLUE);
    });
  }

  it('draws the new texture when a name is given again', async () => {
    const system = create({ src: ours('dot.png'), textures: { 'dot.png': solid('red') } });
    expectNear(await center(system), RED);
    await system.load(ours('dot.png'), { textures: { 'dot.png': blue() } });
    expectNear(await center(system), BLUE);
  });

  it("keeps the frame rate of a config's animation through a long life", async () => {
    const anim = { framerate: 20, loop: true, textures: [solid('red'), solid('lime'), blue()] };
    const system = create();
    expect((await system.load(officialConfig(['animatedSingle', { anim }]))).unsupported).to.eql([]);
    // Frame ⌊20·t⌋ mod 3.
    expectNear(await center(system, 5 + 1 / 30), LIME);
    expectNear(await center(system, 0.05), BLUE);
  });

  it('downloads nothing that Assets has, by its alias or by its URL', async () => {
    const src = URL.createObjectURL(await (await fetch(stripes(16, 16, 'blue'))).blob());
    await Assets.load({ alias: 'gem', src, parser: 'texture' });
    URL.revokeObjectURL(src);
    for (const options of [{ src: single('gem') }, { src: single(src) }, { effect: ours('#gem') }]) {
      const system = create(options);
      expectNear(await center(system), BLUE);
      system.destroy();
    }
  });

  it('reads effects through Assets, by their extension or by the parser', async () => {
    const data = { textures: { dot: blue() } };
    const src = fileOf({ ...single('dot'), glitter: 3 });
    const effect = await Assets.load({ src, parser: 'particle-effect', data });
    expect(effect.unsupported).to.eql(['glitter']);
    const system = create({ effect });
    expectNear(await center(system), BLUE);
    expect((await system.load(effect)).unsupported).to.eql([]);
    const named = await Assets.load(new URL('dot.particles.json', import.meta.url).href);
    await system.load(named);
    expectNear(await center(system), LIME);
  });

  it('saves textures by the names that they were given or have in the cache', async () => {
    const cached = Object.assign(solid('red'), { label: 'star' });
    Cache.set('star', cached);
    const system = create({ src: single('dot.png'), textures: { 'dot.png': blue() } });
    await system.load();
    system.add('particle-emitter', { ...STILL, x: 8, texture: cached });
    const saved = JSON.parse(JSON.stringify(await system.save()));
    expect(saved.children.map(({ attributes }) => attributes.texture)).to.eql(['url("dot.png")', '#star']);
    system.destroy();
    const pixels = await play(create({ src: saved, textures: { 'dot.png': solid('lime') } }));
    Cache.remove('star');
    expectNear([...pixels.at(32, 32), ...pixels.at(8, 32)], [...LIME, ...RED]);
  });

  it('has the names that particle-assets loads', async () => {
    const system = create({}, { ...STILL, texture: '#drop' });
    system.add('particle-assets', { src: stripes(8, 8, 'blue'), alias: 'drop' });
    expectNear(await center(system), BLUE);
  });

  it('names the cause of a bad texture or file, and keeps its effect', async () => {
    const system = create({}, STILL);
    expect(await failure(system.load(single('a'), { textures: { a: Promise.resolve() } }))).to.match(
      /textures\.a: .*await/,
    );
    expect(await failure(system.load(single('a'), { textures: [3] }))).to.include('textures[0]: expected a Texture');
    expect(await failure(system.load(single('a'), { textures: 'a.png' }))).to.include('textures: expected');
    expect(await failure(system.load({ hello: 1 }))).to.include('no known format');
    expect(await failure(Assets.load({ src: fileOf({ hello: 1 }), parser: 'particle-effect' }))).to.include(
      'no known format',
    );
    const circular = single('a');
    circular.self = circular;
    expect(await failure(system.load(circular))).to.match(/deep/);
    expectNear(await center(system), [255, 255, 255, 255]);
    const texture = blue();
    texture.destroy(true);
    expect(() => create({}, { ...STILL, texture })).to.throw('has been destroyed');
  });

  it('reports a texture that the game has destroyed, and draws the others', async () => {
    const src = stripes(8, 8, 'blue');
    const texture = await Assets.load(src);
    const system = create({}, { ...STILL, texture });
    expectNear(await center(system), BLUE);
    await Assets.unload(src);
    system.add('particle-emitter', { ...STILL, x: 8, texture: solid('red') });
    expectNear((await play(system)).at(8, 32), RED);
    expect(game.errors.splice(0).join()).to.include('has been destroyed');
  });
});
