import { CanvasSource, WebGPURenderer, type TEXTURE_FORMATS } from 'pixi.js';
import 'pixi.js/unsafe-eval';
import 'pixi.js/mesh';
import { attempt, causeOf } from '../../runtime/gpu/attempt.ts';
import { startQuietly, type PixiRenderer, type Presentation, type Surface } from './backend.ts';
import type { OnFailure } from './gpu.ts';
import { drawingShortfall, watchDevice, webgpuGpu } from './webgpu-gpu.ts';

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
    present({ container, width, height, resolution, background }: Presentation) {
      target.resize(width / resolution, height / resolution, resolution);
      pixi.render({ container, target, clearColor: background, clear: true });
    },
    destroy: () => target.destroy(),
  };
}

/** One invalid pipeline has the device drop every frame that uses it, whatever else the frame draws. */
function watchPipelines(device: GPUDevice, onFailure: OnFailure): void {
  const create = device.createRenderPipeline.bind(device);
  device.createRenderPipeline = (descriptor): GPURenderPipeline => {
    const { made, error } = attempt(device, () => create(descriptor));
    void error.then((found) => found && onFailure(`WebGPU couldn't compile a shader (${causeOf(found)})`));
    return made;
  };
}

/** After `onFailure` it can't be trusted to draw. */
export async function createWebgpuBackend(adapter: GPUAdapter, onFailure: OnFailure): Promise<PixiRenderer> {
  // Given a device, Pixi leaves its loss to us.
  const device = await adapter.requestDevice();
  const pixi = new WebGPURenderer();
  try {
    const shortfall = drawingShortfall(device);
    if (shortfall) throw new RangeError(shortfall);
    watchDevice(device, onFailure);
    watchPipelines(device, onFailure);
    await startQuietly(pixi, { gpu: { adapter, device } });
  } catch (error) {
    device.destroy();
    throw error;
  }
  return {
    gpu: webgpuGpu(pixi, onFailure),
    lost: device.lost,
    createSurface: () => createSurface(pixi),
    destroy() {
      pixi.destroy();
      device.destroy();
    },
  };
}
