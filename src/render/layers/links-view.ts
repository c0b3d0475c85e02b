import { multiplyColors, mixColors, premultiply, unpackColor } from '../../kernel/color.ts';
import { vec2 } from '../../kernel/vec2.ts';
import { LINE, TRIANGLE } from '../../modules/links/marks.ts';
import { asLight, scaleColor } from '../../paint/shading.ts';
import type { Gpu } from '../backends/gpu.ts';
import { GraphShader } from '../shaders/graph-shader.ts';
import { MarksView, PIXELS } from './marks-view.ts';

/** Draws each mark as a quad: a line with round ends, or a triangle, whose last corner is doubled. */
function marksShader(luminous: boolean): GraphShader {
  const graph = new GraphShader();
  const { quad, corner } = graph;
  const words = [...graph.words(quad.shl(1)), ...graph.words(quad.shl(1).add(1))];
  const [a, b, c] = [0, 2, 4].map((i) => vec2(words[i].asFloat(), words[i + 1].asFloat()));
  const [isLine, isTriangle] = [LINE, TRIANGLE].map((kind) => words[7].eq(kind).and(graph.wanted));

  // In device pixels. A line under one pixel wide is drawn that wide, and fainter.
  const pixels = graph.setting(PIXELS);
  const width = isLine.select(words[5].asFloat().mul(pixels), 1);
  const span = b.sub(a).length();
  const [radius, half] = [width.max(1).mul(0.5), span.mul(pixels).mul(0.5)];
  const edge = radius.add(0.5);
  const local = vec2(corner.x.mul(2).sub(1).mul(half.add(edge)), corner.y.mul(2).sub(1).mul(edge));
  const along = b.sub(a).withLength().where(span.gt(1e-6), vec2(1, 0));
  const onLine = a.mix(b, 0.5).add(local.turn(along).div(pixels));
  const onTriangle = c.where(corner.y.gt(0), b.where(corner.x.gt(0), a));
  const position = onLine.where(isLine, onTriangle.where(isTriangle, vec2(0, 0)));

  const [r, g, blue, alpha] = mixColors(unpackColor(words[6]), unpackColor(words[4]), isLine.select(corner.x, 0));
  const paint = graph.passColor(multiplyColors(premultiply([r, g, blue, alpha.mul(width.min(1))]), graph.tint));

  const at = graph.passVec2(local.where(isLine, vec2(0, 0)));
  const gap = vec2(at.x.abs().sub(graph.pass(half)).max(0), at.y).length();
  const color = scaleColor(paint, graph.pass(edge).sub(gap).clamp());
  return graph.output(position, luminous ? asLight(color) : color);
}

export class LinksView extends MarksView {
  constructor(gpu: Gpu) {
    super(gpu, marksShader);
  }
}
