import type { MapLayer, Rectangle } from '../../modules/tiles/map-data.ts';
import type { Fields } from './fields.ts';
import { chunksOf, MAX_COORDINATE, readGids, type Chunk } from './gids.ts';
import type { MapFiles } from './map-files.ts';
import { readObjects, type FirstGidFinder } from './objects.ts';
import { readProperties } from './properties.ts';
import { readImage } from './tileset.ts';

const MAX_GROUP_DEPTH = 32;
const MAX_AREA = 2 ** 22;

type Look = Pick<MapLayer, 'groups' | 'visible' | 'opacity' | 'offset' | 'parallax' | 'tint'>;

/** A layer whose content is yet to be read. */
export interface ListedLayer {
  fields: Fields;
  type: 'tilelayer' | 'imagelayer' | 'objectgroup';
  look: Look;
  chunks: Chunk[];
}

const PLAIN: Look = {
  groups: [],
  visible: true,
  opacity: 1,
  offset: { x: 0, y: 0 },
  parallax: { x: 1, y: 1 },
  tint: [1, 1, 1, 1],
};

function lookOf(layer: Fields, group: Look): Look {
  const tint = (layer.color('tintcolor') ?? '#').padEnd(9, 'f');
  // Before it had offsets, an image layer was placed by x and y.
  const offset = (axis: 'x' | 'y'): number =>
    group.offset[axis] + layer.number(`offset${axis}`, layer.raw.type === 'imagelayer' ? layer.number(axis, 0) : 0);
  const parallax = (axis: 'x' | 'y'): number => group.parallax[axis] * layer.number(`parallax${axis}`, 1);
  return {
    groups: group.groups,
    visible: layer.flag('visible', true) && group.visible,
    opacity: group.opacity * Math.min(1, Math.max(0, layer.number('opacity', 1))),
    offset: { x: offset('x'), y: offset('y') },
    parallax: { x: parallax('x'), y: parallax('y') },
    tint: group.tint.map((value, i) => (value * parseInt(tint.slice(1 + i * 2, 3 + i * 2), 16)) / 255) as Look['tint'],
  };
}

/** The layers, bottom first, with their groups folded in. */
export function listLayers(map: Fields, files: MapFiles, parent: Fields = map, group: Look = PLAIN): ListedLayer[] {
  if (group.groups.length > MAX_GROUP_DEPTH)
    map.refuse(`groups are nested more than ${MAX_GROUP_DEPTH} deep`, RangeError);
  return parent.list('layers', 'layer').flatMap((fields) => {
    files.spend('layers', 1, fields);
    const type = fields.choice('type', ['tilelayer', 'imagelayer', 'objectgroup', 'group']);
    const look = lookOf(fields, group);
    if (type === 'group')
      return listLayers(map, files, fields, { ...look, groups: [...look.groups, fields.text('name')] });
    const chunks = type === 'tilelayer' ? chunksOf(fields, map) : [];
    files.spend('chunks', chunks.length, fields);
    return [{ fields, type, look, chunks }];
  });
}

/** The cells that the layers span. A map that is too large is refused here, before anything is inflated. */
export function measureLayers(map: Fields, layers: ListedLayer[], files: MapFiles): Rectangle {
  const [columns, rows] = ['width', 'height'].map((key) => map.integer(key, undefined, 0, MAX_COORDINATE));
  const chunks = layers.flatMap((layer) => layer.chunks);
  let [x, y, right, bottom] =
    map.flag('infinite') && chunks.length ? [Infinity, Infinity, -Infinity, -Infinity] : [0, 0, columns, rows];
  for (const chunk of chunks) {
    [x, y] = [Math.min(x, chunk.x), Math.min(y, chunk.y)];
    [right, bottom] = [Math.max(right, chunk.x + chunk.width), Math.max(bottom, chunk.y + chunk.height)];
  }
  const [width, height] = [right - x, bottom - y];
  const span = `it spans ${width} × ${height} cells; `;
  if (width * height > MAX_AREA) map.refuse(`${span}the limit is ${MAX_AREA.toLocaleString('en')}`, RangeError);
  const count = layers.filter(({ type }) => type === 'tilelayer').length;
  files.spend('cells in its tile layers', width * height * count, map, `in each of ${count} layers ${span}`);
  for (const chunk of chunks) files.spend('cells in its chunks', chunk.width * chunk.height, chunk.fields);
  return { x, y, width, height };
}

export async function readLayer(
  { fields, type, look, chunks }: ListedLayer,
  bounds: Rectangle,
  files: MapFiles,
  firstGidOf: FirstGidFinder,
): Promise<MapLayer> {
  const layer = {
    ...look,
    id: fields.integer('id', 0),
    name: fields.text('name'),
    type: fields.text('class'),
    properties: readProperties(fields),
  };
  if (type === 'imagelayer') {
    const [repeatX, repeatY] = [fields.flag('repeatx'), fields.flag('repeaty')];
    return { ...layer, kind: 'image', image: readImage(fields), repeatX, repeatY };
  }
  if (type === 'objectgroup') {
    const drawOrder = fields.choice('draworder', ['topdown', 'index']);
    const objects = await readObjects(fields, files, firstGidOf);
    return { ...layer, kind: 'objects', drawOrder, color: fields.color('color'), objects };
  }
  const gids = new Uint32Array(bounds.width * bounds.height);
  for (const chunk of chunks) {
    const { x, y, width, height } = chunk;
    const cells = await readGids(fields, chunk);
    for (let row = 0; width && row < height; row++)
      gids.set(cells.subarray(row * width, (row + 1) * width), (y + row - bounds.y) * bounds.width + x - bounds.x);
  }
  return { ...layer, kind: 'tiles', gids };
}
