import { mix } from '../../kernel/functions.ts';
import type { Float } from '../../kernel/graph.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import { shape } from '../emitters/family.ts';
import type { Box, HostData, Inputs, Module } from '../module.ts';
import { lengthOf, type Contour } from './contour.ts';
import { orientation } from './dimensions.ts';
import type { Figure } from './figures.ts';
import { nearestEdge } from './nearest-edge.ts';
import { packPieces, pieceAt } from './pieces.ts';
import { edge, sample } from './sampling.ts';
import { areaOf, trapezoidsOf } from './trapezoids.ts';

function inTrapezoids(pieces: HostData, along: Float, across: Float): Vec2 {
  const { words, t } = pieceAt(pieces, along);
  const [top, bottom, left, right, lowLeft, lowRight] = words;
  const [upper, lower] = [right.sub(left).abs(), lowRight.sub(lowLeft).abs()];
  // Solves for the depth above which a share t of the area lies, in the form that holds for equal widths too.
  const down = t.mul(upper.add(lower)).div(upper.add(mix(upper.squared(), lower.squared(), t).max(0).sqrt()).max(1e-9));
  return vec2(mix(mix(left, lowLeft, down), mix(right, lowRight, down), across), mix(top, bottom, down));
}

/** A figure as an emitter's shape. One with no area emits from its lines. */
export const areaOfFigure = ({ name, help, params: own, open, contour }: Figure): Module =>
  shape({
    name,
    help,
    params: { ...(own as Record<never, never>), orientation, ...((open ? {} : { edge }) as { edge: typeof edge }) },
    spawn(p, params, context) {
      const cut = (box: Box, { number }: Inputs): Contour =>
        contour({ box, number, text: (key) => (params as Record<string, unknown>)[key] as string });
      const [along, across] = sample(p, params, context);
      const outline = context.data('outline', (box, inputs) => {
        const { walls, lines } = cut(box, inputs);
        return packPieces([...walls, ...lines], lengthOf);
      });
      const { words, t } = pieceAt(outline, along);
      let at = vec2(words[0], words[1]).mix(vec2(words[2], words[3]), t);
      let normal = vec2(words[4], words[5]);
      if (!open && !params.edge) {
        const area = context.data('area', (box, inputs) =>
          packPieces(trapezoidsOf(cut(box, inputs).walls).filter(areaOf), areaOf),
        );
        const filled = area.length.eq(0).not();
        at = inTrapezoids(area, along, across).where(filled, at);
        const walls = context.data('walls', (box, inputs) => cut(box, inputs).walls.flat());
        normal = nearestEdge(walls, at).normal.where(filled, normal);
      }
      p.normal = normal.rotate(params.orientation);
      p.position = p.position.add(at.rotate(params.orientation));
    },
  });
