import { CanvasSource, Rectangle } from 'pixi.js';
import type { Picture } from '../../textures/frames.ts';
import type { Gpu } from '../backends/gpu.ts';

const MOST_PIXELS = 4096;

const shared = new WeakMap<Gpu, Map<string, SpriteTexture>>();
const ids = new WeakMap<Picture, number>();
let lastId = 0;

function idOf(picture: Picture): number {
  if (!ids.has(picture)) ids.set(picture, ++lastId);
  return ids.get(picture)!;
}

/**
 * The frames of a sprite in one texture, which all the sprites that have those frames share. Each frame's edge is
 * repeated round it, so that smoothing never reads its neighbour.
 */
export class SpriteTexture {
  /**
   * `density`: texels to a px of the pictures. Tiles have a texture apart, since Pixi makes its sampler wrap. Each call
   * needs its `release`.
   */
  static acquire(
    gpu: Gpu,
    pictures: readonly Picture[],
    density: number,
    pixelated: boolean,
    tiled: boolean,
  ): SpriteTexture {
    if (!shared.has(gpu)) shared.set(gpu, new Map());
    const textures = shared.get(gpu)!;
    const key = [density, pixelated, tiled, pictures.map(idOf)].join();
    const texture =
      textures.get(key) ??
      new SpriteTexture(pictures, density, pixelated, Math.min(gpu.maxSize, MOST_PIXELS), () => textures.delete(key));
    textures.set(key, texture);
    texture.#users++;
    return texture;
  }

  readonly source: CanvasSource;
  /** Where each picture is, in texels. */
  readonly cells: Rectangle[];
  readonly #forget: () => void;
  #users = 0;

  private constructor(
    pictures: readonly Picture[],
    density: number,
    pixelated: boolean,
    most: number,
    forget: () => void,
  ) {
    this.#forget = forget;
    const [width, height] = (['width', 'height'] as const).map((side) =>
      Math.max(...pictures.map((picture) => picture[side])),
    );
    const columns = Math.max(1, Math.min(pictures.length, Math.round(Math.sqrt((pictures.length * height) / width))));
    const rows = Math.ceil(pictures.length / columns);
    // A lone picture has the sampler's own clamping.
    const edge = pictures.length > 1 ? 1 : 0;
    const room = (count: number): number => Math.max(1, Math.floor(most / count) - 2 * edge);
    const scale = Math.min(density, room(columns) / width, room(rows) / height);
    const texels = (length: number): number => Math.max(1, Math.round(length * scale));
    const [across, down] = [texels(width) + 2 * edge, texels(height) + 2 * edge];
    const canvas = Object.assign(document.createElement('canvas'), { width: columns * across, height: rows * down });
    const context = canvas.getContext('2d')!;
    const scratch = document.createElement('canvas');
    this.cells = pictures.map((picture, i) => {
      const [x, y] = [(i % columns) * across + edge, Math.floor(i / columns) * down + edge];
      const [w, h] = [texels(picture.width), texels(picture.height)];
      const painter = Object.assign(scratch, { width: w, height: h }).getContext('2d')!;
      painter.imageSmoothingEnabled = !pixelated;
      painter.scale(w / picture.width, h / picture.height);
      picture.paint(painter);
      const strips = (length: number): number[][] => [
        [0, length, 0],
        ...(edge
          ? [
              [0, 1, -1],
              [length - 1, 1, length],
            ]
          : []),
      ];
      for (const [left, wide, toX] of strips(w))
        for (const [top, high, toY] of strips(h))
          context.drawImage(scratch, left, top, wide, high, x + toX, y + toY, wide, high);
      return new Rectangle(x, y, w, h);
    });
    this.source = new CanvasSource({
      resource: canvas,
      scaleMode: pixelated ? 'nearest' : 'linear',
      autoGenerateMipmaps: !pixelated && !edge,
    });
  }

  release(): void {
    if (--this.#users) return;
    this.#forget();
    // Pixi keeps the bind group of every batch for good, so the source is emptied and not destroyed under them.
    this.source.unload();
    this.source.resource.width = 0;
  }
}
