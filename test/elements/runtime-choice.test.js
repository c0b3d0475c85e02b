import { expect } from '@open-wc/testing';
import '../../elements/index.ts';
import { snapshot } from '../render/pixels.js';
import { expectErrors, liveGpus } from './complaints.js';
import { afterTest, place } from './page.js';

const STREAM = 'rate="60" speed="0" lifetime="infinite" size="10" texture="square"';
const markup = (attributes, emitter = STREAM) =>
  `<particle-system paused ${attributes} style="width: 40px; height: 40px">
    <particle-emitter ${emitter}></particle-emitter></particle-system>`;
const LARGE = 'rate="30000" lifetime="2s" size="1"';
const expectDrawn = async (system) => expect((await snapshot(system)).coverage()).to.be.closeTo(100, 1);

async function onOwnRenderer(systems, backend = 'auto') {
  const renderer = place(`<particle-renderer backend="${backend}">${systems}</particle-renderer>`).firstChild;
  for (const system of renderer.children) await system.step(1 / 60);
  return [renderer, ...renderer.children];
}

function override(prototype, name, descriptor) {
  const real = Object.getOwnPropertyDescriptor(prototype, name);
  Object.defineProperty(prototype, name, descriptor);
  afterTest(() => Object.defineProperty(prototype, name, real));
}

const sayFallback = (is) => override(GPUAdapterInfo.prototype, 'isFallbackAdapter', { get: () => is });
const withholdAdapters = () => override(GPU.prototype, 'requestAdapter', { value: async () => null });

async function loseDevice() {
  const device = liveGpus().at(-1);
  device.destroy();
  await device.lost;
}

describe('runtime="gpu"', () => {
  it("moves the page's renderer from WebGL2 to WebGPU, with every system's particles", async () => {
    sayFallback(true);
    const [system, other] = place(markup('') + markup('')).children;
    await Promise.all([system.step(0.1), other.step(0.1)]);
    expect(liveGpus().map((gpu) => gpu.constructor)).to.eql([WebGL2RenderingContext]);
    const before = await system.getParticles();
    expect(before).to.have.length(6);
    for (const runtime of ['gpu', 'cpu']) {
      system.runtime = runtime;
      expect(await system.getParticles()).to.eql(before);
      expect([system.activeRuntime, other.activeRuntime, other.count]).to.eql([runtime, 'cpu', 6]);
      await expectDrawn(system);
      await expectDrawn(other);
    }
  });

  it('uses the CPU where there is no WebGPU, and says so once', async () => {
    withholdAdapters();
    const [renderer, system] = await onOwnRenderer(markup('runtime="gpu"'));
    await system.step(0.1);
    await expectDrawn(system);
    expect([renderer.activeBackend, system.activeRuntime, system.count]).to.eql(['webgl', 'cpu', 7]);
    expectErrors(/runtime.*no WebGPU, so the CPU is used/);
  });

  it('resumes after each of three lost devices, and on WebGL2 and the CPU when none returns', async () => {
    const [renderer, system] = await onOwnRenderer(markup('runtime="gpu"'));
    for (const runtime of ['gpu', 'gpu', 'gpu', 'cpu']) {
      if (runtime === 'cpu') withholdAdapters();
      await loseDevice();
      await system.step(0.1);
      expect([system.activeRuntime, system.count]).to.eql([runtime, 6]);
      await expectDrawn(system);
    }
    expect(renderer.activeBackend).to.equal('webgl');
    expectErrors(/no WebGPU/);
  });

  it('resumes by itself when the device is lost as it plays', async () => {
    const [, system] = await onOwnRenderer(markup('runtime="gpu"'));
    const lost = system.simulation.runtime;
    system.play();
    await loseDevice();
    const resumed = () => system.simulation.runtime !== lost && system.activeRuntime === 'gpu' && system.count > 0;
    while (!resumed()) await new Promise(requestAnimationFrame);
    system.pause();
    await expectDrawn(system);
  });
});

describe('runtime="auto"', () => {
  it('passes a software adapter over, even where that draws', async () => {
    sayFallback(true);
    for (const [asked, used] of [
      ['auto', 'webgl'],
      ['webgpu', 'webgpu'],
    ]) {
      const [renderer, system] = await onOwnRenderer(markup('', LARGE), asked);
      expect([renderer.activeBackend, system.activeRuntime]).to.eql([used, 'cpu']);
    }
  });

  it('takes a hardware adapter from fewer particles where they feel their neighbours', async () => {
    sayFallback(false);
    const alone = markup('', 'rate="600" lifetime="10s" size="1"');
    const flocking = alone.replace('</particle-system>', '<particle-flock></particle-flock>$&');
    const [, ...systems] = await onOwnRenderer(alone + flocking);
    expect(systems.map((system) => system.activeRuntime)).to.eql(['cpu', 'gpu']);
  });

  it('takes a hardware adapter for a large system, and for a small one once that grows', async () => {
    sayFallback(false);
    const [renderer, large, small] = await onOwnRenderer(markup('', LARGE) + markup(''));
    expect([renderer.activeBackend, large.activeRuntime, small.activeRuntime]).to.eql(['webgpu', 'gpu', 'cpu']);
    small.firstElementChild.rate = 6000;
    await small.step(1 / 60);
    expect([small.activeRuntime, small.count]).to.eql(['gpu', 101]);
  });
});
