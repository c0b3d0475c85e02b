import { IDENTITY, compose, rotation, scaling, translation, type Matrix } from '../../kernel/matrix.ts';
import { visitCells } from '../../modules/tiles/draw-order.ts';
import type {
  ImageLayer,
  MapLayer,
  ObjectLayer,
  Rectangle,
  Tile,
  TileLayer,
  TileMap,
} from '../../modules/tiles/tile-map.ts';
import { tileMatrix } from '../../modules/tiles/tile-quad.ts';
import { Markers } from './markers.ts';
import { QuadRuns } from './quad-runs.ts';
import type { Slot, TileAtlas } from './tile-atlas.ts';

/** Cells along the side of a chunk. */
const CHUNK = 8;

/** The id of the frame that an animated tile shows. */
function frameAt({ animation }: Tile, time: number): number {
  let left = (time + 1e-6) % animation.reduce((sum, { duration }) => sum + duration, 0);
  return (animation.find(({ duration }) => (left -= duration) < 0) ?? animation[0]).id;
}

const holds = (outer: Rectangle, { x, y, width, height }: Rectangle): boolean =>
  x >= outer.x && y >= outer.y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height;

const grow = ({ x, y, width, height }: Rectangle, by: number): Rectangle => ({
  x: x - by,
  y: y - by,
  width: width + 2 * by,
  height: height + 2 * by,
});

interface Options {
  /** How far a tile can reach out of its cell, in px. */
  readonly overhang: number;
  /** Whether it is cut into bands by depth, for other things to go between. */
  readonly sorted: boolean;
  /** Whether shape objects are drawn. */
  readonly shapes: boolean;
}

/**
 * Draws one layer of a map. The chunks in view are built together, and not each into a mesh of its own, since
 * tiles that are larger than their cells must overlap in order across the edges of chunks too.
 */
export class MapLayerView {
  readonly quads = new QuadRuns();
  readonly layer: MapLayer;
  readonly sorted: boolean;
  readonly #markers?: Markers;
  readonly #map: TileMap;
  readonly #atlas: TileAtlas;
  readonly #overhang: number;
  /** The animated tiles that are built, with the frame of each. */
  readonly #frames = new Map<Tile, number>();
  #built?: Rectangle;
  #image?: Slot;

  constructor(map: TileMap, layer: MapLayer, atlas: TileAtlas, { overhang, sorted, shapes }: Options) {
    this.sorted = sorted && layer.kind !== 'image';
    if (layer.kind === 'objects') this.#markers = new Markers(map, layer, shapes);
    this.layer = layer;
    this.#map = map;
    this.#atlas = atlas;
    this.#overhang = overhang;
  }

  get animated(): boolean {
    return this.#frames.size > 0;
  }

  /** Takes account of a tile that has been set. */
  touch(column: number, row: number): void {
    const cell = { ...this.#map.cellCenter(column, row), width: 0, height: 0 };
    if (this.#built && holds(grow(this.#built, 2 * this.#overhang), cell)) this.#built = undefined;
  }

  /** `seen` is in the layer's own px. */
  update(seen: Rectangle, time: number): void {
    const { layer } = this;
    const [across, down] = [this.#map.cellWidth * CHUNK, this.#map.cellHeight * CHUNK];
    const [x, y] = [Math.floor(seen.x / across) * across, Math.floor(seen.y / down) * down];
    const width = (Math.ceil(seen.width / across) + 1) * across;
    const height = (Math.ceil(seen.height / down) + 1) * down;
    let current = !!this.#built && holds(this.#built, seen) && this.#built.width <= 2 * width;
    for (const [tile, id] of this.#frames) current &&= frameAt(tile, time) === id;
    if (current) return;

    const area = (this.#built = { x, y, width, height });
    this.#frames.clear();
    if (layer.kind === 'tiles') this.#addTiles(layer, area, time);
    else if (layer.kind === 'objects') this.#addObjects(layer, area, time);
    else this.#addImage(layer, area);
    this.quads.commit();
  }

  destroy(): void {
    this.quads.destroy();
    this.#markers?.destroy();
  }

  #slotOf(tile: Tile, time: number): Slot {
    if (!tile.animation.length) return this.#atlas.slotOf(tile);
    const id = frameAt(tile, time);
    this.#frames.set(tile, id);
    return this.#atlas.slotOf(this.#map.tile(tile.tileset.firstGid + id) ?? tile);
  }

  #addTiles(layer: TileLayer, area: Rectangle, time: number): void {
    const map = this.#map;
    const looks = new Map<number, { slot: Slot; matrix: Matrix }>();
    visitCells(map, grow(area, this.#overhang), (column, row) => {
      const gid = layer.gids[map.indexOf(column, row)];
      let look = looks.get(gid);
      if (!look) {
        const tile = map.tile(gid);
        if (!tile) return;
        const slot = this.#slotOf(tile, time);
        looks.set(gid, (look = { slot, matrix: tileMatrix(map, tile.tileset, gid, slot) }));
      }
      const { x, y } = map.cellOrigin(column, row);
      this.quads.add(look.slot, look.matrix, x, y + map.cellHeight, this.sorted ? y + map.cellHeight / 2 : 0);
    });
  }

  #addObjects({ objects, drawOrder }: ObjectLayer, area: Rectangle, time: number): void {
    const map = this.#map;
    const near = objects
      .filter(({ gid, visible }) => visible && map.tile(gid))
      .map((object) => ({ object, ...map.objectToPixel(object.x, object.y), width: 0, height: 0 }))
      .filter((at) => holds(grow(area, Math.hypot(at.object.width, at.object.height) + 2 * this.#overhang), at));
    if (drawOrder === 'topdown') near.sort((a, b) => a.object.y - b.object.y);
    for (const { object, x, y } of near) {
      const tile = map.tile(object.gid)!;
      const slot = this.#slotOf(tile, time);
      const box = { width: object.width || slot.width, height: object.height || slot.height };
      const { alignment } = tile.tileset;
      const matrix = compose(
        rotation(object.rotation),
        translation(-alignment.x * box.width, (1 - alignment.y) * box.height),
        tileMatrix(map, tile.tileset, object.gid, slot, box),
      );
      this.quads.add(slot, matrix, x, y, this.sorted ? y : 0, object.opacity);
    }
    const picture = this.#markers!.paint(area);
    if (!picture) return;
    const stretch = scaling(area.width / picture.width, area.height / picture.height);
    this.quads.add(picture, stretch, area.x, area.y, this.sorted ? Infinity : 0);
  }

  #addImage({ image, repeatX, repeatY }: ImageLayer, area: Rectangle): void {
    if (!image) return;
    const slot = {
      ...(this.#image ??= this.#atlas.whole(image, repeatX, repeatY)),
      ...(repeatX && { x: area.x, width: area.width }),
      ...(repeatY && { y: area.y, height: area.height }),
    };
    this.quads.add(slot, IDENTITY, slot.x, slot.y);
  }
}
