import type { Float } from '../../kernel/graph.ts';
import { vec2 } from '../../kernel/vec2.ts';
import type { Box } from '../../program/space.ts';
import { boundsOf } from '../../values/outline.ts';
import type { Context } from '../base/module.ts';
import type { Inputs } from '../base/part-state.ts';
import type { Particle } from '../base/particle.ts';
import { shapedZone } from '../base/zone.ts';
import { sideOf, type Ends } from '../geometry/side-of.ts';
import { unite, type Edge } from './contour.ts';
import { EDGE_WORDS, nearestEdge } from './nearest-edge.ts';
import { parseShapes } from './union.ts';

function distance(text: string, p: Particle, { center, data }: Context, reach?: Float): Float {
  const edges = (box: Box, inputs: Inputs, closedOnly?: boolean): readonly Edge[] => {
    const { walls, lines } = unite(parseShapes(text, box, inputs.data));
    return closedOnly ? walls : [...walls, ...lines];
  };
  const point = p.position.sub(center);
  const bounds = data('zone bounds', (box, inputs) =>
    boundsOf([{ points: edges(box, inputs).flatMap((edge) => edge.slice(0, 4)), closed: false }]),
  );
  const [left, top, right, bottom] = [0, 1, 2, 3].map((i) => bounds.at(i));
  const beyond = left
    .sub(point.x)
    .max(point.x.sub(right))
    .max(top.sub(point.y).max(point.y.sub(bottom)));
  const walls = data('zone walls', (box, inputs) => edges(box, inputs, true).flat());
  const ends: Ends = (word) => [vec2(word(0), word(1)), vec2(word(2), word(3))];
  const side = sideOf(point, walls, EDGE_WORDS, ends, beyond.le(0));
  if (!reach) return side.max(0);
  const nearest = nearestEdge(
    data('zone edges', (box, inputs) => edges(box, inputs).flat()),
    point,
    beyond.le(reach).and(side.gt(0)),
  );
  return side.gt(0).select(nearest.distance, 0);
}

/** Gives the `zone` of forces and behaviours its meaning. */
export function enableZones(): void {
  shapedZone.check = (text) => text && parseShapes(text, undefined, () => []);
  shapedZone.distance = distance;
}
