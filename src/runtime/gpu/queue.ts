import { RecentCache } from '../../kernel/recent-cache.ts';
import { attempt, causeOf } from './attempt.ts';
import {
  COPY_DST,
  COPY_SRC,
  MAP_READ,
  UNIFORM,
  WORKGROUP,
  createLayout,
  createStorage,
  uniformBytes,
  type Buffers,
} from './bindings.ts';

/** Uniforms of the dispatches in one submission, in words. */
const ARENA_WORDS = 32_768;

interface Compiled {
  readonly pipeline: GPUComputePipeline;
  /** Absent once the pipeline is known to be good. */
  error?: Promise<GPUError | undefined>;
}

interface Shared {
  readonly groupLayout: GPUBindGroupLayout;
  readonly layout: GPUPipelineLayout;
  readonly pipelines: RecentCache<Compiled>;
}

const shared = new WeakMap<GPUDevice, Shared>();

/**
 * Gathers a runtime's dispatches and copies, and submits them together. The device drops the whole of a submission that
 * uses an invalid pipeline or buffer, so the particles stay as they were before it.
 */
export class Queue {
  readonly device: GPUDevice;
  /** The uniforms. `begin` says where the next dispatch's go. */
  readonly words = new Int32Array(ARENA_WORDS);
  readonly floats = new Float32Array(this.words.buffer);
  /** Why the device can't go on. From then on nothing is dispatched, and buffers can still be read. */
  failure?: string;
  /** Whether that is for want of room. */
  starved = false;
  /** `bySize`: a smaller capacity may work. Without a listener, a failure is thrown. */
  onFailure?: (message: string, bySize: boolean) => void;
  /** Resolves when the device has answered for all that it has been asked to make. */
  checked: Promise<unknown> = Promise.resolve();
  readonly #shared: Shared;
  readonly #uniformBytes: number;
  /** Each dispatch's uniforms start at a multiple of this many words. */
  readonly #alignment: number;
  readonly #mostThreads: number;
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
  /** The answers that the device still owes. */
  #unchecked = 0;
  #destroyed = false;

  constructor(device: GPUDevice, buffers: Buffers) {
    this.device = device;
    this.#buffers = buffers;
    this.#uniformBytes = uniformBytes(device);
    this.#alignment = device.limits.minUniformBufferOffsetAlignment / 4;
    this.#mostThreads = device.limits.maxComputeWorkgroupsPerDimension * WORKGROUP;
    if (!shared.has(device)) {
      const groupLayout = createLayout(device);
      shared.set(device, {
        groupLayout,
        layout: device.createPipelineLayout({ bindGroupLayouts: [groupLayout] }),
        pipelines: new RecentCache(256),
      });
    }
    this.#shared = shared.get(device)!;
    this.#arena = device.createBuffer({ size: ARENA_WORDS * 4 + this.#uniformBytes, usage: UNIFORM | COPY_DST });
    this.#nowhere = createStorage(device, 0);
  }

  pipeline(code: string): GPUComputePipeline {
    const compiled = this.#shared.pipelines.get(code, () => {
      const { made, error } = attempt(this.device, () => this.device.createComputePipeline(this.#describe(code)));
      return { pipeline: made, error };
    });
    if (compiled.error)
      this.#check(compiled.error, 'compile a kernel', false, () => {
        compiled.error = undefined;
      });
    return compiled.pipeline;
  }

  /** Makes buffers for `what`. `onSuccess` is called if they turn out to be good. */
  allocate<T>(what: string, make: () => T, onSuccess?: () => void): T {
    const { made, error } = attempt(this.device, make);
    this.#check(error, `find memory for ${what}`, true, onSuccess);
    return made;
  }

  /** Gives up at a limit of the device, with the work that hasn't been submitted. */
  refuse(message: string, bySize = false): void {
    if (!this.onFailure) throw new RangeError(`${message[0].toUpperCase()}${message.slice(1)}.`);
    this.#fail(message, bySize);
  }

  /** Submits work that moves the particles by itself, so that a bad kernel beside it can't have it dropped. */
  apart(work: () => void): void {
    if (this.#unchecked) this.submit();
    work();
    this.submit();
  }

  /** Compiles without holding up the work that is submitted meanwhile. Nothing where it has been compiled already. */
  precompile(code: string): Promise<unknown> | undefined {
    const { pipelines } = this.#shared;
    if (pipelines.has(code)) return undefined;
    const compiling = this.device.createComputePipelineAsync(this.#describe(code));
    // A fault shows again when the pipeline is first used.
    return compiling.then(
      (pipeline) => pipelines.get(code, () => ({ pipeline })),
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
    if (words * 4 > this.#uniformBytes)
      this.refuse(`this system has ${words} parameters in use, and the GPU takes ${this.#uniformBytes / 4}`);
    if (this.#used + words > ARENA_WORDS) this.submit();
    const at = this.#used;
    this.#used += Math.ceil((words || 1) / this.#alignment) * this.#alignment;
    this.#offset[0] = at * 4;
    return at;
  }

  dispatch(pipeline: GPUComputePipeline, threads: number, output = this.#nowhere): void {
    if (threads > this.#mostThreads)
      this.refuse(`this system needs ${threads} threads at once, and the GPU runs ${this.#mostThreads}`, true);
    if (this.failure) return;
    const pass = (this.#pass ??= this.#commands().beginComputePass());
    pass.setPipeline(pipeline);
    pass.setBindGroup(0, this.#groups.get(output) ?? this.#bind(output), this.#offset, 0, 1);
    pass.dispatchWorkgroups(Math.ceil(threads / WORKGROUP));
  }

  /** All in words. */
  copy(from: GPUBuffer, fromAt: number, to: GPUBuffer, toAt: number, words: number): void {
    if (words > 0 && !this.failure) this.#outsidePass().copyBufferToBuffer(from, fromAt * 4, to, toAt * 4, words * 4);
  }

  clear(buffer: GPUBuffer, at: number, words: number): void {
    if (!this.failure) this.#outsidePass().clearBuffer(buffer, at * 4, words * 4);
  }

  /** A write goes ahead of all that isn't yet submitted, so that is submitted first. */
  write(buffer: GPUBuffer, at: number, data: Int32Array): void {
    this.submit();
    if (!this.#destroyed) this.device.queue.writeBuffer(buffer, at * 4, data as Int32Array<ArrayBuffer>);
  }

  /** As `write`, for what the next dispatch reads. If that is dropped, so is the admission of its newborns before it. */
  upload(buffer: GPUBuffer, at: number, data: Int32Array): void {
    if (this.failure) return;
    if (!this.#unchecked) return this.write(buffer, at, data);
    const source = this.device.createBuffer({ size: data.byteLength, usage: COPY_SRC | COPY_DST });
    this.device.queue.writeBuffer(source, 0, data as Int32Array<ArrayBuffer>);
    this.copy(source, 0, buffer, at, data.length);
    this.#discarded.push(source);
  }

  /** Rejects if the device is lost. */
  async read(buffer: GPUBuffer, at: number, words: number, staging?: GPUBuffer): Promise<Int32Array> {
    if (this.#destroyed) throw new Error('The simulation has been destroyed.');
    const into = staging ?? this.createStaging(words);
    if (this.#unchecked) this.submit();
    this.#outsidePass().copyBufferToBuffer(buffer, at * 4, into, 0, words * 4);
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

  #check(answer: Promise<GPUError | undefined>, task: string, bySize: boolean, onSuccess?: () => void): void {
    this.#unchecked++;
    // In order, since the first failure is the cause of the rest.
    this.checked = this.checked.then(async () => {
      const error = await answer;
      this.#unchecked--;
      if (error) this.#fail(`the GPU couldn't ${task} (${causeOf(error)})`, bySize);
      else onSuccess?.();
    });
  }

  #fail(message: string, bySize: boolean): void {
    if (this.failure || this.#destroyed) return;
    this.failure = message;
    this.starved = bySize;
    this.#encoder = this.#pass = undefined;
    this.onFailure?.(message, bySize);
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
      { buffer: this.#arena, size: this.#uniformBytes },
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
