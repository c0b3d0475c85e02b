import { multiplyColors, mixColors, premultiply, unpackColor } from '../../kernel/color.ts';
import { mix } from '../../kernel/functions.ts';
import { vec2 } from '../../kernel/vec2.ts';
import { unpackJoint } from '../../modules/ribbons/joint.ts';
import { asLight, scaleColor } from '../../paint/shading.ts';
import type { Gpu } from '../backends/gpu.ts';
import { GraphShader } from '../shaders/graph-shader.ts';
import { MarksView, PIXELS } from './marks-view.ts';

/** A piece is drawn as 2² quads. */
const SPLITS = 2;
const QUADS = 2 ** SPLITS;

/** Draws each mark along the cubic Hermite curve between its two joints. Neighbouring quads share an edge, so nothing is painted twice. */
function ribbonShader(luminous: boolean): GraphShader {
  const graph = new GraphShader();
  const { quad, corner } = graph;
  const words = [0, 1].flatMap((half) => graph.words(quad.shr(SPLITS).shl(1).add(half)));
  const [a, b] = [0, 2].map((end) => {
    const [x, y, color, joint] = [0, 1, 4, 5].map((i) => words[end + i]);
    return { at: vec2(x.asFloat(), y.asFloat()), color: premultiply(unpackColor(color)), ...unpackJoint(joint) };
  });
  const t = quad
    .and(QUADS - 1)
    .toFloat()
    .add(corner.x)
    .div(QUADS);
  const s = t.oneMinus();
  const chord = b.at.sub(a.at);
  // How far the curve's slope at each end is from the chord's.
  const [first, last] = [a, b].map(({ heading }) => heading.mul(chord.length()).sub(chord));
  const spine = a.at
    .mul(s)
    .add(b.at.mul(t))
    .add(first.mul(s).sub(last.mul(t)).mul(s.mul(t)));
  const slope = chord.add(first.mul(s.mul(s.sub(t.mul(2))))).add(last.mul(t.mul(t.sub(s.mul(2)))));

  // In device pixels, with half a pixel more for antialiasing.
  const pixels = graph.setting(PIXELS);
  const half = mix(a.width, b.width, t).mul(pixels).mul(0.5);
  const offset = corner.y.mul(2).sub(1).mul(half.add(0.5));
  const position = spine.add(slope.perpendicular().withLength(offset.div(pixels)));

  const paint = graph.passColor(multiplyColors(mixColors(a.color, b.color, t), graph.tint));
  const [across, reach] = [graph.pass(offset), graph.pass(half)];
  const covered = across.add(0.5).min(reach).sub(across.sub(0.5).max(reach.neg())).max(0);
  const color = scaleColor(paint, covered);
  const drawn = graph.wanted.and(a.width.add(b.width).gt(0));
  return graph.output(position.where(drawn, vec2(0, 0)), luminous ? asLight(color) : color);
}

export class RibbonsView extends MarksView {
  constructor(gpu: Gpu) {
    super(gpu, ribbonShader, QUADS);
  }
}
