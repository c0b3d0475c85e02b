import type { Box } from '../../src/program/space.ts';
import { inset, type BoxStyle } from '../../src/simulation/scene/scene-node.ts';

/** For each corner, clockwise from the top left: its upright side and its level one, in CSS's order of sides. */
// prettier-ignore
const CORNERS = [[3, 0], [1, 0], [1, 2], [3, 2]];
const NONE = [0, 0, 0, 0];

const css = ([r, g, b, a]: readonly number[]): string => `color(srgb ${r} ${g} ${b} / ${a})`;

/** The edge that lies `insets` within a box. Its radii are less by as much: CSS Backgrounds 3, "Corner shaping". */
export function edgeOf({ radii }: BoxStyle, size: Box, insets: readonly number[]): Path2D {
  const { x, y, width, height } = inset(size, insets);
  const corners = CORNERS.map(([upright, level], i) => ({
    x: Math.max(0, radii[i * 2] - insets[upright]),
    y: Math.max(0, radii[i * 2 + 1] - insets[level]),
  }));
  const path = new Path2D();
  path.roundRect(x, y, width, height, corners);
  return path;
}

/** Paints a box's background colour and its borders, as solid ones. */
export function paintBox(context: CanvasRenderingContext2D, style: BoxStyle, size: Box): void {
  const { widths, colors } = style;
  const ring = edgeOf(style, size, NONE);
  context.fillStyle = css(style.background);
  context.fill(ring);
  ring.addPath(edgeOf(style, size, widths));
  const inks = colors.map(css);
  if (new Set(inks.filter((_, side) => widths[side])).size === 1) {
    context.fillStyle = inks[widths.findIndex(Boolean)];
    return context.fill(ring, 'evenodd');
  }
  // Two sides meet on the line from the outer corner to the inner, which goes on to the middle.
  const reach = Math.min(size.width / (widths[1] + widths[3]), size.height / (widths[0] + widths[2]));
  const corners = (share: number): number[][] => {
    const { x, y, width, height } = inset(
      size,
      widths.map((width) => width * share),
    );
    return CORNERS.map(([upright, level]) => [x + (upright === 1 ? width : 0), y + (level === 2 ? height : 0)]);
  };
  const [outer, inner] = [corners(0), corners(reach)];
  inks.forEach((ink, side) => {
    if (!widths[side]) return;
    const next = (side + 1) % 4;
    const wedge = new Path2D();
    for (const [x, y] of [outer[side], outer[next], inner[next], inner[side]]) wedge.lineTo(x, y);
    context.save();
    context.clip(wedge);
    context.fillStyle = ink;
    context.fill(ring, 'evenodd');
    context.restore();
  });
}
