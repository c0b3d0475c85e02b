import { bool } from '../../kernel/graph.ts';
import type { Pack } from '../base/module.ts';
import { shape } from '../emitters/family.ts';
import { BOX_RADII, BOX_WORDS, BOXES, elementParameters } from '../geometry/boxes.ts';
import { packPieces, pointIn } from './pieces.ts';
import { edge, sample } from './sampling.ts';

const CORNER_PIECES = 8;

/** The points round a box, clockwise. */
function outline([x, y, halfWidth, halfHeight, ...rest]: number[]): number[][] {
  return [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].flatMap(([sx, sy], corner) => {
    const radius = Math.min(rest[BOX_RADII - 4 + corner], halfWidth, halfHeight);
    return Array.from({ length: radius ? CORNER_PIECES + 1 : 1 }, (_, i) => {
      const angle = ((corner + 2 + i / CORNER_PIECES) * Math.PI) / 2;
      return [
        x + sx * (halfWidth - radius) + Math.cos(angle) * radius,
        y + sy * (halfHeight - radius) + Math.sin(angle) * radius,
      ];
    });
  });
}

function cut(boxes: ArrayLike<number>, edge: boolean): number[] {
  const pieces: number[][] = [];
  for (let at = 0; at < boxes.length; at += BOX_WORDS) {
    const box = Array.from({ length: BOX_WORDS }, (_, i) => boxes[at + i]);
    outline(box).forEach((point, i, all) =>
      pieces.push([...(edge ? [] : box.slice(0, 2)), ...point, ...all[(i + 1) % all.length]]),
    );
  }
  return packPieces(pieces);
}

const element = shape({
  name: 'element',
  help: 'Anywhere in the elements that `for` names, or on their borders. While there are none, at x and y.',
  params: { fit: elementParameters.fit, edge },
  spawn(p, params, context) {
    const pieces = context.data('pieces', (_, inputs) => cut(inputs.data(BOXES), params.edge));
    const [along, across] = sample(p, params, context, undefined, bool(!params.edge));
    const { point, tangent } = pointIn(pieces, along, params.edge ? undefined : across);
    p.normal = tangent.perpendicular().neg();
    p.position = point.where(pieces.length.eq(0).not(), p.position);
  },
});

export default { modules: [element] } satisfies Pack;
