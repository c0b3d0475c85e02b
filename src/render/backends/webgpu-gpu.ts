import { Buffer, BufferUsage, GpuBlendModesToPixi, GpuProgram, type WebGPURenderer } from 'pixi.js';
import { causeOf } from '../../runtime/gpu/attempt.ts';
import { mostStorageBytes } from '../../runtime/gpu/bindings.ts';
import type { Simulation } from '../../simulation/simulation.ts';
import type { LayerDrawing } from '../../trace/drawing.ts';
import { ADD_BENEATH, SUM, TAKE_BENEATH, type Gpu, type OnFailure, type RecordStore } from './gpu.ts';

/** The storage buffers that a vertex shader reads: the records, and the corners of a solid. */
const VERTEX_BUFFERS = 2;

class RecordBuffer implements RecordStore {
  resource!: Buffer;
  readonly #pixi: WebGPURenderer;
  readonly #onFailure: OnFailure;
  readonly #mostBytes: number;

  constructor(pixi: WebGPURenderer, onFailure: OnFailure) {
    this.#pixi = pixi;
    this.#onFailure = onFailure;
    this.#mostBytes = mostStorageBytes(pixi.gpu.device);
  }

  fill(simulation: Simulation, drawing: LayerDrawing, elapsed: number): number {
    const { count, words } = simulation.draw(drawing, elapsed, this.#reserve);
    const length = count * (drawing.common ? 4 : 8);
    if (length * 4 > this.#mostBytes) {
      this.#onFailure(`a layer has more particles than fit this GPU's buffers of ${this.#mostBytes} bytes`);
      return 0;
    }
    if (simulation.runtime.kind === 'gpu') return count;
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
    const size = Math.min(2 ** Math.ceil(Math.log2(Math.max(bytes, 4096))), this.#mostBytes);
    if (!old || old.descriptor.size < size) {
      this.resource = new Buffer({ size, usage: BufferUsage.STORAGE | BufferUsage.COPY_DST });
      this.resource.autoGarbageCollect = false;
      if (old) queueMicrotask(() => old.destroy());
    }
    return this.#pixi.buffer.getGPUBuffer(this.resource);
  };
}

/** The limit that keeps a device from drawing particles, if one does. In compatibility mode vertices may have no storage. */
export function drawingShortfall({ limits }: GPUDevice): string | undefined {
  const buffers = limits.maxStorageBuffersInVertexStage ?? limits.maxStorageBuffersPerShaderStage;
  return buffers < VERTEX_BUFFERS
    ? `this GPU's maxStorageBuffersInVertexStage is ${buffers}, and drawing needs ${VERTEX_BUFFERS}`
    : undefined;
}

/** Tells of the errors that a driver may raise in valid work. Gives a function that stops it. */
export function watchDevice(device: GPUDevice, onFailure: OnFailure): () => void {
  const listener = ({ error }: GPUUncapturedErrorEvent): void => {
    if (!(error instanceof GPUValidationError)) onFailure(`WebGPU failed (${causeOf(error)})`);
  };
  device.addEventListener('uncapturederror', listener);
  return () => device.removeEventListener('uncapturederror', listener);
}

export function webgpuGpu(pixi: WebGPURenderer, onFailure: OnFailure): Gpu {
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
    createRecordStore: () => new RecordBuffer(pixi, onFailure),
  };
}
