import type { Rectangle } from '../../modules/tiles/map-data.ts';
import { quoteName } from '../read-text.ts';
import type { Fields } from './fields.ts';
import { inflate } from './inflate.ts';

/** How far from the origin a cell may be. */
export const MAX_COORDINATE = 2 ** 20;

/** A rectangle of cells, and the record whose `data` fills it. */
export interface Chunk extends Rectangle {
  fields: Fields;
}

/** A finite layer is one chunk. */
export function chunksOf(layer: Fields, map: Fields): Chunk[] {
  const size = (fields: Fields, key: string, fallback?: number): number =>
    fields.integer(key, fallback, 0, MAX_COORDINATE);
  if (layer.has('chunks'))
    return layer.list('chunks', 'chunk').map((fields) => {
      const [x, y] = ['x', 'y'].map((key) => fields.integer(key, undefined, -MAX_COORDINATE, MAX_COORDINATE));
      return { fields, x, y, width: size(fields, 'width'), height: size(fields, 'height') };
    });
  const { data = '' } = layer.raw;
  if (map.flag('infinite') && !(Array.isArray(data) ? data.length : layer.text('data').trim())) return [];
  const [width, height] = ['width', 'height'].map((key) => size(layer, key, size(map, key)));
  return [{ fields: layer, x: 0, y: 0, width, height }];
}

async function fromBase64(layer: Fields, fields: Fields, count: number): Promise<Uint32Array> {
  const text = fields.text('data');
  let binary: string;
  try {
    binary = atob(text);
  } catch {
    return fields.refuse('its data is not base64');
  }
  const packed = new Uint8Array(binary.length);
  for (let i = 0; i < packed.length; i++) packed[i] = binary.charCodeAt(i);
  const compression = layer.choice('compression', ['none', 'zlib', 'gzip', 'zstd']);
  const bytes =
    compression === 'none'
      ? packed
      : await inflate(packed, compression, count * 4).catch((error: Error) =>
          fields.refuse(`its ${compression} data is broken: ${error.message.replace(/\.$/, '')}`),
        );
  if (bytes.length % 4) fields.refuse(`its data has ${bytes.length} bytes; expected 4 for each cell`);
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const gids = new Uint32Array(bytes.length / 4);
  for (let i = 0; i < gids.length; i++) gids[i] = view.getUint32(i * 4, true);
  return gids;
}

function fromList(fields: Fields, list: unknown[]): Uint32Array {
  const gids = new Uint32Array(list.length);
  for (let i = 0; i < list.length; i++) {
    const item = list[i];
    const gid = typeof item === 'string' && item.trim() ? Number(item) : item;
    if (typeof gid !== 'number' || gid !== gid >>> 0) {
      const shown = typeof item === 'object' ? 'no number' : quoteName(String(item).trim());
      fields.refuse(`cell ${i + 1} of its data is ${shown}; expected a gid`);
    }
    gids[i] = gid;
  }
  return gids;
}

/** A chunk's gids, row by row. */
export async function readGids(layer: Fields, { fields, width, height }: Chunk): Promise<Uint32Array> {
  const { data } = fields.raw;
  let gids: Uint32Array;
  if (Array.isArray(data)) gids = fromList(fields, data);
  else if (typeof data !== 'string') return fields.expected('data', 'a list of gids, or text');
  else if (layer.choice('encoding', ['csv', 'base64']) === 'base64')
    gids = await fromBase64(layer, fields, width * height);
  else gids = fromList(fields, data.trim() ? data.trim().replace(/,$/, '').split(',') : []);
  if (gids.length !== width * height) fields.refuse(`its data has ${gids.length} cells; expected ${width} × ${height}`);
  return gids;
}
