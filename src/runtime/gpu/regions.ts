import { createStorage, mostStorageBytes, type Buffers } from './bindings.ts';
import type { Queue } from './queue.ts';

export interface Region {
  /** Both in words. */
  at: number;
  length: number;
  /** Whose numbers it holds, and which version of them. */
  owner?: object;
  version: number;
}

/** Named stretches of one buffer, since a shader can have few buffers. */
export class Regions {
  readonly #queue: Queue;
  readonly #buffers: Buffers;
  readonly #buffer: 'tables' | 'work';
  readonly #regions = new Map<string, Region>();
  #used = 0;

  constructor(queue: Queue, buffers: Buffers, buffer: 'tables' | 'work') {
    this.#queue = queue;
    this.#buffers = buffers;
    this.#buffer = buffer;
  }

  get buffer(): GPUBuffer {
    return this.#buffers[this.#buffer];
  }

  find(name: string): Region | undefined {
    return this.#regions.get(name);
  }

  /** One whose length changes is made anew, of zeros. Others may move, and keep what they hold. */
  get(name: string, length: number): Region {
    let region = this.#regions.get(name);
    if (region?.length === length) return region;
    this.#regions.delete(name);
    if ((this.#used + length) * 4 > this.buffer.size) this.#repack(length);
    this.#regions.set(name, (region = { at: this.#used, length, version: -1 }));
    this.#used += length;
    return region;
  }

  /** The space of those that go is won back at the next repacking. */
  keep(wanted: (name: string) => boolean): void {
    for (const name of this.#regions.keys()) if (!wanted(name)) this.#regions.delete(name);
  }

  #repack(more: number): void {
    const queue = this.#queue;
    const old = this.buffer;
    const needed = [...this.#regions.values()].reduce((sum, { length }) => sum + length, more);
    const most = mostStorageBytes(queue.device) / 4;
    if (needed > most)
      queue.refuse(`this system's tables need ${needed * 4} bytes, and the GPU takes ${most * 4}`, true);
    if (queue.failure) return;
    const words = Math.min(most, Math.ceil(needed * 1.5) + 1024);
    const buffer = queue.allocate("this system's tables", () => createStorage(queue.device, words));
    this.#buffers[this.#buffer] = buffer;
    this.#used = 0;
    const move = (): void => {
      for (const region of this.#regions.values()) {
        queue.copy(old, region.at, buffer, this.#used, region.length);
        region.at = this.#used;
        this.#used += region.length;
      }
    };
    // The host has its own copy of the others.
    if (this.#buffer === 'work' && this.#regions.size) queue.apart(move);
    else move();
    queue.rebind(old);
  }
}
