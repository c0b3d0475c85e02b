import { expect } from '@open-wc/testing';
import { Container, NoiseFilter, Ticker, WebGLRenderer, WebGPURenderer } from 'pixi.js';
import 'pixi.js/mesh';
import { PRESETS } from '../../src/formats/presets/index.ts';
import { ParticleSystemContainer } from '../../src/pixi.ts';
import { lowPrecisions } from './precisions.js';
import { Pixels, expectNear, stripes } from './pixels.js';

const isWebgpu = globalThis.BACKEND === 'webgpu';
const SIDE = 64;
const STILL = { burst: 1, speed: 0, size: 10, lifetime: 'infinite', color: 'white', texture: 'square' };

async function createRenderer() {
  const made = isWebgpu ? new WebGPURenderer() : new WebGLRenderer();
  await made.init({ width: SIDE, height: SIDE, backgroundAlpha: 0, skipExtensionImports: true });
  return made;
}

let renderer, stage;

function create(options, emitter = STILL) {
  const system = stage.addChild(new ParticleSystemContainer({ renderer, width: 20, height: 20, ...options }));
  if (emitter) system.add('particle-emitter', emitter);
  return system;
}

function render() {
  renderer.render(stage);
  const context = new OffscreenCanvas(SIDE, SIDE).getContext('2d', { willReadFrequently: true });
  context.drawImage(renderer.canvas, 0, 0);
  return new Pixels(context.getImageData(0, 0, SIDE, SIDE));
}

async function loseContext() {
  const restored = new Promise((resolve) => {
    const listener = { contextChange: () => resolve(listener) };
    renderer.runners.contextChange.add(listener);
  });
  if (isWebgpu) renderer.gpu.device.destroy();
  else renderer.context.forceContextLoss();
  renderer.runners.contextChange.remove(await restored);
}

describe("a system in a host's Pixi stage", () => {
  before(async () => (renderer = await createRenderer()));
  after(() => renderer.destroy());
  beforeEach(() => (stage = new Container()));
  afterEach(() => stage.destroy({ children: true }));

  for (const runtime of ['cpu', 'gpu']) {
    it(`moves a particle by v·t when the ${runtime} is asked for`, () => {
      const system = create({ runtime }, { ...STILL, speed: 60, angle: 0 });
      expect(system.activeRuntime).to.equal(isWebgpu ? runtime : 'cpu');
      system.update(0.5);
      expectNear(render().centroid(), [40, 10], 0.1);
    });

    it(`draws again on a restored context when the ${runtime} is asked for`, async () => {
      const system = create({ runtime });
      system.add('particle-layer', { blend: 'multiply' });
      system.simulation.emitters[0].set({ color: 'red' });
      expectNear(render().at(10, 10), [255, 0, 0, 255]);
      await loseContext();
      await system.load();
      system.update(1 / 60);
      expectNear(render().at(10, 10), [255, 0, 0, 255]);
    });
  }

  it("follows its parents' transform, alpha and tint", () => {
    const parent = new Container({ x: 50, y: 4, angle: 90, scale: 2, alpha: 0.5, tint: 0x00ff00 });
    stage.addChild(parent).addChild(create());
    const pixels = render();
    expectNear(pixels.centroid(), [30, 24], 0.1);
    expectNear(pixels.at(30, 24), [0, 255, 0, 128]);
    expect(pixels.coverage()).to.be.closeTo(20 * 20 * 0.5, 4);
  });

  it('keeps an edge one pixel wide when it is scaled with no update', () => {
    create({ width: 4, height: 4 }, { ...STILL, size: 2 }).update(0);
    render();
    stage.scale = 16;
    const pixels = render();
    expectNear([pixels.at(15, 32)[3], pixels.at(16, 32)[3]], [0, 255]);
  });

  it('has its box as its bounds, through a resize', () => {
    const system = create();
    system.position.set(5, 6);
    system.scale = 2;
    expect(stage.width).to.equal(40);
    system.resize(30, 10);
    expect([system.width, stage.height]).to.eql([60, 20]);
    expect(system.getBounds().rectangle).to.include({ x: 5, y: 6, width: 60, height: 20 });
  });

  it('follows a ticker, except while paused, and leaves it when destroyed', () => {
    const ticker = new Ticker();
    ticker.lastTime = 0;
    const system = create({ ticker }, { ...STILL, speed: 200, angle: 90 });
    ticker.update(50);
    system.paused = true;
    ticker.update(100);
    expectNear(render().centroid(), [10, 20], 0.1);
    system.destroy();
    expect([ticker.count, system.simulation.destroyed, render().coverage()]).to.eql([0, true, 0]);
    expect(() => system.update(1)).to.throw('destroyed');
  });

  it('fades trails as exp(−decay·t)', async () => {
    const system = create({}, { ...STILL, lifetime: 0.11 });
    system.add('particle-trails', { decay: 4 });
    await system.load();
    system.update(0.1);
    system.update(0.25);
    expectNear(render().at(10, 10), [255, 255, 255, 255 / Math.E]);
  });

  it("draws the same after the host's collector has freed all that was unused", async () => {
    const system = create({}, { ...STILL, texture: `url(${stripes(8, 8, 'blue')})` });
    await system.load();
    expectNear(render().at(10, 10), [0, 0, 255, 255]);
    system.visible = false;
    render();
    const { maxUnusedTime } = renderer.gc;
    renderer.gc.maxUnusedTime = -1;
    renderer.gc.run();
    renderer.gc.maxUnusedTime = maxUnusedTime;
    system.visible = true;
    expectNear(render().at(10, 10), [0, 0, 255, 255]);
  });

  it('can be destroyed when it completes, and leaves another drawing', async () => {
    create().x = 20;
    const brief = create({}, { ...STILL, lifetime: 0.1 });
    brief.onComplete = () => brief.destroy();
    render();
    await brief.update(0.2);
    expect(brief.destroyed).to.equal(true);
    expectNear(render().centroid(), [30, 10], 0.1);
  });

  it('takes every preset, with the options over its settings', () => {
    for (const preset of Object.keys(PRESETS)) {
      const { simulation } = create({ preset, prewarm: 0 }, null);
      expect(simulation.parts.length, preset).to.equal(PRESETS[preset].match(/<\w/g).length - 1);
      expect(simulation.settings.quantity('prewarm').amount).to.equal(0);
    }
  });

  it("draws filters with 32-bit floats, and leaves the host's renderer and programs as they were", async () => {
    const modes = Object.keys(renderer.state.blendModesMap ?? {});
    const system = create();
    for (const type of ['noise', 'blur', 'displacement', 'drop-shadow', 'color-matrix'])
      system.add('particle-filter', { type });
    system.add('layer-group');
    await system.load();
    const sources = [];
    const { gl } = renderer;
    if (gl)
      gl.shaderSource = (shader, source) => {
        sources.push(source);
        WebGL2RenderingContext.prototype.shaderSource.call(gl, shader, source);
      };
    system.update(0);
    expect(render().coverage()).to.be.above(50);
    delete gl?.shaderSource;
    expect(sources.some((source) => source.includes('uNoise'))).to.equal(!isWebgpu);
    expect(sources.flatMap(lowPrecisions)).to.eql([]);
    expect(lowPrecisions(new NoiseFilter().glProgram.fragment)).to.eql(['mediump']);
    for (const part of [renderer.filter, renderer.renderPipes.batch])
      expect(Object.keys(part).filter((name) => name in Object.getPrototypeOf(part))).to.eql([]);
    system.destroy();
    expect(Object.keys(renderer.state.blendModesMap ?? {})).to.eql(modes);
    expect(modes.join()).not.to.include('particle');
  });

  it('names the cause of bad input', () => {
    expect(() => create({ renderer: undefined })).to.throw('renderer: expected');
    expect(() => create({ preset: 'fyre' })).to.throw('"fire"');
    expect(() => create({ runtime: 'tpu' })).to.throw('no runtime "tpu"');
    expect(() => create({ ticker: true })).to.throw('ticker: expected');
    expect(() => create().resize(NaN, 1)).to.throw('NaN is not a width');
  });

  it('may outlive its renderer and its ticker', async () => {
    const [other, ticker] = [await createRenderer(), new Ticker()];
    const system = create({ renderer: other, ticker });
    other.render(stage);
    ticker.destroy();
    other.destroy();
    expect(system.simulation.destroyed).to.equal(true);
    system.destroy();
    expect(system.destroyed).to.equal(true);
  });
});
