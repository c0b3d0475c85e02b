import { findPath } from './find-path.ts';
import { Lattice } from './lattice.ts';
import {
  GID_MASK,
  type Cell,
  type MapData,
  type MapLayer,
  type MapObject,
  type Point,
  type Properties,
  type Rectangle,
  type Tile,
  type TileLayer,
  type Tileset,
} from './map-data.ts';
import { cellsIn, isClear } from './overlap.ts';
import { TileGrid } from './tile-grid.ts';

export * from './map-data.ts';

/** Which cells are walls. With none of these: tiles whose `solid` is true, and tiles with collision shapes. */
export interface Walls {
  /** The property that makes a tile a wall where it is true. */
  solid?: string;
  /** The tile layers or groups to look in. Without `solid`, all their tiles are walls. */
  layers?: readonly string[];
  /** Decides in place of the other two. */
  blocked?: (cell: Cell) => boolean;
}

export interface PathOptions extends Walls {
  /** Also steps through corners, but never past a wall's. */
  diagonal?: boolean;
  /** What entering a cell costs: 1, the default, or more. */
  cost?: (cell: Cell) => number;
}

export interface PlacedTile extends Cell {
  layer: TileLayer;
  /** With flip bits. */
  gid: number;
  tile: Tile;
}

function check(query: string, value: unknown, ...keys: string[]): void {
  if (!keys.every((key) => Number.isFinite((value as Record<string, unknown> | undefined)?.[key])))
    throw new TypeError(`${query}: expected { ${keys.join(', ')} }, each a finite number.`);
}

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

  /** The objects of every layer, or those of that name or class. */
  objects(name?: string): MapObject[] {
    const all = this.layers.flatMap((layer) => (layer.kind === 'objects' ? layer.objects : []));
    return name === undefined ? all : all.filter((object) => object.name === name || object.type === name);
  }

  object(name: string): MapObject | undefined {
    return this.objects().find((object) => object.name === name);
  }

  /** The tile whose cell holds a point, in one layer or else in the highest visible one. Layers' offsets count. */
  tileAt(x: number, y: number, name?: string | TileLayer): PlacedTile | undefined {
    check('tileAt', { x, y }, 'x', 'y');
    const layers = name === undefined ? this.tileLayers.filter(({ visible }) => visible) : [this.#tileLayer(name)];
    for (const layer of layers.reverse()) {
      const cell = this.cellAt(x - layer.offset.x, y - layer.offset.y);
      const gid = this.getTile(layer, cell.column, cell.row);
      const tile = this.tile(gid);
      if (tile) return { ...cell, layer, gid, tile };
    }
    return undefined;
  }

  /** The map's cells that share a side with a cell, or with `diagonal` a corner too. */
  neighbours(cell: Cell, { diagonal = false }: { diagonal?: boolean } = {}): Cell[] {
    check('neighbours', cell, 'column', 'row');
    const lattice = new Lattice(this, diagonal);
    return lattice.steps
      .map(([a, b]) => lattice.move(cell, a, b))
      .filter(({ column, row }) => this.contains(column, row));
  }

  isWall(cell: Cell, walls: Walls = {}): boolean {
    check('isWall', cell, 'column', 'row');
    return this.#wallTest(walls)(cell);
  }

  /** The cells that a box overlaps. */
  cellsIn(box: Rectangle): Cell[] {
    check('cellsIn', box, 'x', 'y', 'width', 'height');
    return cellsIn(this, box);
  }

  /** The walls that a box overlaps. */
  hitTest(box: Rectangle, walls: Walls = {}): Cell[] {
    check('hitTest', box, 'x', 'y', 'width', 'height');
    return cellsIn(this, box).filter(this.#wallTest(walls));
  }

  /** Whether no wall lies between two points. */
  lineOfSight(from: Point, to: Point, walls: Walls = {}): boolean {
    for (const point of [from, to]) check('lineOfSight', point, 'x', 'y');
    return isClear(this, from, to, this.#wallTest(walls));
  }

  /** The cheapest walk between two cells, with both of them; nothing where there is none. */
  findPath(from: Cell, to: Cell, { diagonal = false, cost, ...walls }: PathOptions = {}): Cell[] | undefined {
    for (const cell of [from, to]) check('findPath', cell, 'column', 'row');
    const isWall = this.#wallTest(walls);
    return findPath(this, new Lattice(this, diagonal), from, to, (cell) => {
      const price = isWall(cell) ? Infinity : cost ? cost(cell) : 1;
      if (typeof price === 'number' && price >= 1) return price;
      throw new RangeError(`findPath: column ${cell.column}, row ${cell.row} costs ${price}; expected 1 or more.`);
    });
  }

  #wallTest({ solid, layers: names, blocked }: Walls): (cell: Cell) => boolean {
    if (blocked) return (cell) => this.contains(cell.column, cell.row) && blocked(cell);
    const named = (name: string): TileLayer[] => {
      const grouped = this.tileLayers.filter(({ groups }) => groups.includes(name));
      return grouped.length ? grouped : [this.#tileLayer(name)];
    };
    const layers = names ? [names].flat().flatMap(named) : this.tileLayers;
    const key = solid ?? 'solid';
    return ({ column, row }) => {
      const index = this.indexOf(column, row);
      return layers.some((layer) => {
        const tile = this.tile(layer.gids[index] ?? 0);
        if (!tile) return false;
        if (!solid && (names || tile.shapes.length)) return true;
        return !!tile.properties[key];
      });
    };
  }

  #tileLayer(name: string | TileLayer): TileLayer {
    const layer = typeof name === 'string' ? this.layer(name) : name;
    if (layer?.kind === 'tiles') return layer;
    const names = this.tileLayers.map((each) => `"${each.name}"`).join(', ');
    throw new RangeError(`The map has no tile layer "${String(name)}"; it has ${names || 'none'}.`);
  }
}
