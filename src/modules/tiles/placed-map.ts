import { compose, scaling, translation, type Matrix } from '../../kernel/matrix.ts';
import type { Box } from '../../program/space.ts';
import { didYouMean } from '../../values/suggest.ts';
import type { MapLayer, TileMap } from './tile-map.ts';

/** From a map's px to those of a box that it fills. */
export function fitMap({ pixelBounds: { x, y, width, height } }: TileMap, box: Box & { x: number; y: number }): Matrix {
  return compose(
    translation(box.x, box.y),
    scaling(box.width / width || 1, box.height / height || 1),
    translation(-x, -y),
  );
}

/** The layers that a list names, in the map's order. A group's name stands for the visible layers in it. */
export function pickLayers(map: TileMap, list: string): { layers: MapLayer[]; problem?: string } {
  const names = list.split(',').flatMap((name) => name.trim() || []);
  const paths = (steps: string[]): string[] => steps.flatMap((step, i) => [step, steps.slice(0, i + 1).join('/')]);
  const isPicked = ({ name, groups, visible }: MapLayer): boolean =>
    [name, [...groups, name].join('/'), ...(visible ? paths(groups) : [])].some((each) => names.includes(each));
  const known = map.layers.flatMap(({ name, groups }) => paths([...groups, name]));
  const unknown = names.find((name) => !known.includes(name));
  return {
    layers: map.layers.filter(isPicked),
    problem: unknown && `the map has no layer "${unknown.slice(0, 80)}".${didYouMean(unknown, known)}`,
  };
}
