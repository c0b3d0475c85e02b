import type { MapImage, Point, TileData, Tileset } from '../../modules/tiles/map-data.ts';
import { isRecord } from '../read-text.ts';
import { Fields } from './fields.ts';
import type { MapFiles } from './map-files.ts';
import { readObjects } from './objects.ts';
import { readProperties } from './properties.ts';

/** In px. */
export const MAX_TILE_SIZE = 16384;

/** Row by row. */
// prettier-ignore
const ALIGNMENTS = ['topleft', 'top', 'topright', 'left', 'center', 'right', 'bottomleft', 'bottom', 'bottomright'];

export function readImage(owner: Fields): MapImage | undefined {
  if (!owner.text('image')) return undefined;
  const transparent = owner.color('transparentcolor');
  return {
    url: owner.path('image'),
    width: owner.integer('imagewidth', 0),
    height: owner.integer('imageheight', 0),
    ...(transparent && { transparent: parseInt(transparent.slice(1, 7), 16) }),
  };
}

function readAlignment(tileset: Fields, isometric: boolean): Point {
  const index = ALIGNMENTS.indexOf(tileset.choice('objectalignment', ['unspecified', ...ALIGNMENTS]));
  return index < 0 ? { x: isometric ? 0.5 : 0, y: 1 } : { x: (index % 3) / 2, y: Math.floor(index / 3) / 2 };
}

/** Before Tiled 1.2, JSON kept tiles and their properties in two objects, by id. */
function listTiles(tileset: Fields): Fields[] {
  if (Array.isArray(tileset.raw.tiles)) return tileset.list('tiles', 'tile');
  const [tiles, properties] = [tileset.record('tiles').raw, tileset.record('tileproperties').raw];
  return Object.keys({ ...tiles, ...properties }).map((id) => {
    const tile = { ...(isRecord(tiles[id]) && tiles[id]), id, properties: properties[id] };
    return new Fields(tile, tileset.url, `, tile ${id}`);
  });
}

async function readTile(tile: Fields, files: MapFiles): Promise<TileData> {
  const image = readImage(tile);
  const data = {
    type: tile.text('type') || tile.text('class'),
    properties: readProperties(tile),
    animation: tile
      .list('animation', 'frame')
      .map((frame) => ({ id: frame.integer('tileid'), duration: frame.integer('duration') / 1000 })),
    shapes: await readObjects(tile.record('objectgroup'), files),
  };
  files.spend('properties and points', 1 + Object.keys(data.properties).length + data.animation.length, tile);
  if (!image) return data;
  const [x, y] = [tile.integer('x', 0), tile.integer('y', 0)];
  const [width, height] = [tile.integer('width', image.width), tile.integer('height', image.height)];
  return { ...data, image, rectangle: { x, y, width, height } };
}

export async function readTileset(
  fields: Fields,
  firstGid: number,
  isometric: boolean,
  files: MapFiles,
): Promise<Tileset> {
  files.spend('tilesets', 1, fields);
  const image = readImage(fields);
  const [tileWidth, tileHeight] = ['tilewidth', 'tileheight'].map((key) =>
    image ? fields.integer(key, undefined, 1, MAX_TILE_SIZE) : fields.integer(key, 0),
  );
  const [margin, spacing] = [fields.integer('margin', 0), fields.integer('spacing', 0)];
  // As in Tiled, the margin is needed at the top and the left only.
  const fit = (length = 0, tile: number): number =>
    length && Math.max(0, Math.floor((length - margin + spacing) / (tile + spacing)));
  const columns = fit(image?.width, tileWidth) || fields.integer('columns', 0);
  const tiles = new Map<number, TileData>();
  for (const tile of listTiles(fields)) tiles.set(tile.integer('id'), await readTile(tile, files));
  const offset = fields.record('tileoffset');
  const properties = readProperties(fields);
  files.spend('properties and points', Object.keys(properties).length, fields);
  return {
    name: fields.text('name'),
    firstGid,
    tileWidth,
    tileHeight,
    margin,
    spacing,
    columns,
    tileCount: columns * fit(image?.height, tileHeight) || fields.integer('tilecount', 0),
    offset: { x: offset.number('x', 0), y: offset.number('y', 0) },
    image,
    alignment: readAlignment(fields, isometric),
    renderSize: fields.choice('tilerendersize', ['tile', 'grid']),
    fillMode: fields.choice('fillmode', ['stretch', 'preserve-aspect-fit']),
    tiles,
    properties,
  };
}
