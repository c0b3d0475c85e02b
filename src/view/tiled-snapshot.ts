import type { Box, Area } from '../program/space.ts';
import { toPng } from './view.ts';

/** The longest side and the greatest area of a 2D canvas that every browser encodes, in pixels. */
const [MOST_SIDE, MOST_PIXELS] = [32767, 8192 ** 2];
/** The longest side of a tile, in pixels. */
const TILE = 4096;
/** Tiles overlap by all that a filter reaches, in CSS pixels, so that they join with no seam. */
const OVERLAP = 256;

/**
 * A PNG of a box that may be too large for a GPU's canvas. `draw` gives a canvas with a tile of the box, at `share` of
 * the resolution: less than all of it where even a 2D canvas would be too small.
 */
export function snapshotInTiles(
  box: Box,
  resolution: number,
  draw: (tile: Area, share: number) => HTMLCanvasElement,
): Promise<Blob> {
  const scale = Math.min(
    resolution,
    MOST_SIDE / Math.max(box.width, box.height),
    Math.sqrt(MOST_PIXELS / (box.width * box.height)),
  );
  const [width, height] = [box.width, box.height].map((side) => Math.max(1, Math.round(side * scale)));
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  // This keeps it off the GPU.
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  const overlap = Math.min(TILE / 4, Math.ceil(OVERLAP * scale));
  const spans = (length: number): { start: number; size: number; skip: number }[] => {
    if (length <= TILE) return [{ start: 0, size: length, skip: 0 }];
    const step = TILE - 2 * overlap;
    return Array.from({ length: Math.ceil((length - TILE) / step) + 1 }, (_, i) => ({
      start: Math.min(i * step, length - TILE),
      size: TILE,
      skip: i && overlap,
    }));
  };
  for (const row of spans(height))
    for (const column of spans(width)) {
      const [x, y, across, down] = [column.start, row.start, column.size, row.size].map((pixels) => pixels / scale);
      const tile = draw({ x, y, width: across, height: down }, scale / resolution);
      const size = [column.size - column.skip, row.size - row.skip] as const;
      const place = [column.start + column.skip, row.start + row.skip, ...size] as const;
      context.clearRect(...place);
      context.drawImage(tile, column.skip, row.skip, ...size, ...place);
    }
  return toPng(canvas).finally(() => (canvas.width = 0));
}
