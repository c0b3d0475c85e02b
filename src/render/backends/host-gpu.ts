import { RendererType, type Renderer, type WebGLRenderer, type WebGPURenderer } from 'pixi.js';
import { ADD_BENEATH, SUM, TAKE_BENEATH, type Gpu, type OnFailure } from './gpu.ts';
import { checkInternals, glBlendModes, linkedProgram } from './pixi-internals.ts';
import { checkLink, webglGpu } from './webgl-gpu.ts';
import { drawingShortfall, watchDevice, webgpuGpu } from './webgpu-gpu.ts';

export interface HostGpu extends Gpu {
  /** Takes from the renderer what it was given, unless another system still needs it. */
  release(): void;
}

const borrowers = new WeakMap<Renderer, number>();

function borrowWebgl(renderer: WebGLRenderer, onFailure: OnFailure): HostGpu {
  const gpu = webglGpu(renderer, onFailure);
  // A renderer that has been destroyed no longer has them to give.
  const modes = glBlendModes(renderer);
  borrowers.set(renderer, (borrowers.get(renderer) ?? 0) + 1);
  return {
    ...gpu,
    program(graph) {
      const programs = gpu.program(graph);
      if ('glProgram' in programs) checkLink(renderer.gl, linkedProgram(renderer, programs.glProgram), onFailure);
      return programs;
    },
    release() {
      borrowers.set(renderer, borrowers.get(renderer)! - 1);
      if (!borrowers.get(renderer)) for (const mode of [ADD_BENEATH, SUM, TAKE_BENEATH]) delete modes[mode];
    },
  };
}

function borrowWebgpu(renderer: WebGPURenderer, onFailure: OnFailure): HostGpu {
  const { device } = renderer.gpu;
  const shortfall = drawingShortfall(device);
  if (shortfall) throw new RangeError(`renderer: ${shortfall}. Use WebGL2.`);
  return { ...webgpuGpu(renderer, onFailure), release: watchDevice(device, onFailure) };
}

/** Fits a renderer that someone else made for drawing particles. It must be done again for each new context. */
export function hostGpu(renderer: Renderer, onFailure: OnFailure): HostGpu {
  const isWebgl = renderer?.type === RendererType.WEBGL;
  if (!(isWebgl || renderer?.type === RendererType.WEBGPU) || !renderer.view) {
    throw new TypeError('renderer: expected the WebGL or WebGPU renderer of Pixi 8, once its init() has resolved.');
  }
  if (isWebgl && (renderer as WebGLRenderer).context.webGLVersion !== 2) {
    throw new TypeError('renderer: it has WebGL1, and particles are drawn with WebGL2 or WebGPU.');
  }
  if (!renderer.renderPipes.mesh) {
    throw new TypeError('renderer: it can\'t draw meshes. Import "pixi.js/mesh" before it is initialised.');
  }
  checkInternals(renderer);
  return isWebgl
    ? borrowWebgl(renderer as WebGLRenderer, onFailure)
    : borrowWebgpu(renderer as WebGPURenderer, onFailure);
}

export const isContextLost = ({ name, pixi }: Gpu): boolean =>
  name === 'webgl' && (pixi as WebGLRenderer).gl.isContextLost();
