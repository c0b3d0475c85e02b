import type { TileMap } from '../../modules/tiles/tile-map.ts';

/** Reads a Tiled map, in JSON or TMX, with its tilesets and templates. `url` is absolute. */
export async function loadTiled(url: string): Promise<TileMap> {
  throw new Error(`"${url}" can't be read yet.`);
}
