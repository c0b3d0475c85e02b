import { GID_MASK, TileMap, type MapLayer, type Tileset } from '../../modules/tiles/tile-map.ts';
import { fetchText } from '../read-text.ts';
import type { Fields } from './fields.ts';
import { listLayers, measureLayers, readLayer } from './layers.ts';
import { MapFiles, type TextReader } from './map-files.ts';
import { readProperties } from './properties.ts';
import { MAX_TILE_SIZE, readTileset } from './tileset.ts';

/** Checks that every gid has a tile, and gives tile objects what they inherit from theirs. */
function linkTiles(map: TileMap, layer: MapLayer, fields: Fields, files: MapFiles): void {
  const missing = (gid: number, place: string): never =>
    fields.refuse(`${place} has the gid ${gid & GID_MASK}, which is in no tileset`, RangeError);
  if (layer.kind === 'tiles') {
    const { gids } = layer;
    const seen = new Set([0]);
    for (let i = 0, last = 0; i < gids.length; i++) {
      const gid = gids[i] & GID_MASK;
      if (!gid) gids[i] = 0;
      if (gid === last || seen.has((last = gid))) continue;
      if (!map.tile(gid)) missing(gid, `column ${map.cellOf(i).column}, row ${map.cellOf(i).row}`);
      files.spend('different tiles', 1, fields);
      seen.add(gid);
    }
  }
  for (const object of layer.kind === 'objects' ? layer.objects : []) {
    if (!object.gid) continue;
    const tile = map.tile(object.gid) ?? missing(object.gid, `object ${object.id}`);
    files.spend('properties and points', Object.keys(tile.properties).length, fields);
    object.type ||= tile.type;
    object.width ||= tile.rectangle.width;
    object.height ||= tile.rectangle.height;
    object.properties = { ...tile.properties, ...object.properties };
  }
}

/**
 * Reads a Tiled map, in JSON or TMX, with its tilesets and templates. Images are named, not loaded.
 * `url` is absolute. `read` replaces `fetch`, for files on a disk or in memory.
 */
export async function loadTiled(url: string, read: TextReader = fetchText): Promise<TileMap> {
  const files = new MapFiles(read);
  const file = await files.open(url, 'map');
  const settings = {
    orientation: file.choice('orientation', ['orthogonal', 'isometric', 'staggered', 'hexagonal']),
    staggerAxis: file.choice('staggeraxis', ['y', 'x']),
    staggerIndex: file.choice('staggerindex', ['odd', 'even']),
    hexSideLength: file.integer('hexsidelength', 0, 0, MAX_TILE_SIZE),
    renderOrder: file.choice('renderorder', ['right-down', 'right-up', 'left-down', 'left-up']),
    tileWidth: file.integer('tilewidth', undefined, 1, MAX_TILE_SIZE),
    tileHeight: file.integer('tileheight', undefined, 1, MAX_TILE_SIZE),
    declaredRows: file.integer('height'),
    infinite: file.flag('infinite'),
    background: file.color('backgroundcolor'),
    parallaxOrigin: { x: file.number('parallaxoriginx', 0), y: file.number('parallaxoriginy', 0) },
    properties: readProperties(file),
  };
  const listed = listLayers(file, files);
  const bounds = measureLayers(file, listed, files);

  const firstGids = new Map<string, number>();
  const addTileset = async (entry: Fields, firstGid: number): Promise<Tileset> => {
    const source = entry.has('source') && entry.path('source');
    if (source) firstGids.set(source, firstGid);
    const fields = source ? await files.open(source, 'tileset') : entry;
    return readTileset(fields, firstGid, settings.orientation === 'isometric', files);
  };
  const tilesets = await Promise.all(
    file.list('tilesets', 'tileset').map(async (entry) => addTileset(entry, entry.integer('firstgid', 1, 1, GID_MASK))),
  );
  tilesets.sort((a, b) => a.firstGid - b.firstGid);
  // A template may use a tileset that the map doesn't list.
  const firstGidOf = async (reference: Fields): Promise<number> => {
    if (!reference.has('source')) reference.expected('source', 'the path of a tileset');
    const known = firstGids.get(reference.path('source'));
    if (known) return known;
    const last = tilesets.at(-1);
    const used = [...(last?.tiles.keys() ?? [])].reduce((most, id) => Math.max(most, id + 1), last?.tileCount ?? 0);
    const firstGid = last ? last.firstGid + (used || 2 ** 16) : 1;
    tilesets.push(await addTileset(reference, firstGid));
    return firstGid;
  };

  const layers: MapLayer[] = [];
  for (const layer of listed) layers.push(await readLayer(layer, bounds, files, firstGidOf));
  const map = new TileMap({ ...settings, bounds, tilesets, layers });
  layers.forEach((layer, index) => linkTiles(map, layer, listed[index].fields, files));
  return map;
}
