import { CanvasSource, WebGPURenderer, type TEXTURE_FORMATS } from 'pixi.js';
import 'pixi.js/unsafe-eval';
import 'pixi.js/mesh';
import { startQuietly, type Backend, type Picture, type Surface } from './backend.ts';
import { webgpuGpu } from './webgpu-gpu.ts';

/** One device can draw on any number of canvases. */
function createSurface(pixi: WebGPURenderer): Surface {
  const canvas = document.createElement('canvas');
  const target = new CanvasSource({
    resource: canvas,
    width: 1,
    height: 1,
    transparent: true,
    format: navigator.gpu.getPreferredCanvasFormat() as TEXTURE_FORMATS,
  });
  return {
    canvas,
    present({ container, width, height, resolution, background }: Picture) {
      target.resize(width / resolution, height / resolution, resolution);
      pixi.render({ container, target, clearColor: background, clear: true });
    },
    destroy: () => target.destroy(),
  };
}

export async function createWebgpuBackend(adapter: GPUAdapter): Promise<Backend> {
  // Given a device, Pixi leaves its loss to us.
  const device = await adapter.requestDevice();
  const pixi = new WebGPURenderer();
  await startQuietly(pixi, { gpu: { adapter, device } });
  return {
    gpu: webgpuGpu(pixi),
    lost: device.lost,
    createSurface: () => createSurface(pixi),
    destroy() {
      pixi.destroy();
      device.destroy();
    },
  };
}
