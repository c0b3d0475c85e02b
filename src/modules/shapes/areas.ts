import { mix } from '../../kernel/functions.ts';
import type { Float } from '../../kernel/graph.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import type { Box } from '../../program/space.ts';
import type { Context, HostData, Module } from '../base/module.ts';
import type { Inputs } from '../base/part-state.ts';
import { DENSITY_AREA } from '../emitters/counts.ts';
import { shape } from '../emitters/family.ts';
import { lengthOf, type Contour } from './contour.ts';
import { orientation } from './dimensions.ts';
import type { Figure } from './figures.ts';
import { latticeIn } from './lattice.ts';
import { nearestEdge } from './nearest-edge.ts';
import { packPieces, pieceAt } from './pieces.ts';
import { edge, sample } from './sampling.ts';
import { areaOf, areaOfSlab, slabsOf, trapezoidsOf } from './trapezoids.ts';

/** Enough for a slab that crosses every edge of the longest outline. */
const SLAB_SEARCH_STEPS = 12;

/** The depth above which a share `t` of a trapezoid's area lies, in the form that holds for equal widths too. */
const depthAt = (t: Float, upper: Float, lower: Float): Float =>
  t.mul(upper.add(lower)).div(upper.add(mix(upper.squared(), lower.squared(), t).max(0).sqrt()).max(1e-9));

function inTrapezoids(pieces: HostData, along: Float, across: Float): Vec2 {
  const { words, t } = pieceAt(pieces, along);
  const [top, bottom, left, right, lowLeft, lowRight] = words;
  const down = depthAt(t, right.sub(left).abs(), lowRight.sub(lowLeft).abs());
  return vec2(mix(mix(left, lowLeft, down), mix(right, lowRight, down), across), mix(top, bottom, down));
}

/** `across` spans all the trapezoids at a height, so that an even pattern runs on unbroken where the shape forks. */
function inSlabs(slabs: HostData, spans: HostData, along: Float, across: Float): Vec2 {
  const { words, t } = pieceAt(slabs, along);
  const [top, bottom, upper, lower, first, last] = words;
  const down = depthAt(t, upper, lower);
  const way = mix(upper, lower, down).mul(across);
  const spanWord = (span: Float, word: number): Float => {
    const at = span.toInt().mul(4).add(word);
    return mix(spans.at(at), spans.at(at.add(1)), down);
  };
  let span = first;
  for (let stride = 2 ** (SLAB_SEARCH_STEPS - 1); stride >= 1; stride /= 2) {
    const later = span.add(stride).min(last);
    span = way.lt(spanWord(later, 0)).select(span, later);
  }
  return vec2(spanWord(span, 2).add(way).sub(spanWord(span, 0)), mix(top, bottom, down));
}

/** Where the host knows the size of a burst, it lays that out. Any other birth is placed at `otherwise`. */
function onLattice(context: Context, trapezoids: (box: Box, inputs: Inputs) => number[][], otherwise: Vec2): Vec2 {
  const { birth, machinery } = context;
  const name = ['density', 'burst'].find((it) => machinery.isSingle(it));
  if (!name) return otherwise;
  const lattice = context.data('lattice', (box, inputs) => {
    const count = inputs.number(name) * (name === 'density' ? (box.width * box.height) / DENSITY_AREA : 1);
    return latticeIn(trapezoids(box, inputs), Math.round(count));
  });
  const at = birth.index.toInt().mul(2);
  const isWhole = lattice.length.toFloat().eq(birth.count.mul(2));
  return vec2(lattice.at(at), lattice.at(at.add(1))).where(isWhole.and(birth.streamed?.not() ?? isWhole), otherwise);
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
        const trapezoids = (box: Box, inputs: Inputs): number[][] =>
          trapezoidsOf(cut(box, inputs).walls).filter(areaOf);
        let area: HostData;
        let inside: Vec2;
        if (params.distribution === 'even') {
          area = context.data('slabs', (box, inputs) => packPieces(slabsOf(trapezoids(box, inputs)).slabs, areaOfSlab));
          const spans = context.data('spans', (box, inputs) => slabsOf(trapezoids(box, inputs)).spans);
          inside = onLattice(context, trapezoids, inSlabs(area, spans, along, across));
        } else {
          area = context.data('area', (box, inputs) => packPieces(trapezoids(box, inputs), areaOf));
          inside = inTrapezoids(area, along, across);
        }
        const filled = area.length.eq(0).not();
        at = inside.where(filled, at);
        const walls = context.data('walls', (box, inputs) => cut(box, inputs).walls.flat());
        normal = nearestEdge(walls, at).normal.where(filled, normal);
      }
      p.normal = normal.rotate(params.orientation);
      p.position = p.position.add(at.rotate(params.orientation));
    },
  });
