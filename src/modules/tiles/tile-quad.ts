import { compose, rotation, scaling, translation, type Matrix } from '../../kernel/matrix.ts';
import type { Box } from '../../program/space.ts';
import { FLIP_DIAGONAL, FLIP_X, FLIP_Y, TURN_120, type Tileset, type TileMap } from './tile-map.ts';

/** From the px of a tile's `image` to a box whose bottom left is at 0, 0: with its offset and its gid's flips. */
export function tileMatrix(map: TileMap, tileset: Tileset, gid: number, image: Box, box?: Box): Matrix {
  const { width, height } =
    box ?? (tileset.renderSize === 'grid' ? { width: map.tileWidth, height: map.tileHeight } : image);
  let [scaleX, scaleY] = [width / image.width, height / image.height];
  if (tileset.fillMode === 'preserve-aspect-fit') scaleX = scaleY = Math.min(scaleX, scaleY);
  const hexagonal = map.orientation === 'hexagonal';
  const transposed = !hexagonal && gid & FLIP_DIAGONAL;
  // A transposed tile that isn't square keeps its bottom left corner.
  const shift = transposed ? (height - width) / 2 : 0;
  return compose(
    translation(tileset.offset.x * scaleX + width / 2 + shift, tileset.offset.y * scaleY - height / 2 + shift),
    rotation(hexagonal ? (gid & FLIP_DIAGONAL ? 60 : 0) + (gid & TURN_120 ? 120 : 0) : 0),
    scaling(gid & FLIP_X ? -1 : 1, gid & FLIP_Y ? -1 : 1),
    transposed ? [0, 1, 1, 0, 0, 0] : [1, 0, 0, 1, 0, 0],
    scaling(scaleX, scaleY),
    translation(-image.width / 2, -image.height / 2),
  );
}
