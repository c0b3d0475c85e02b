import { RendererType, type Renderer, type WebGLRenderer, type WebGPURenderer } from 'pixi.js';
import type { Gpu } from './gpu.ts';
import { webglGpu } from './webgl-gpu.ts';
import { webgpuGpu } from './webgpu-gpu.ts';

/** Fits a renderer that someone else made for drawing particles. It must be done again for each new context. */
export function hostGpu(renderer: Renderer): Gpu {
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
  return isWebgl ? webglGpu(renderer as WebGLRenderer) : webgpuGpu(renderer as WebGPURenderer);
}

export const isContextLost = ({ name, pixi }: Gpu): boolean =>
  name === 'webgl' && (pixi as WebGLRenderer).gl.isContextLost();
