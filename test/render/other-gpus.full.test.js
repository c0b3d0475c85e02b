import { expect } from '@open-wc/testing';
import { GlProgram, Texture, TextureSource, WebGLRenderer } from 'pixi.js';
import 'pixi.js/mesh';
import '../../elements/index.ts';
import { Simulation } from '../../src/engine.ts';
import { rgba } from '../../src/kernel/color.ts';
import { mod } from '../../src/kernel/functions.ts';
import { hostGpu } from '../../src/render/backends/host-gpu.ts';
import { QUAD_AREA, createQuad } from '../../src/render/shaders/quad.ts';
import { QuadRuns } from '../../src/render/tiles/quad-runs.ts';
import { takeComplaints } from '../elements/complaints.js';
import { afterTest, place, rendered } from '../elements/page.js';
import { failCreation, lowerLimits, skewDivision, wrap } from './other-gpus.js';
import { expectNear, snapshot, stripes } from './pixels.js';
import { lowPrecisions } from './precisions.js';

const DOTS =
  '<particle-emitter burst="5" speed="20" size="10" texture="square" color="red" lifetime="infinite"></particle-emitter>';

/** A paused system on a renderer of its own, which goes with the test. */
function create(backend, attributes, children = DOTS) {
  const holder = place(`<particle-renderer backend="${backend}">
    <particle-system paused seed="1" style="width: 64px; height: 64px" ${attributes}>${children}</particle-system>
  </particle-renderer>`);
  const [renderer, system] = holder.querySelectorAll('particle-renderer, particle-system');
  return { renderer, system };
}

async function until(condition) {
  while (!condition()) await rendered();
}

/** The browser goes on to complain of each use of an invalid object, which is not the page's error. */
async function expectOneError(pattern) {
  const complaints = (await takeComplaints()).filter(
    (line) => !/^(WebGPU: .*(Invalid|gave up)|console.warn)/s.test(line),
  );
  expect(complaints, complaints.join('\n')).to.have.length(1);
  expect(complaints[0])
    .to.match(/^particle-error/)
    .and.to.match(pattern);
}

const states = async (system) => (await system.getParticles()).map(({ id, vx, vy }) => [id, vx, vy]);
const expectDrawn = async (system) => expect((await snapshot(system)).coverage()).to.be.above(90);

describe('a WebGPU device that fails', () => {
  it('to compile any kernel leaves the burst to the CPU, and the effect does not complete', async () => {
    // Pixi tries a pipeline of its own as it starts.
    failCreation('createComputePipeline', 'internal', ({ layout }) => layout !== 'auto');
    const { renderer, system } = create('webgpu', 'runtime="gpu"');
    let completions = 0;
    system.addEventListener('particle-complete', () => completions++);
    await system.ready;
    await system.step();
    expect([renderer.activeBackend, system.activeRuntime, system.count, completions]).to.eql(['webgpu', 'cpu', 5, 0]);
    await expectDrawn(system);
    await expectOneError(/runtime="gpu".*couldn't compile a kernel \(the driver gave up\), so the CPU is used/);
  });

  it('to compile the kernels of new parts keeps the particles, and bursts only the new emitter', async () => {
    let failing = false;
    failCreation('createComputePipeline', 'internal', () => failing);
    const { system } = create('webgpu', 'runtime="gpu"');
    await system.step(0.1);
    const before = await states(system);
    failing = true;
    system.insertAdjacentHTML(
      'beforeend',
      '<particle-emitter burst="3" shape="circle" spin="1..9"></particle-emitter>',
    );
    await system.step();
    await system.step();
    expect([system.activeRuntime, system.count]).to.eql(['cpu', 8]);
    expect((await states(system)).slice(0, 5)).to.eql(before);
    await expectOneError(/couldn't compile a kernel/);
  });

  it('to find memory for more particles keeps those that it had', async () => {
    let failing = false;
    failCreation(
      'createBuffer',
      'out-of-memory',
      ({ size, usage }) => failing && size > 20_000 && usage & GPUBufferUsage.COPY_SRC,
    );
    const { system } = create('webgpu', 'runtime="gpu"');
    await system.step(0.1);
    const before = await states(system);
    failing = true;
    system.insertAdjacentHTML('beforeend', DOTS.replace('"5"', '"2000"'));
    await system.step();
    await system.step();
    expect([system.activeRuntime, system.count]).to.eql(['cpu', 2005]);
    expect((await states(system)).slice(0, 5)).to.eql(before);
    await expectOneError(/capacity.*couldn't find memory/);
  });

  it('to compile a shader hands its particles to WebGL2', async () => {
    let failing = false;
    failCreation('createRenderPipeline', 'internal', () => failing);
    const { renderer, system } = create('webgpu', 'runtime="gpu"');
    await system.step(0.1);
    const before = await states(system);
    failing = true;
    system.insertAdjacentHTML('beforeend', '<particle-layer blend="add"></particle-layer>');
    await until(() => renderer.activeBackend === 'webgl');
    expect(await states(system)).to.eql(before);
    await expectDrawn(system);
    const errors = (await takeComplaints()).filter((line) => line.startsWith('particle-error'));
    expect(errors[0]).to.match(/couldn't compile a shader \(the driver gave up\), so WebGL2 is used/);
  });

  it('to find memory for drawing hands over to WebGL2', async () => {
    failCreation('createBuffer', 'out-of-memory', ({ usage }) => usage & GPUBufferUsage.INDEX);
    const { renderer, system } = create('webgpu', '');
    await until(() => renderer.activeBackend === 'webgl');
    await expectDrawn(system);
    await expectOneError(/WebGPU failed \(the driver gave up\), so WebGL2 is used/);
  });

  it('to compile a kernel for the engine has its next step throw', async () => {
    failCreation('createComputePipeline', 'internal', () => true);
    const device = await (await navigator.gpu.requestAdapter()).requestDevice();
    afterTest(() => device.destroy());
    const simulation = new Simulation({ device });
    await simulation.settle();
    simulation.add('particle-emitter', { burst: 5 });
    expect(() => simulation.step(0.1)).to.throw(/couldn't compile a kernel/);
  });

  it('to be made at all is told of, and WebGL2 draws', async () => {
    wrap(GPUAdapter.prototype, 'requestDevice', () => Promise.reject(new DOMException('none left', 'OperationError')));
    const { system } = create('webgpu', '');
    await expectDrawn(system);
    await expectOneError(/WebGPU failed to start \(none left\), so WebGL2 is used/);
  });
});

describe('a WebGPU device with low limits', () => {
  it('is asked for no more than its 16 KiB of uniforms', async () => {
    lowerLimits({ maxUniformBufferBindingSize: 16_384 });
    const sizes = [];
    wrap(GPUDevice.prototype, 'createBindGroup', (make, descriptor) => {
      for (const { resource } of descriptor.entries)
        if (resource.buffer?.usage & GPUBufferUsage.UNIFORM) sizes.push(resource.size ?? resource.buffer.size);
      return make(descriptor);
    });
    const { system } = create('webgpu', 'runtime="gpu"');
    await system.step();
    expect([system.activeRuntime, system.count, Math.max(...sizes)]).to.eql(['gpu', 5, 16_384]);
  });

  for (const [limits, backend, pattern] of [
    [{ maxUniformBufferBindingSize: 48 }, 'webgpu', /parameters in use, and the GPU takes 12, so the CPU/],
    [{ maxComputeWorkgroupSizeX: 64 }, 'webgpu', /maxComputeWorkgroupSizeX is 64.*so the CPU/],
    [{ maxStorageBuffersPerShaderStage: 4 }, 'webgpu', /maxStorageBuffersPerShaderStage is 4.*so the CPU/],
    [{ maxComputeWorkgroupsPerDimension: 2 }, 'webgpu', /holds 256 particles.*so the CPU/],
    [{ maxStorageBuffersInVertexStage: 0 }, 'webgl', /maxStorageBuffersInVertexStage is 0.*so WebGL2/],
  ]) {
    it(`says that its ${Object.keys(limits)} is too low, and the particles show`, async () => {
      lowerLimits(limits);
      const { renderer, system } = create('webgpu', backend === 'webgpu' ? 'runtime="gpu"' : '');
      await system.step();
      await system.step();
      expect([renderer.activeBackend, system.activeRuntime, system.count]).to.eql([backend, 'cpu', 5]);
      await expectDrawn(system);
      await expectOneError(pattern);
    });
  }
});

describe('division that is 2 ULP out', () => {
  for (const sign of [-1, 1]) {
    it(`leaves whole quotients whole when it errs ${sign < 0 ? 'down' : 'up'}`, async () => {
      wrap(GPUDevice.prototype, 'createShaderModule', (make, { code }) => make({ code: skewDivision(code, sign) }));
      const { system } = create(
        'webgpu',
        'runtime="gpu"',
        `<particle-emitter burst="200" speed="0" lifetime="infinite"></particle-emitter>
        <force-field type="expression" ax="= mod(id, 61) + mod(id * 83000, 3) * 100"
          ay="= floor(id / 7) + ceil(id / 3) * 10 + round(id / 6) * 100"></force-field>`,
      );
      await system.step();
      const particles = await system.getParticles();
      expect([system.activeRuntime, particles.length]).to.eql(['gpu', 200]);
      for (const { id, vx, vy, age } of particles) {
        const ax = (id % 61) + ((id * 83_000) % 3) * 100;
        const ay = Math.floor(id / 7) + Math.ceil(id / 3) * 10 + Math.round(id / 6) * 100;
        expectNear([vx / age, vy / age], [ax, ay], 0.1, `particle ${id}`);
      }
    });
  }

  it('leaves mod(61, 61) at 0 in GLSL', async () => {
    wrap(WebGL2RenderingContext.prototype, 'shaderSource', (set, shader, text) => set(shader, skewDivision(text, -1)));
    const pixi = new WebGLRenderer();
    await pixi.init({ width: 1, height: 1, skipExtensionImports: true });
    afterTest(() => pixi.destroy());
    const quad = createQuad(hostGpu(pixi, expect.fail), (graph) => {
      const value = graph.setting(4);
      return graph.passColor(rgba(mod(value, graph.setting(5)), 1, 0, 1));
    });
    quad.setRectangle(QUAD_AREA, { x: 0, y: 0, width: 1, height: 1 });
    for (const index of [4, 5]) quad.set(index, 61);
    pixi.render(quad);
    const pixel = new Uint8Array(4);
    pixi.gl.readPixels(0, 0, 1, 1, pixi.gl.RGBA, pixi.gl.UNSIGNED_BYTE, pixel);
    expect([...pixel]).to.eql([0, 255, 0, 255]);
  });
});

describe('a repeating image of a map', () => {
  it('has texture coordinates near 0, however far it has scrolled', () => {
    const texture = new Texture({ source: new TextureSource({ width: 64, height: 64 }) });
    const quads = new QuadRuns();
    quads.add({ texture, x: 64e7 + 16, y: -64e7 - 16, width: 128, height: 64 }, [1, 0, 0, 1, 0, 0], 0, 0);
    quads.commit();
    const [{ geometry }] = quads.bands.get(0).children;
    expect([...geometry.uvs]).to.eql([0.25, -0.25, 2.25, -0.25, 0.25, 0.75, 2.25, 0.75]);
    quads.destroy();
  });
});

describe('WebGL2', () => {
  const gl = WebGL2RenderingContext.prototype;

  it("is given 32-bit floats in every shader, and Pixi's default stays", async () => {
    const sources = [];
    wrap(gl, 'shaderSource', (set, shader, source) => {
      sources.push(source);
      set(shader, source);
    });
    const filters = ['noise', 'blur', 'displacement', 'drop-shadow', 'color-matrix'].map(
      (type) => `<particle-filter type="${type}"></particle-filter>`,
    );
    const sprite = `<sprite-layer src="${stripes(4, 4, 'red', 'blue')}"></sprite-layer>`;
    await expectDrawn(create('webgl', '', DOTS + sprite + filters.join('')).system);
    expect(sources.join()).to.include('uNoise').and.to.include('uTextures');
    expect(sources.flatMap(lowPrecisions)).to.eql([]);
    expect(GlProgram.defaultOptions.preferredFragmentPrecision).to.equal('mediump');
  });

  it('tells of a program that does not link', async () => {
    wrap(gl, 'attachShader', () => {});
    const { renderer, system } = create('webgl', '');
    await system.ready;
    renderer.remove();
    const errors = (await takeComplaints()).filter((line) => line.startsWith('particle-error'));
    expect(errors).to.have.length(1);
    expect(errors[0]).to.match(/couldn't link a shader/);
  });

  it('gets an atlas that fits the least texture size, of 2,048 px', async () => {
    wrap(gl, 'getParameter', (get, name) => (name === gl.MAX_TEXTURE_SIZE ? 2048 : get(name)));
    const sides = [];
    wrap(gl, 'texImage2D', (upload, ...args) => {
      sides.push(args[3], args[4]);
      upload(...args);
    });
    const emitters = ['red', 'lime', 'blue', 'cyan', 'pink'].map((color) =>
      DOTS.replace('square', stripes(1024, 1024, color)),
    );
    await expectDrawn(create('webgl', '', emitters.join('')).system);
    expect(Math.max(...sides)).to.be.within(1025, 2048);
  });
});

describe('a Pixi that lacks a private member', () => {
  it('is named in an error at the start', async () => {
    const prototype = Object.getPrototypeOf(WebGLRenderer.prototype);
    const { _addPipes } = prototype;
    delete prototype._addPipes;
    afterTest(() => Object.assign(prototype, { _addPipes }));
    const error = await create('webgl', '').system.ready.catch((reason) => reason);
    expect(error.message).to.match(/Pixi 8\.\S+ has no _addPipes/);
    await takeComplaints();
  });
});
