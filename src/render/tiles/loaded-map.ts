import type { Part } from '../../modules/base/part.ts';
import type { MapImage, TileMap } from '../../modules/tiles/tile-map.ts';

/** A map with the images that it names. */
export interface LoadedMap {
  readonly map: TileMap;
  readonly images: ReadonlyMap<string, ImageBitmap>;
}

/** Its key among the objects of a `<tilemap-layer>`'s part. */
export const LOADED_MAP = 'tiles';

export const loadedMapOf = (part: Part): LoadedMap | undefined => part.objects.get(LOADED_MAP) as LoadedMap | undefined;

export function imagesOf({ tilesets, layers }: TileMap): MapImage[] {
  return [
    ...tilesets.flatMap(({ image, tiles }) => [image, ...[...tiles.values()].map((tile) => tile.image)]),
    ...layers.map((layer) => (layer.kind === 'image' ? layer.image : undefined)),
  ].filter((image) => !!image);
}
