import { multiplyColors, premultiply, rgba, unpackColor, type Color } from '../../kernel/color.ts';
import { float, type Float, type Int } from '../../kernel/graph.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import { COVERAGE, LEAST_WIDTH, type Fragment } from '../../paint/shapes.ts';
import { shapeNumber, type Shape } from '../../program/looks.ts';
import { LIFE_MASK, ROTATION_BITS } from '../../program/records.ts';
import type { ParticleStyle } from '../layers/particle-style.ts';
import { GraphShader } from './graph-shader.ts';

/** The settings: device pixels to a unit; then, where all particles look alike, their aspect and their image's corners. */
export const PIXELS = 0;
export const ASPECT = 1;
export const IMAGE_CORNERS = 4;

const corner = (word: Int): Vec2 => vec2(word.and(0xffff).toFloat(), word.shr(16).toFloat()).mul(1 / 0xffff);

/**
 * Draws each record as a quad. `long`: the records have eight words. `luminous`: the blend only adds light, so alpha
 * is kept as low as the colour allows, and black adds nothing to a transparent canvas either.
 */
export function particleShader(
  shapes: readonly Shape[],
  long: boolean,
  luminous: boolean,
  style?: ParticleStyle,
): GraphShader {
  const graph = new GraphShader();
  const { quad, corner: unit } = graph;
  const [x, y, color, pose] = graph.words(long ? quad.shl(1) : quad);
  const more = long ? graph.words(quad.shl(1).add(1)) : undefined;
  const pair = (index: number): Vec2 => vec2(graph.setting(index), graph.setting(index + 1));

  const pixels = graph.setting(PIXELS);
  const width = pose.shr(ROTATION_BITS).shl(12).asFloat();
  const aspect = more ? more[0].and(~255).asFloat() : graph.setting(ASPECT);
  const tail = more ? more[3].and(~LIFE_MASK).asFloat() : float(0);
  const least = float(LEAST_WIDTH).div(pixels);
  const size = vec2(width.max(least), width.mul(aspect).max(least));
  const faint = width.div(size.x).mul(tail.gt(0).select(1, width.mul(aspect).div(size.y)));

  // Half a pixel more on each side holds a hard edge's antialiasing. An image would be stretched by it.
  const hard = shapes.some((shape) => !['soft', 'spark', 'image'].includes(shape));
  const pad = hard
    ? (more?.[0].and(255).eq(shapeNumber('image')).select(0, pixels.inverse()) ?? pixels.inverse())
    : float(0);
  const local = vec2(
    unit.x.sub(0.5).mul(size.x.add(pad)).sub(unit.x.oneMinus().mul(tail)),
    unit.y.sub(0.5).mul(size.y.add(pad)),
  );
  const whole = vec2(width, width.mul(aspect));
  const place = vec2(x.asFloat(), y.asFloat());
  const turned = (style ? local.add(style.middle(graph, whole)) : local).turn(
    graph.direction(
      pose
        .and(2 ** ROTATION_BITS - 1)
        .toFloat()
        .mul((2 * Math.PI) / 2 ** ROTATION_BITS),
    ),
  );
  const position = (style?.place(graph, place, whole) ?? place)
    .add(turned)
    .where(width.gt(0).and(graph.wanted), vec2(0, 0));

  const at = vec2(local.x.div(size.x), local.y.div(size.y)).mul(2);
  const [reach, halfPixels] = [tail.mul(2).mul(size.x.inverse()), size.mul(pixels.mul(0.5))];
  const fragment: Fragment = {
    sides: float,
    thickness: float,
    ...style?.numbers(graph),
    at: () => graph.passVec2(at),
    tail: () => graph.pass(reach),
    pixels: () => graph.passVec2(halfPixels),
  };

  const [r, g, b, a] = unpackColor(color);
  // A user's shader applies the particle's colour itself.
  const paint = graph.passColor(
    multiplyColors(premultiply(style?.shader ? rgba(1, 1, 1, faint) : [r, g, b, a.mul(faint)]), graph.tint),
  );

  const texels = (shape: Shape): Color => {
    if (shape !== 'image')
      return Array<Float>(4).fill((style?.shapes ?? COVERAGE)[shape]?.(fragment) ?? float(0)) as unknown as Color;
    const [from, to] = more ? [corner(more[1]), corner(more[2])] : [pair(IMAGE_CORNERS), pair(IMAGE_CORNERS + 2)];
    return graph.sample(graph.passVec2(from.add(to.sub(from).mul(unit))));
  };
  const number = more && shapes.length > 1 ? graph.pass(more[0].and(255).toFloat()) : undefined;
  const texel = shapes
    .slice(1)
    .reduce(
      (chosen, shape) =>
        texels(shape).map((channel, i) =>
          number!.sub(shapeNumber(shape)).abs().lt(0.5).select(channel, chosen[i]),
        ) as unknown as Color,
      texels(shapes[0]),
    );
  const finished = style?.paint(graph, fragment, texel, [r, g, b, a], more?.[3], shapes.includes('image')) ?? texel;
  const [red, green, blue, alpha] = multiplyColors(finished, paint);
  return graph.output(position, [red, green, blue, luminous ? red.max(green).max(blue) : alpha]);
}
