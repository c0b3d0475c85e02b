import { WORKGROUP, word } from './bindings.ts';
import { CHUNK, shader, sum } from './housekeeping.ts';
import type { Queue } from './queue.ts';

/** One workgroup sums up to this many by itself. */
const ALONE = WORKGROUP * 128;

/** Uniforms: where the counts are, how many, and where each chunk's total is. */
const overChunks = (start: string, each: string, end: string): string =>
  shader(
    3,
    `if (thread * ${CHUNK} > ${word(1)}) { return; }
var total = ${start};
for (var i = thread * ${CHUNK}; i < min(${word(1)}, (thread + 1) * ${CHUNK}); i++) { let count = work[${word(0)} + i]; ${each} total += count; }
${end}`,
  );

/** Turns counts in `work` into the sums of those before each, with the total after them. It needs `roomToSum(count)` words in all. */
export class PrefixSum {
  readonly #queue: Queue;
  #whole?: GPUComputePipeline;
  #chunks?: GPUComputePipeline[];

  constructor(queue: Queue) {
    this.#queue = queue;
  }

  sum(at: number, count: number): void {
    if (count <= ALONE) return this.#dispatch((this.#whole ??= this.#queue.pipeline(sum())), WORKGROUP, at, count);
    const [total, spread] = (this.#chunks ??= [
      overChunks('0', '', `work[${word(2)} + thread] = total;`),
      overChunks(
        `work[${word(2)} + thread]`,
        `work[${word(0)} + i] = total;`,
        `if (thread == ${word(1)} / ${CHUNK}) { work[${word(0)} + ${word(1)}] = total; }`,
      ),
    ].map((code) => this.#queue.pipeline(code)));
    const chunks = Math.floor(count / CHUNK) + 1;
    this.#dispatch(total, chunks, at, count);
    this.#dispatch((this.#whole ??= this.#queue.pipeline(sum())), WORKGROUP, at + count + 1, chunks);
    this.#dispatch(spread, chunks, at, count);
  }

  #dispatch(pipeline: GPUComputePipeline, threads: number, at: number, count: number): void {
    const queue = this.#queue;
    const first = queue.begin(3);
    queue.words[first] = at;
    queue.words[first + 1] = count;
    queue.words[first + 2] = at + count + 1;
    queue.dispatch(pipeline, threads);
  }
}
