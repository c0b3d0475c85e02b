import { float, type Float } from '../kernel/graph.ts';
import { direction, vec2 } from '../kernel/vec2.ts';
import { across, band, edge, near, type Coverage, type Fragment } from './shapes.ts';

/** Has tips on the unit circle, the first at the top, and corners between them at `inner`. With no `inner`, its sides are straight. */
function star(fragment: Fragment, tips: Float, inner?: Float): Float {
  const at = fragment.at();
  const pitch = float(360).div(tips);
  const tip = direction(at.angle().add(90).div(pitch).round().mul(pitch).sub(90));
  const half = direction(pitch.mul(0.5));
  const corner = half.mul(inner ?? half.x);
  const side = tip.cross(at).lt(0).select(corner.x.sub(1), corner.x.oneMinus());
  const normal = vec2(corner.y.max(1e-6), side).withLength().turn(tip);
  return edge(tip.sub(at).dot(normal), across(fragment, normal));
}

/** A heart is a square on its corner, with a disc on each upper side. With discs of this radius it is 2 wide. */
const LOBE = 2 - Math.SQRT2;

/** The shapes that load only where they are used. */
export const FIGURES: Coverage = {
  line: ({ at, pixels, thickness }) => band(at().x, 1, pixels().x).mul(band(at().y, thickness(0.1), pixels().y)),
  star: (fragment) => star(fragment, fragment.sides(5), fragment.thickness(0.45)),
  polygon: (fragment) => star(fragment, fragment.sides(6)),
  triangle: (fragment) => star(fragment, float(3)),
  heart(fragment) {
    const { x, y } = fragment.at();
    const offset = vec2(x.abs().sub(1 - LOBE), y.add(1.5 - 2 * LOBE));
    const along = offset.x.sub(offset.y).mul(0.5).min(0);
    return near(fragment, offset.sub(vec2(along, along.neg())), LOBE);
  },
};
