import { float, type Bool, type Float } from '../../kernel/graph.ts';
import type { Vec2 } from '../../kernel/vec2.ts';
import type { HostData } from '../base/module.ts';

export type Ends = (word: (offset: number) => Float) => [Vec2, Vec2];

/** −1 for a point inside the walls, and 1 for one outside them or not `near`. A wall takes `words` numbers. */
export function sideOf(point: Vec2, walls: HostData, words: number, ends: Ends, near: Bool): Float {
  return walls.fold(
    words,
    [float(1)],
    ([side], word) => {
      const [from, to] = ends(word);
      const crosses = point.sub(from).cross(to.sub(from)).mul(to.y.sub(from.y)).lt(0);
      return {
        when: from.y
          .min(to.y)
          .le(point.y)
          .and(point.y.lt(from.y.max(to.y))),
        next: [crosses.select(side.neg(), side)],
      };
    },
    near,
  )[0];
}
