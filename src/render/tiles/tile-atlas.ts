import { CanvasSource, Texture } from 'pixi.js';
import type { MapImage, Rectangle, Tile } from '../../modules/tiles/tile-map.ts';
import type { LoadedMap } from './loaded-map.ts';

const PAGE_SIZE = 1024;

/** Where a picture is in a texture, in px. */
export interface Slot extends Rectangle {
  readonly texture: Texture;
}

interface AtlasPage {
  readonly context: CanvasRenderingContext2D;
  readonly texture: Texture;
  /** The next free place on the shelf that is being filled, and the foot of that shelf. */
  x: number;
  y: number;
  foot: number;
}

/**
 * The tiles of a map that have been in view, packed into textures. Each has a border that repeats its edge, so
 * that at no zoom is a pixel of its neighbour sampled.
 */
export class TileAtlas {
  readonly #images: LoadedMap['images'];
  readonly #smooth: boolean;
  readonly #maxSize: number;
  readonly #slots = new Map<Tile, Slot>();
  readonly #pages: AtlasPage[] = [];
  readonly #painted = new Set<AtlasPage>();
  #open?: AtlasPage;

  constructor({ images }: LoadedMap, smooth: boolean, maxSize: number) {
    this.#images = images;
    this.#smooth = smooth;
    this.#maxSize = maxSize;
  }

  slotOf(tile: Tile): Slot {
    if (!this.#slots.has(tile)) this.#slots.set(tile, this.#pack(tile));
    return this.#slots.get(tile)!;
  }

  /** An image in a texture of its own, which can repeat. */
  whole(from: MapImage, repeatX: boolean, repeatY: boolean): Slot {
    const image = this.#images.get(from.url)!;
    const { context, texture } = this.#addPage(image.width, image.height);
    const area = { x: 0, y: 0, width: image.width, height: image.height };
    context.drawImage(image, 0, 0);
    clearColor(context, area, from.transparent);
    if (repeatX) texture.source.style.addressModeU = 'repeat';
    if (repeatY) texture.source.style.addressModeV = 'repeat';
    return { ...area, texture };
  }

  /** Sends what has been packed to the GPU. */
  flush(): void {
    for (const { texture } of this.#painted) texture.source.update();
    this.#painted.clear();
  }

  destroy(): void {
    for (const { texture } of this.#pages) discard(texture);
  }

  #pack(tile: Tile): Slot {
    const image = this.#images.get(tile.image.url)!;
    const from = sourceOf(tile, image);
    const { width, height } = from;
    const page = this.#roomFor(width + 2, height + 2);
    const { context } = page;
    const [x, y] = [page.x + 1, page.y + 1];
    page.x += width + 2;
    page.foot = Math.max(page.foot, y + height + 1);
    // Along each axis: where a strip is in the tile, where it goes, and its length.
    const strips = (length: number): number[][] => [
      [0, -1, 1],
      [0, 0, length],
      [length - 1, length, 1],
    ];
    for (const [fromX, toX, w] of strips(width))
      for (const [fromY, toY, h] of strips(height))
        context.drawImage(image, from.x + fromX, from.y + fromY, w, h, x + toX, y + toY, w, h);
    clearColor(context, { x: x - 1, y: y - 1, width: width + 2, height: height + 2 }, tile.image.transparent);
    this.#painted.add(page);
    return { x, y, width, height, texture: page.texture };
  }

  #roomFor(width: number, height: number): AtlasPage {
    if (Math.max(width, height) > PAGE_SIZE) return this.#addPage(width, height);
    const page = this.#open;
    if (page && page.x + width > PAGE_SIZE) [page.x, page.y] = [0, page.foot];
    return page && page.y + height <= PAGE_SIZE ? page : (this.#open = this.#addPage(PAGE_SIZE, PAGE_SIZE));
  }

  #addPage(width: number, height: number): AtlasPage {
    if (Math.max(width, height) > this.#maxSize)
      throw new RangeError(`an image of the map is larger than this GPU's ${this.#maxSize} px a side.`);
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    const context = canvas.getContext('2d', { willReadFrequently: true })!;
    const scaleMode = this.#smooth ? 'linear' : 'nearest';
    const texture = new Texture({ source: new CanvasSource({ resource: canvas, resolution: 1, scaleMode }) });
    this.#pages.push({ context, texture, x: 0, y: 0, foot: 0 });
    return this.#pages.at(-1)!;
  }
}

export function discard(texture: Texture): void {
  // Pixi's shared mesh shader keeps the last texture that it drew until it draws another, and would warn.
  for (const resource of [texture.source, texture.source.style]) resource.removeAllListeners('change');
  texture.destroy(true);
}

/** A file may leave the size of an image, and so the columns of its tileset, to the image itself. */
function sourceOf({ rectangle, tileset, id }: Tile, image: ImageBitmap): Rectangle {
  if (!rectangle.width || !rectangle.height) return { x: 0, y: 0, width: image.width, height: image.height };
  if (!tileset.image || tileset.columns) return rectangle;
  const { margin, spacing } = tileset;
  const [across, down] = [rectangle.width + spacing, rectangle.height + spacing];
  const columns = Math.max(1, Math.floor((image.width - margin + spacing) / across));
  return { ...rectangle, x: margin + (id % columns) * across, y: margin + Math.floor(id / columns) * down };
}

function clearColor(context: CanvasRenderingContext2D, { x, y, width, height }: Rectangle, color?: number): void {
  if (color === undefined) return;
  const pixels = context.getImageData(x, y, width, height);
  const { data } = pixels;
  for (let i = 0; i < data.length; i += 4)
    if (((data[i] << 16) | (data[i + 1] << 8) | data[i + 2]) === color) data[i + 3] = 0;
  context.putImageData(pixels, x, y);
}
