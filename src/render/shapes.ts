import type { Float } from '../kernel/graph.ts';
import { vec2, type Vec2 } from '../kernel/vec2.ts';
import type { Shape } from '../modules/layers/looks.ts';

/** A fragment of a particle. Each is asked for only by the shapes that need it, since each costs an interpolation. */
export interface Fragment {
  /** From −1 to 1 across the particle, and on down past −1 in x along its tail. */
  at(): Vec2;
  /** The tail's length, in radii. */
  tail(): Float;
  /** Device pixels in half its width, and in half its height. */
  pixels(): Vec2;
}

/** The way from the nearest point of the line that a particle and its tail lie along. */
function fromSpine({ at, tail }: Fragment): Vec2 {
  const { x, y } = at();
  return vec2(x.max(0).add(x.add(tail()).min(0)), y);
}

/** The share of a ring's width that is hollow. */
const RING_HOLE = 0.6;

const glow = (offset: Vec2): Float => offset.dot(offset).oneMinus().max(0).squared();

/** How much of a pixel is covered, when it is `inside` half-widths within an edge. */
const edge = (inside: Float, pixels: Float): Float => inside.mul(pixels).add(0.5).clamp();

/** Each shape's coverage. They are formulas and not images, so they are sharp at any size. */
export const COVERAGE: Record<Exclude<Shape, 'image'>, (fragment: Fragment) => Float> = {
  soft: (fragment) => glow(fromSpine(fragment)),
  disc: (fragment) => edge(fromSpine(fragment).length().oneMinus(), fragment.pixels().x),
  ring(fragment) {
    const [radius, pixels] = [fromSpine(fragment).length(), fragment.pixels().x];
    return edge(radius.oneMinus(), pixels).mul(edge(radius.sub(RING_HOLE), pixels));
  },
  square({ at, pixels }) {
    const { x, y } = at().abs();
    return edge(x.oneMinus(), pixels().x).mul(edge(y.oneMinus(), pixels().y));
  },
  spark(fragment) {
    const fade = fragment.at().x.min(0).div(fragment.tail().add(1)).add(1).max(0);
    const { x, y } = fromSpine(fragment);
    return glow(vec2(x, y.div(fade.mul(0.6).add(0.4))))
      .mul(1.5)
      .min(1)
      .mul(fade);
  },
};
