import { Buffer, BufferUsage, GpuBlendModesToPixi, GpuProgram, type WebGPURenderer } from 'pixi.js';
import type { Simulation } from '../runtime/simulation.ts';
import type { Drawing } from '../runtime/trace/drawing.ts';
import { ADD_BENEATH, SUM, TAKE_BENEATH, type Gpu, type RecordStore } from './gpu.ts';

class RecordBuffer implements RecordStore {
  resource!: Buffer;
  readonly #pixi: WebGPURenderer;

  constructor(pixi: WebGPURenderer) {
    this.#pixi = pixi;
  }

  fill(simulation: Simulation, drawing: Drawing, elapsed: number): number {
    const { count, words } = simulation.draw(drawing, elapsed, this.#reserve);
    if (simulation.runtime.kind === 'gpu') return count;
    const length = count * (drawing.common ? 4 : 8);
    if (count)
      this.#pixi.gpu.device.queue.writeBuffer(
        this.#reserve(length * 4),
        0,
        words as Int32Array<ArrayBuffer>,
        0,
        length,
      );
    return count;
  }

  destroy(): void {
    this.resource?.destroy();
  }

  readonly #reserve = (bytes: number): GPUBuffer => {
    const old = this.resource as Buffer | undefined;
    if (!old || old.descriptor.size < bytes) {
      const size = 2 ** Math.ceil(Math.log2(Math.max(bytes, 4096)));
      this.resource = new Buffer({ size, usage: BufferUsage.STORAGE | BufferUsage.COPY_DST });
      this.resource.autoGarbageCollect = false;
      if (old) queueMicrotask(() => old.destroy());
    }
    return this.#pixi.buffer.getGPUBuffer(this.resource);
  };
}

export function webgpuGpu(pixi: WebGPURenderer): Gpu {
  const beneath = (operation: GPUBlendOperation): GPUBlendState => ({
    color: { srcFactor: 'one-minus-dst-alpha', dstFactor: 'one', operation },
    alpha: { srcFactor: 'zero', dstFactor: 'one', operation: 'add' },
  });
  const sum: GPUBlendComponent = { srcFactor: 'one', dstFactor: 'one', operation: 'add' };
  Object.assign(GpuBlendModesToPixi, {
    [SUM]: { color: sum, alpha: sum },
    [ADD_BENEATH]: beneath('add'),
    [TAKE_BENEATH]: beneath('reverse-subtract'),
  });
  return {
    name: 'webgpu',
    pixi,
    device: pixi.gpu.device,
    isSoftware: pixi.gpu.adapter.info?.isFallbackAdapter,
    maxSize: pixi.gpu.device.limits.maxTextureDimension2D,
    deepFormat: 'rgba16float',
    program(graph) {
      const source = graph.wgsl();
      return {
        gpuProgram: GpuProgram.from({
          vertex: { source, entryPoint: 'vertex' },
          fragment: { source, entryPoint: 'fragment' },
        }),
      };
    },
    createRecordStore: () => new RecordBuffer(pixi),
  };
}
