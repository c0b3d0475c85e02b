import { GID_MASK } from './map-data.ts';
import type { MapData, MapLayer, Point, Properties, Tile, TileLayer, Tileset } from './map-data.ts';
import { TileGrid } from './tile-grid.ts';

export * from './map-data.ts';

/** A map's tilesets and layers, and what can be asked of them. Positions are in the map's own px. */
export class TileMap extends TileGrid implements MapData {
  readonly renderOrder: MapData['renderOrder'];
  readonly infinite: boolean;
  readonly background?: string;
  readonly parallaxOrigin: Point;
  readonly tilesets: Tileset[];
  readonly layers: MapLayer[];
  readonly tileLayers: TileLayer[];
  readonly properties: Properties;
  /** Rises whenever a tile is set. */
  version = 0;
  /** Each is called after a tile is set. */
  readonly listeners = new Set<(layer: TileLayer, column: number, row: number) => void>();
  readonly #tiles = new Map<number, Tile>();

  constructor(data: MapData) {
    super(data);
    this.renderOrder = data.renderOrder;
    this.infinite = data.infinite;
    this.background = data.background;
    this.parallaxOrigin = data.parallaxOrigin;
    this.tilesets = data.tilesets;
    this.layers = data.layers;
    this.tileLayers = data.layers.filter((layer) => layer.kind === 'tiles');
    this.properties = data.properties;
  }

  /** What a gid stands for, whatever its flip bits; nothing for 0, or for one that no tileset has. */
  tile(gid: number): Tile | undefined {
    gid &= GID_MASK;
    const known = this.#tiles.get(gid);
    if (known || !gid) return known;
    const tileset = this.tilesets.filter(({ firstGid }) => firstGid <= gid).at(-1);
    if (!tileset) return undefined;
    const id = gid - tileset.firstGid;
    const data = tileset.tiles.get(id);
    const image = data?.image ?? tileset.image;
    if (!image || (!data?.image && tileset.tileCount && id >= tileset.tileCount)) return undefined;
    const { tileWidth: width, tileHeight: height, margin, spacing } = tileset;
    const columns = tileset.columns || Infinity;
    const rectangle = data?.image
      ? (data.rectangle ?? { x: 0, y: 0, width: image.width, height: image.height })
      : {
          x: margin + (id % columns) * (width + spacing),
          y: margin + Math.floor(id / columns) * (height + spacing),
          width,
          height,
        };
    const { type = '', properties = {}, animation = [], shapes = [] } = data ?? {};
    const tile = { gid, id, tileset, image, rectangle, type, properties, animation, shapes };
    this.#tiles.set(gid, tile);
    return tile;
  }

  /** The first layer of that name, or of that path through groups: `"town/roofs"`. */
  layer(name: string): MapLayer | undefined {
    return this.layers.find((layer) => layer.name === name || [...layer.groups, layer.name].join('/') === name);
  }

  /** The gid in a cell, with its flip bits; 0 where it is empty or outside the map. */
  getTile(layer: string | TileLayer, column: number, row: number): number {
    return this.#tileLayer(layer).gids[this.indexOf(column, row)] ?? 0;
  }

  /** Puts a gid, which may have flip bits, in a cell; 0 empties it. */
  setTile(layer: string | TileLayer, column: number, row: number, gid: number): void {
    const found = this.#tileLayer(layer);
    const index = this.indexOf(column, row);
    if (index < 0) throw new RangeError(`The map has no cell at column ${column}, row ${row}.`);
    if (gid !== 0 && !(Number.isInteger(gid) && Math.abs(gid) < 2 ** 32 && this.tile(gid)))
      throw new RangeError(`No tileset of the map has the gid ${gid}.`);
    if (found.gids[index] === gid >>> 0) return;
    found.gids[index] = gid;
    this.version++;
    for (const listener of this.listeners) listener(found, column, row);
  }

  #tileLayer(name: string | TileLayer): TileLayer {
    const layer = typeof name === 'string' ? this.layer(name) : name;
    if (layer?.kind === 'tiles') return layer;
    const names = this.tileLayers.map((each) => `"${each.name}"`).join(', ');
    throw new RangeError(`The map has no tile layer "${String(name)}"; it has ${names || 'none'}.`);
  }
}
