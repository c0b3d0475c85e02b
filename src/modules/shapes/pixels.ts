/**
 * The host data in which a text or an image is told of its pixels. It begins with their columns, their rows, and the px
 * that each is wide. Each pixel then has: row × MAX_SIDE + column; 0xBBGGRR, or −1 for no colour of its own; its
 * alpha; and the way out of the shape, in degrees.
 */
export const PIXELS = 'pixels';
export const [PIXELS_START, PIXEL_WORDS] = [4, 4];
export const MAX_SIDE = 2048;

export interface Raster {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and alpha bytes, row by row. */
  readonly data: ArrayLike<number>;
}

export interface PixelOptions {
  /** The px that a pixel is wide. */
  readonly scale: number;
  readonly edge?: boolean;
  /** Pixels with a lower alpha, of 255, are skipped. */
  readonly threshold?: number;
  /** Whether the pixel at an offset in `data` has no colour of its own. */
  isPlain?(at: number): boolean;
}

/** How far along Hilbert's curve a pixel is. Even steps along that curve are evenly spread in the plane. */
function hilbert(x: number, y: number): number {
  let rank = 0;
  for (let half = MAX_SIDE / 2; half >= 1; half /= 2) {
    const right = x & half ? 1 : 0;
    const low = y & half ? 1 : 0;
    rank += half * half * ((3 * right) ^ low);
    if (low) continue;
    const mirrored = right ? ~x : x;
    x = right ? ~y : y;
    y = mirrored;
  }
  return rank;
}

export function packPixels(
  { width, height, data }: Raster,
  { scale, edge, threshold = 1, isPlain }: PixelOptions,
): Float32Array {
  const solid = (x: number, y: number): boolean =>
    x >= 0 && y >= 0 && x < width && y < height && data[(y * width + x) * 4 + 3] >= threshold;
  const inner = (x: number, y: number): boolean =>
    solid(x - 1, y) && solid(x + 1, y) && solid(x, y - 1) && solid(x, y + 1);
  const keys: number[] = [];
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++)
      if (solid(x, y) && !(edge && inner(x, y))) keys.push((hilbert(x, y) * MAX_SIDE + y) * MAX_SIDE + x);

  /** Towards the empty pixels round one on the edge, and elsewhere away from the middle. */
  const normal = (x: number, y: number): number => {
    let [sumX, sumY] = [(x + 0.5 - width / 2) * 1e-6, (y + 0.5 - height / 2) * 1e-6];
    if (!inner(x, y))
      for (let dy = -2; dy <= 2; dy++)
        for (let dx = -2; dx <= 2; dx++) if (!solid(x + dx, y + dy)) [sumX, sumY] = [sumX + dx, sumY + dy];
    return (Math.atan2(sumY, sumX) * 180) / Math.PI;
  };

  const words = new Float32Array(PIXELS_START + keys.length * PIXEL_WORDS);
  words.set([width, height, scale]);
  Float64Array.from(keys)
    .sort()
    .forEach((key, i) => {
      const place = key % MAX_SIDE ** 2;
      const [x, y] = [place % MAX_SIDE, Math.floor(place / MAX_SIDE)];
      const at = (y * width + x) * 4;
      const color = isPlain?.(at) ? -1 : data[at] | (data[at + 1] << 8) | (data[at + 2] << 16);
      words.set([place, color, data[at + 3], normal(x, y)], PIXELS_START + i * PIXEL_WORDS);
    });
  return words;
}
