import type { Box } from '../../program/space.ts';
import { GRID_CELLS, GRID_REACH, GRID_ROW, GRID_SLICES, GRID_STARTS } from '../../program/tables.ts';
import { LEAST_CELL, MOST_SLICES, cellsFor } from '../runtime.ts';
import { word } from './bindings.ts';
import { shader } from './housekeeping.ts';
import type { Queue } from './queue.ts';
import type { PrefixSum } from './prefix-sum.ts';

/** The uniforms: where the four tables are in `work`; the words of a record; the cells; and the size of the box. */
const [UNSORTED, SORTED, RANKS, GRID, WORDS, CELLS, WIDTH, HEIGHT] = [0, 1, 2, 3, 4, 5, 6, 7].map(word);

const perSlot = (body: string, atomic: boolean): string =>
  shader(8, `if (thread >= used) { return; }\nlet at = ${UNSORTED} + thread * ${WORDS};\n${body}`, '', atomic);

/** The bits of floats that aren't negative are in the same order as the floats. */
const findReach = (): string =>
  perSlot(
    `let reach = atomicLoad(&work[at + 2]);\nif (reach > atomicLoad(&work[${GRID} + ${GRID_REACH}])) { atomicMax(&work[${GRID} + ${GRID_REACH}], reach); }`,
    true,
  );

const count = (): string =>
  perSlot(
    `let perPixel = 1 / max(${LEAST_CELL}, bitcast<f32>(atomicLoad(&work[${GRID} + ${GRID_REACH}])));
let across = floor(min(bitcast<f32>(${WIDTH}) * perPixel, 1e8)) + 3;
let slices = clamp(floor(f32(${CELLS}) / (across * (bitcast<f32>(${HEIGHT}) * perPixel + 1))), 1, ${MOST_SLICES});
let row = min(${CELLS} / 4, i32(across * slices));
if (thread == 0) { atomicStore(&work[${GRID} + ${GRID_ROW}], row); atomicStore(&work[${GRID} + ${GRID_CELLS}], ${CELLS}); atomicStore(&work[${GRID} + ${GRID_SLICES}], i32(slices)); }
let place = vec2<i32>(floor(bitcast<vec2<f32>>(vec2(atomicLoad(&work[at]), atomicLoad(&work[at + 1]))) * perPixel * vec2(slices, 1)));
let cell = select((place.y * row + place.x) & (${CELLS} - 1), ${CELLS}, bitcast<f32>(atomicLoad(&work[at + 2])) < 0);
atomicStore(&work[at + 2], cell);
atomicStore(&work[${RANKS} + thread], atomicAdd(&work[${GRID} + ${GRID_STARTS} + cell], 1));`,
    true,
  );

const place = (): string =>
  perSlot(
    `let rank = work[${RANKS} + thread] + work[${GRID} + ${GRID_STARTS} + work[at + 2]];
work[${RANKS} + thread] = rank;
for (var k = 0; k < ${WORDS}; k++) { work[${SORTED} + rank * ${WORDS} + k] = work[at + k]; }`,
    false,
  );

/** A counting sort. The order within a cell is that in which threads come, so sums over neighbours can differ in their rounding from run to run. */
export class GridSort {
  readonly #queue: Queue;
  readonly #prefixSum: PrefixSum;
  readonly #pipelines: GPUComputePipeline[];

  constructor(queue: Queue, prefixSum: PrefixSum) {
    this.#queue = queue;
    this.#prefixSum = prefixSum;
    this.#pipelines = [findReach, count, place].map((code) => queue.pipeline(code()));
  }

  /** `tables`: where the unsorted records, the sorted ones, the ranks and the grid are in `work`. */
  sort(work: GPUBuffer, tables: readonly number[], bound: number, words: number, box: Box): void {
    const queue = this.#queue;
    const cells = cellsFor(bound);
    queue.clear(work, tables[3], GRID_STARTS + cells + 2);
    for (let i = 0; i < 3; i++) {
      if (i === 2) this.#prefixSum.sum(tables[3] + GRID_STARTS, cells + 1);
      const at = queue.begin(8);
      queue.words.set(tables, at);
      queue.words[at + 4] = words;
      queue.words[at + 5] = cells;
      queue.floats[at + 6] = box.width;
      queue.floats[at + 7] = box.height;
      queue.dispatch(this.#pipelines[i], bound);
    }
  }
}
