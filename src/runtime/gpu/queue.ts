import { RecentCache } from '../recent-cache.ts';
import {
  COPY_DST,
  MAP_READ,
  UNIFORM,
  UNIFORM_BYTES,
  WORKGROUP,
  createLayout,
  createStorage,
  type Buffers,
} from './bindings.ts';

/** Uniforms of the dispatches in one submission, in words. Each dispatch's start at a multiple of ALIGNMENT. */
const ARENA_WORDS = 32_768;
const ALIGNMENT = 64;

interface Shared {
  readonly groupLayout: GPUBindGroupLayout;
  readonly layout: GPUPipelineLayout;
  readonly pipelines: RecentCache<GPUComputePipeline>;
}

const shared = new WeakMap<GPUDevice, Shared>();

/** Gathers a runtime's dispatches and copies, and submits them together. */
export class Queue {
  readonly device: GPUDevice;
  /** The uniforms. `begin` says where the next dispatch's go. */
  readonly words = new Int32Array(ARENA_WORDS);
  readonly floats = new Float32Array(this.words.buffer);
  readonly #shared: Shared;
  readonly #buffers: Buffers;
  readonly #arena: GPUBuffer;
  /** Stands in the binding `output` when a shader doesn't use it. */
  readonly #nowhere: GPUBuffer;
  readonly #offset = new Uint32Array(1);
  readonly #submission: GPUCommandBuffer[] = [];
  #discarded: GPUBuffer[] = [];
  #groups = new WeakMap<GPUBuffer, GPUBindGroup>();
  #encoder?: GPUCommandEncoder;
  #pass?: GPUComputePassEncoder;
  #used = 0;
  #destroyed = false;

  constructor(device: GPUDevice, buffers: Buffers) {
    this.device = device;
    this.#buffers = buffers;
    if (!shared.has(device)) {
      const groupLayout = createLayout(device);
      shared.set(device, {
        groupLayout,
        layout: device.createPipelineLayout({ bindGroupLayouts: [groupLayout] }),
        pipelines: new RecentCache(256),
      });
    }
    this.#shared = shared.get(device)!;
    this.#arena = device.createBuffer({ size: ARENA_WORDS * 4 + UNIFORM_BYTES, usage: UNIFORM | COPY_DST });
    this.#nowhere = createStorage(device, 0);
  }

  pipeline(code: string): GPUComputePipeline {
    return this.#shared.pipelines.get(code, () => this.device.createComputePipeline(this.#describe(code)));
  }

  /** Compiles without holding up the work that is submitted meanwhile. Nothing where it has been compiled already. */
  precompile(code: string): Promise<unknown> | undefined {
    const { pipelines } = this.#shared;
    if (pipelines.has(code)) return undefined;
    const compiling = this.device.createComputePipelineAsync(this.#describe(code));
    // A fault shows again when the pipeline is first used.
    return compiling.then(
      (pipeline) => pipelines.get(code, () => pipeline),
      () => {},
    );
  }

  /** To be called when one of the buffers has been replaced. `old` is destroyed once the work that uses it is submitted. */
  rebind(...old: GPUBuffer[]): void {
    this.#groups = new WeakMap();
    this.#discarded.push(...old);
  }

  /** Gives the index in `words` of the next dispatch's uniforms. */
  begin(words: number): number {
    if (words * 4 > UNIFORM_BYTES)
      throw new RangeError(`This system has ${words} parameters in use, and the GPU takes ${UNIFORM_BYTES / 4}.`);
    if (this.#used + words > ARENA_WORDS) this.submit();
    const at = this.#used;
    this.#used += Math.ceil((words || 1) / ALIGNMENT) * ALIGNMENT;
    this.#offset[0] = at * 4;
    return at;
  }

  dispatch(pipeline: GPUComputePipeline, threads: number, output = this.#nowhere): void {
    const pass = (this.#pass ??= this.#commands().beginComputePass());
    pass.setPipeline(pipeline);
    pass.setBindGroup(0, this.#groups.get(output) ?? this.#bind(output), this.#offset, 0, 1);
    pass.dispatchWorkgroups(Math.ceil(threads / WORKGROUP));
  }

  /** All in words. */
  copy(from: GPUBuffer, fromAt: number, to: GPUBuffer, toAt: number, words: number): void {
    if (words > 0) this.#outsidePass().copyBufferToBuffer(from, fromAt * 4, to, toAt * 4, words * 4);
  }

  clear(buffer: GPUBuffer, at: number, words: number): void {
    this.#outsidePass().clearBuffer(buffer, at * 4, words * 4);
  }

  /** A write goes ahead of all that isn't yet submitted, so that is submitted first. */
  write(buffer: GPUBuffer, at: number, data: Int32Array): void {
    this.submit();
    if (!this.#destroyed) this.device.queue.writeBuffer(buffer, at * 4, data as Int32Array<ArrayBuffer>);
  }

  /** Rejects if the device is lost. */
  async read(buffer: GPUBuffer, at: number, words: number, staging?: GPUBuffer): Promise<Int32Array> {
    if (this.#destroyed) throw new Error('The simulation has been destroyed.');
    const into = staging ?? this.createStaging(words);
    this.copy(buffer, at, into, 0, words);
    this.submit();
    try {
      await into.mapAsync(MAP_READ);
      return new Int32Array(into.getMappedRange().slice(0, words * 4));
    } finally {
      if (staging) into.unmap();
      else into.destroy();
    }
  }

  createStaging(words: number): GPUBuffer {
    return this.device.createBuffer({ size: Math.max(1, words) * 4, usage: MAP_READ | COPY_DST });
  }

  readonly submit = (): void => {
    if (this.#encoder) {
      const { queue } = this.device;
      if (this.#used) queue.writeBuffer(this.#arena, 0, this.words, 0, this.#used);
      this.#submission[0] = this.#outsidePass().finish();
      queue.submit(this.#submission);
      this.#encoder = undefined;
    }
    this.#used = 0;
    while (this.#discarded.length) this.#discarded.pop()!.destroy();
  };

  destroy(): void {
    const { control, tables, work, banks } = this.#buffers;
    this.rebind(control, tables, work, ...banks, this.#arena, this.#nowhere);
    this.submit();
    this.#destroyed = true;
  }

  #describe(code: string): GPUComputePipelineDescriptor {
    return { layout: this.#shared.layout, compute: { module: this.device.createShaderModule({ code }) } };
  }

  #commands(): GPUCommandEncoder {
    if (!this.#encoder) queueMicrotask(this.submit);
    return (this.#encoder ??= this.device.createCommandEncoder());
  }

  #outsidePass(): GPUCommandEncoder {
    this.#pass?.end();
    this.#pass = undefined;
    return this.#commands();
  }

  #bind(output: GPUBuffer): GPUBindGroup {
    const { control, tables, work, banks } = this.#buffers;
    const resources = [
      { buffer: this.#arena, size: UNIFORM_BYTES },
      ...[control, tables, work, output, ...banks].map((buffer) => ({ buffer })),
    ];
    const group = this.device.createBindGroup({
      layout: this.#shared.groupLayout,
      entries: resources.map((resource, binding) => ({ binding, resource })),
    });
    this.#groups.set(output, group);
    return group;
  }
}
