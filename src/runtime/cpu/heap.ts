const PAGE_WORDS = 16_384;
/** Each growth is a call to the system, and makes every block's view stale. */
const LEAST_PAGES = 16;
/** Kernels work up to eight particles at a time, on records of up to eight words, and may write that far past the end. */
const SLACK_WORDS = 128;
/** Keeps columns whose length is a power of two from competing for the same cache sets. */
const STAGGER_WORDS = 48;

/** Words of the heap. */
export class Block {
  readonly heap: Heap;
  readonly at: number;
  readonly length: number;
  /** Where it holds a copy of a table: that table, and its version then. */
  source?: object;
  version = 0;
  #view?: Int32Array;
  #viewOf?: Int32Array;

  constructor(heap: Heap, at: number, length: number) {
    this.heap = heap;
    this.at = at;
    this.length = length;
  }

  /** Good until the next allocation, which may move the heap. */
  get i32(): Int32Array {
    if (this.#viewOf !== this.heap.i32) {
      this.#viewOf = this.heap.i32;
      this.#view = this.heap.i32.subarray(this.at, this.at + this.length);
    }
    return this.#view!;
  }
}

const footprint = (length: number): number => Math.ceil((length + SLACK_WORDS) / 16) * 16 + STAGGER_WORDS;

/**
 * The memory of every CPU runtime in the page. It is shared because a browser reserves gigabytes of addresses for
 * each WebAssembly memory, and so allows only a hundred or so.
 */
export class Heap {
  static #shared?: Heap;

  /** Memory can't shrink, so the heap is let go when its last block is freed. */
  static get shared(): Heap {
    return (Heap.#shared ??= new Heap());
  }

  readonly memory = typeof WebAssembly === 'object' ? new WebAssembly.Memory({ initial: 1 }) : undefined;
  i32 = new Int32Array(this.memory?.buffer ?? new ArrayBuffer(PAGE_WORDS * 4));
  f32 = new Float32Array(this.i32.buffer);
  /** The free stretches below the top, in the order of their addresses. */
  readonly #gaps: { at: number; size: number }[] = [];
  #top = 0;

  /** Gives zeroed words, in the first gap that fits. */
  allocate(length: number): Block {
    const size = footprint(length);
    const gap = this.#gaps.find((candidate) => candidate.size >= size);
    const at = gap?.at ?? this.#top;
    if (at + size > this.i32.length)
      this.#grow(Math.max(LEAST_PAGES, Math.ceil((at + size - this.i32.length) / PAGE_WORDS)));
    if (!gap) this.#top += size;
    else if (gap.size === size) this.#gaps.splice(this.#gaps.indexOf(gap), 1);
    else Object.assign(gap, { at: at + size, size: gap.size - size });
    this.i32.fill(0, at, at + size);
    return new Block(this, at, length);
  }

  /** A block is freed only once. */
  free({ at, length }: Block): void {
    const gaps = this.#gaps;
    const freed = { at, size: footprint(length) };
    let index = gaps.findLastIndex((gap) => gap.at < at) + 1;
    if (gaps[index]?.at === at + freed.size) freed.size += gaps.splice(index, 1)[0].size;
    if (index && gaps[index - 1].at + gaps[index - 1].size === at) {
      const [before] = gaps.splice(--index, 1);
      Object.assign(freed, { at: before.at, size: before.size + freed.size });
    }
    if (freed.at + freed.size === this.#top) this.#top = freed.at;
    else gaps.splice(index, 0, freed);
    if (!this.#top && Heap.#shared === this) Heap.#shared = undefined;
  }

  #grow(pages: number): void {
    const old = this.i32;
    const megabytes = Math.ceil((old.length + pages * PAGE_WORDS) / 2 ** 18);
    try {
      if (this.memory) {
        this.memory.grow(pages);
        this.i32 = new Int32Array(this.memory.buffer);
      } else {
        this.i32 = new Int32Array(old.length + pages * PAGE_WORDS);
        this.i32.set(old);
      }
      this.f32 = new Float32Array(this.i32.buffer);
    } catch (cause) {
      throw new RangeError(
        `The particles of this page need ${megabytes} MB, which the browser won't give. Lower a system's \`capacity\`.`,
        { cause },
      );
    }
  }
}
