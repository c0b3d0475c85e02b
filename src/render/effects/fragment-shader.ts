import { multiplyColors, mixColors, premultiply, unpackColor, type Color } from '../../kernel/color.ts';
import { mix, smoothstep } from '../../kernel/functions.ts';
import { int, type Float } from '../../kernel/graph.ts';
import { random } from '../../kernel/random.ts';
import { direction, vec2, type Vec2 } from '../../kernel/vec2.ts';
import { TURN_BITS } from '../../modules/effects/pieces.ts';
import { asLight, scaleColor } from '../../paint/shading.ts';
import { GraphShader } from '../shaders/graph-shader.ts';

/** The settings of fragments: the picture's width and height, its columns and rows, and then single numbers. */
export const [GRID, JITTER, PIXELS] = [0, 4, 5];
/** The settings of the liquid, after its quad's: the blur as a share of each side, the threshold, and how far it has melted. */
export const [BLUR, THRESHOLD, MOLTEN] = [4, 6, 7];

const BLUR_TAPS = 16;
const GOLDEN_ANGLE = 137.508;

/** Draws each record as its piece of the picture. With `luminous`, alpha is kept as low as the colour allows. */
export function fragmentShader(luminous: boolean): GraphShader {
  const graph = new GraphShader();
  const { quad, corner } = graph;
  const [x, y, color, pose] = graph.words(quad.shl(1));
  const [scaleX, scaleY, roundness, packedCell] = graph.words(quad.shl(1).add(1));
  const [whole, count] = [GRID, GRID + 2].map((i) => vec2(graph.setting(i), graph.setting(i + 1)));
  const each = vec2(count.x.inverse(), count.y.inverse());
  const cell = vec2(packedCell.and(0xffff).toFloat(), packedCell.shr(16).toFloat());

  // Neighbours move the corner that they share alike, and the picture's border stays straight, so the pieces still tile it.
  const node = cell.add(corner);
  const key = node.x.toInt().or(node.y.toInt().shl(16));
  const shift = (axis: 'x' | 'y'): Float =>
    node[axis]
      .gt(0)
      .and(node[axis].lt(count[axis]))
      .select(random(int(0), key, axis).sub(0.5), 0);
  const moved = node.add(vec2(shift('x'), shift('y')).mul(graph.setting(JITTER).mul(0.7)));

  const scale = vec2(scaleX.asFloat(), scaleY.asFloat());
  const size = whole.mul(each).mul(scale);
  const turns = pose.and(2 ** TURN_BITS - 1).toFloat();
  const local = moved.sub(cell).sub(vec2(0.5, 0.5)).mul(size);
  const position = vec2(x.asFloat(), y.asFloat())
    .add(local.turn(direction(turns.mul(360 / 2 ** TURN_BITS))))
    .where(graph.wanted.and(pose.eq(0).not()), vec2(0, 0));

  // Only a piece that has turned or rounded gets soft edges: among those at rest they would show as seams.
  const round = graph.pass(roundness.asFloat());
  const soft = graph.pass(turns.add(roundness.asFloat().mul(4)).min(1));
  const at = graph.passVec2(corner.sub(vec2(0.5, 0.5))).abs();
  const pixels = graph.passVec2(size.abs().mul(graph.setting(PIXELS)));
  const inBox = at.x.neg().add(0.5).mul(pixels.x).min(at.y.neg().add(0.5).mul(pixels.y));
  const inEllipse = mix(1, 0.5, round).sub(at.length()).mul(pixels.x.min(pixels.y));
  const coverage = mix(1, inBox.min(inEllipse).clamp(), soft);

  const tint = graph.passColor(multiplyColors(premultiply(unpackColor(color)), graph.tint));
  const paint = multiplyColors(scaleColor(graph.sample(graph.passVec2(moved.mul(each))), coverage), tint);
  return graph.output(position, luminous ? asLight(paint) : paint);
}

/** Blurs drawn drops and cuts the result off at an alpha, so that those near each other merge. */
export function paintLiquid(graph: GraphShader, corner: Vec2): Color {
  const [blurX, blurY, threshold, molten] = [BLUR, BLUR + 1, THRESHOLD, MOLTEN].map((i) =>
    graph.pass(graph.setting(i)),
  );
  const at = graph.passVec2(corner);
  // Vogel's spiral covers a disc evenly.
  const taps = Array.from({ length: BLUR_TAPS }, (_, i) => {
    const offset = direction(i * GOLDEN_ANGLE).mul(Math.sqrt((i + 0.5) / BLUR_TAPS));
    return graph.sample(at.add(offset.mul(vec2(blurX, blurY))));
  });
  const mean = [0, 1, 2, 3].map((i) => taps.reduce((sum, tap) => tap[i].div(BLUR_TAPS).add(sum), 0 as Float | number));
  const [blurred, sharp] = [mean as unknown as Color, graph.sample(at)];
  const alpha = smoothstep(threshold.mul(0.8), threshold.mul(0.8).add(0.2), blurred[3]);
  // The blur shapes the outline, and colours only what no drop covers.
  const filled = sharp.map((channel, i) => channel.add(blurred[i].mul(sharp[3].oneMinus()))) as unknown as Color;
  const liquid = scaleColor(filled, alpha.div(filled[3].max(1e-4)));
  return mixColors(sharp, liquid, molten);
}
