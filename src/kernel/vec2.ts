import { atan2, mix, sinTurns } from './functions.ts';
import { float, type Bool, type Float, type FloatLike } from './graph.ts';

/** A pair of traced floats. Angles are in degrees, clockwise from +x with y down. */
// prettier-ignore
export class Vec2 {
  constructor(readonly x: Float, readonly y: Float) {}
  add(b: Vec2): Vec2 { return vec2(this.x.add(b.x), this.y.add(b.y)); }
  sub(b: Vec2): Vec2 { return vec2(this.x.sub(b.x), this.y.sub(b.y)); }
  /** Scales by a number, or by a vector, component by component. */
  mul(b: FloatLike | Vec2): Vec2 { return b instanceof Vec2 ? vec2(this.x.mul(b.x), this.y.mul(b.y)) : vec2(this.x.mul(b), this.y.mul(b)); }
  div(b: FloatLike): Vec2 { return this.mul(float(b).inverse()); }
  neg(): Vec2 { return vec2(this.x.neg(), this.y.neg()); }
  abs(): Vec2 { return vec2(this.x.abs(), this.y.abs()); }
  dot(b: Vec2): Float { return this.x.mul(b.x).add(this.y.mul(b.y)); }
  cross(b: Vec2): Float { return this.x.mul(b.y).sub(this.y.mul(b.x)); }
  length(): Float { return this.dot(this).sqrt(); }
  /** This direction at the given length. The zero vector stays zero. */
  withLength(length: FloatLike = 1): Vec2 { return this.mul(float(length).div(this.length().max(1e-9))); }
  /** Turned a quarter clockwise. */
  perpendicular(): Vec2 { return vec2(this.y.neg(), this.x); }
  /** Turned by the angle of a unit vector. @internal */
  turn(by: Vec2): Vec2 { return by.mul(this.x).add(by.perpendicular().mul(this.y)); }
  rotate(degrees: FloatLike): Vec2 { return this.turn(direction(degrees)); }
  angle(): Float { return atan2(this.y, this.x).mul(180 / Math.PI); }
  mix(b: Vec2, t: FloatLike): Vec2 { return vec2(mix(this.x, b.x, t), mix(this.y, b.y, t)); }
  /** This where `condition` holds, else `otherwise`. */
  where(condition: Bool, otherwise: Vec2): Vec2 { return vec2(condition.select(this.x, otherwise.x), condition.select(this.y, otherwise.y)); }
}

export const vec2 = (x: FloatLike, y: FloatLike): Vec2 => new Vec2(float(x), float(y));

/** The unit vector at an angle in degrees. */
export function direction(degrees: FloatLike): Vec2 {
  const turns = float(degrees).div(360);
  return vec2(sinTurns(turns.add(0.25)), sinTurns(turns));
}
