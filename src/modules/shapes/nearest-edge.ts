import { bool, float, type Bool, type Float } from '../../kernel/graph.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import type { HostData } from '../base/module.ts';

export const EDGE_WORDS = 6;
/** Farther than anything, in px. */
const FAR = 1e15;

/** How far a point is from a table of edges, and the normal of the nearest. */
export function nearestEdge(edges: HostData, point: Vec2, wanted?: Bool): { distance: Float; normal: Vec2 } {
  const [squared, x, y] = edges.fold(
    EDGE_WORDS,
    [float(FAR ** 2), float(0), float(0)],
    ([best, x, y], word) => {
      const from = vec2(word(0), word(1));
      const [along, offset] = [vec2(word(2), word(3)).sub(from), point.sub(from)];
      const gap = offset.sub(along.mul(offset.dot(along).div(along.dot(along).max(1e-12)).clamp()));
      // Edges that meet at the nearest corner tie, and rounding must not choose between them.
      const nearer = gap.dot(gap).lt(best.mul(0.9999));
      return {
        when: bool(true),
        next: [nearer.select(gap.dot(gap), best), nearer.select(word(4), x), nearer.select(word(5), y)],
      };
    },
    wanted,
  );
  return { distance: squared.sqrt(), normal: vec2(x, y) };
}
