import type { Box } from '../../program/space.ts';
import { GRID_CELLS, GRID_ROW, GRID_SLICES, GRID_STARTS } from '../../program/tables.ts';
import { LEAST_CELL, MOST_SLICES, cellsFor } from '../runtime.ts';

/** A counting sort, which keeps the order of slots within a cell. Each table is given by where it starts in the heap. */
export function sortIntoCells(
  i32: Int32Array,
  f32: Float32Array,
  unsorted: number,
  sorted: number,
  ranks: number,
  grid: number,
  count: number,
  words: number,
  { width, height }: Box,
): void {
  const end = unsorted + count * words;
  let reach = LEAST_CELL;
  for (let at = unsorted + 2; at < end; at += words) if (f32[at] > reach) reach = f32[at];
  const perPixel = 1 / reach;
  const cells = cellsFor(count);
  const across = Math.floor(width * perPixel) + 3;
  const slices = Math.max(1, Math.min(MOST_SLICES, Math.floor(cells / (across * (height * perPixel + 1)))));
  const row = Math.min(cells / 4, across * slices) | 0;
  const starts = grid + GRID_STARTS;
  i32[grid + GRID_ROW] = row;
  i32[grid + GRID_CELLS] = cells;
  i32[grid + GRID_SLICES] = slices;
  i32.fill(0, starts, starts + cells + 2);

  for (let slot = 0, at = unsorted; slot < count; slot++, at += words) {
    const cell =
      f32[at + 2] < 0
        ? cells
        : (Math.imul(Math.floor(f32[at + 1] * perPixel), row) + (Math.floor(f32[at] * perPixel * slices) | 0)) &
          (cells - 1);
    i32[at + 2] = cell;
    i32[ranks + slot] = i32[starts + cell + 1]++;
  }
  for (let at = starts + 1, total = 0; at <= starts + cells + 1; at++) i32[at] = total += i32[at];
  for (let slot = 0, at = unsorted; slot < count; slot++, at += words) {
    const rank = (i32[ranks + slot] += i32[starts + i32[at + 2]]);
    for (let k = 0, to = sorted + rank * words; k < words; k += 4) {
      i32[to + k] = i32[at + k];
      i32[to + k + 1] = i32[at + k + 1];
      i32[to + k + 2] = i32[at + k + 2];
      i32[to + k + 3] = i32[at + k + 3];
    }
  }
}
