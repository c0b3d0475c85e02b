import { float, type Float } from '../kernel/graph.ts';
import { vec2, type Vec2 } from '../kernel/vec2.ts';
import type { Shape } from '../program/looks.ts';

/** A particle narrower than this, in device pixels, is drawn this wide and fainter, so that it doesn't twinkle. */
export const LEAST_WIDTH = 1.5;

/** A fragment of a particle. Each is asked for only by the shapes that need it, since each costs an interpolation. */
export interface Fragment {
  /** From −1 to 1 across the particle, and on down past −1 in x along its tail. */
  at(): Vec2;
  /** The tail's length, in radii. */
  tail(): Float;
  /** Device pixels in half its width, and in half its height. */
  pixels(): Vec2;
  /** The layer's `sides` and `thickness`, or the shape's own where it has none. */
  sides(own: number): Float;
  thickness(own: number): Float;
}

export type Coverage = Partial<Record<Shape, (fragment: Fragment) => Float>>;

/** The way from the nearest point of the line that a particle and its tail lie along. */
function fromSpine({ at, tail }: Fragment): Vec2 {
  const { x, y } = at();
  return vec2(x.max(0).add(x.add(tail()).min(0)), y);
}

const glow = (offset: Vec2): Float => offset.dot(offset).oneMinus().max(0).squared();

/** How much of a pixel is covered, when it is `inside` half-widths within an edge. */
export const edge = (inside: Float, pixels: Float): Float => inside.mul(pixels).add(0.5).clamp();

/** Device pixels to a half-width, across an edge with this normal. They differ by direction where a particle is stretched. */
export function across({ pixels }: Fragment, normal: Vec2): Float {
  const way = normal.abs().add(vec2(1e-6, 0));
  return way.length().div(vec2(way.x.div(pixels().x), way.y.div(pixels().y)).length());
}

/** Within `radius` of something, from whose nearest point the fragment lies at `offset`. */
export const near = (fragment: Fragment, offset: Vec2, radius: number | Float): Float =>
  edge(float(radius).sub(offset.length()), across(fragment, offset));

/** Within `half` of 0. It counts both edges, so a band thinner than a pixel is fainter. */
export const band = (at: Float, half: number | Float, pixels: Float): Float =>
  edge(at.add(half), pixels).sub(edge(at.sub(half), pixels));

/** Each shape's coverage. They are formulas and not images, so they are sharp at any size. */
export const COVERAGE: Coverage = {
  soft: (fragment) => glow(fromSpine(fragment)),
  disc: (fragment) => near(fragment, fromSpine(fragment), 1),
  ring(fragment) {
    const [offset, half] = [fromSpine(fragment), fragment.thickness(0.4).mul(0.5)];
    return band(offset.length().add(half).sub(1), half, across(fragment, offset));
  },
  square: ({ at, pixels }) => band(at().x, 1, pixels().x).mul(band(at().y, 1, pixels().y)),
  spark(fragment) {
    const fade = fragment.at().x.min(0).div(fragment.tail().add(1)).add(1).max(0);
    const { x, y } = fromSpine(fragment);
    return glow(vec2(x, y.div(fade.mul(0.6).add(0.4))))
      .mul(1.5)
      .min(1)
      .mul(fade);
  },
};
