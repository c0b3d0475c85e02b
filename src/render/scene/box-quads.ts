import { multiplyColors, mixColors, premultiply, type Color } from '../../kernel/color.ts';
import type { Float } from '../../kernel/graph.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import { scaleColor } from '../../paint/shading.ts';
import type { Box, Area } from '../../program/space.ts';
import type { BoxStyle } from '../../simulation/scene/scene-node.ts';
import type { Gpu } from '../backends/gpu.ts';
import type { GraphMesh } from '../shaders/graph-mesh.ts';
import type { GraphShader } from '../shaders/graph-shader.ts';
import { QUAD_AREA, across, createQuad } from '../shaders/quad.ts';

const [SIZE, PIXELS, RADII, WIDTHS, BACKGROUND, COLORS] = [4, 6, 8, 16, 20, 24];

/** For each corner, clockwise from the top left: its upright side and its level one, in CSS's order of sides. */
// prettier-ignore
const CORNERS = [[3, 0], [1, 0], [1, 2], [3, 2]];

/** The share of a pixel that a rounded box covers, from how far inside each of its sides the pixel is. */
function cover(depths: readonly Float[], radii: readonly Vec2[], pixels: Float): Float {
  const corners = CORNERS.map(([upright, level], i) => {
    const [rx, ry] = [radii[i].x.max(1e-3), radii[i].y.max(1e-3)];
    const at = vec2(depths[upright].div(rx).oneMinus(), depths[level].div(ry).oneMinus());
    // The ellipse's implicit function over its slope is the distance to it, to first order.
    const slope = vec2(at.x.div(rx), at.y.div(ry)).length().max(1e-9);
    const rounded = at.x.min(at.y).gt(0).and(rx.min(ry).gt(0.01));
    return rounded.select(at.length().oneMinus().mul(at.length()).div(slope), depths[upright].min(depths[level]));
  });
  const depth = [...corners, ...depths].reduce((least, each) => least.min(each));
  return depth.mul(pixels).add(0.5).clamp();
}

/** A box's premultiplied colour, and how much of the pixel is within its border. */
function trace(graph: GraphShader, corner: Vec2): { color: Color; inner: Float } {
  const setting = (index: number): Float => graph.pass(graph.setting(index));
  const colorAt = (index: number): Color => {
    const own = premultiply([0, 1, 2, 3].map((i) => graph.setting(index + i)) as unknown as Color);
    return graph.passColor(multiplyColors(own, graph.tint));
  };
  const { x, y } = graph.passVec2(across(graph, QUAD_AREA, corner));
  const depths = [y, setting(SIZE).sub(x), setting(SIZE + 1).sub(y), x];
  const widths = depths.map((_, i) => setting(WIDTHS + i));
  const radii = CORNERS.map((_, i) => vec2(setting(RADII + i * 2), setting(RADII + i * 2 + 1)));
  const outer = cover(depths, radii, setting(PIXELS));
  const inner = cover(
    depths.map((depth, i) => depth.sub(widths[i])),
    CORNERS.map(([upright, level], i) => radii[i].sub(vec2(widths[upright], widths[level]))),
    setting(PIXELS),
  );
  // Two sides meet on the line from the outer corner to the inner.
  const side = depths
    .map((depth, i) => ({
      share: widths[i].gt(0).select(depth.div(widths[i].max(1e-6)), 1e9),
      color: colorAt(COLORS + i * 4),
    }))
    .reduce((a, b) => ({
      share: a.share.min(b.share),
      color: mixColors(a.color, b.color, b.share.lt(a.share).toFloat()),
    }));
  const border = scaleColor(side.color, outer.sub(inner).max(0));
  const color = colorAt(BACKGROUND).map((channel, i) => border[i].add(channel.mul(outer.sub(border[3]))));
  return { color: color as unknown as Color, inner };
}

/** The background and the border. */
export const createBackdrop = (gpu: Gpu): GraphMesh => createQuad(gpu, (graph, corner) => trace(graph, corner).color);

/** Is opaque outside the padding box, to erase with. */
export const createOutside = (gpu: Gpu): GraphMesh =>
  createQuad(gpu, (graph, corner) => {
    const outside = trace(graph, corner).inner.oneMinus();
    return [outside, outside, outside, outside];
  });

/** What that erases of the backdrop, to add again. */
export const createRim = (gpu: Gpu): GraphMesh =>
  createQuad(gpu, (graph, corner) => {
    const { color, inner } = trace(graph, corner);
    return scaleColor(color, inner.oneMinus());
  });

/** `pixels`: device pixels to one of the box's. The quad covers `area`, or else the box and its soft edge. */
export function styleQuad(quad: GraphMesh, style: BoxStyle, { width, height }: Box, pixels: number, area?: Area): void {
  const edge = 1 / pixels;
  quad.setRectangle(QUAD_AREA, area ?? { x: -edge, y: -edge, width: width + 2 * edge, height: height + 2 * edge });
  [width, height, pixels, 0, ...style.radii, ...style.widths, ...style.background, ...style.colors.flat()].forEach(
    (value, i) => quad.set(SIZE + i, value),
  );
}
