import { float, type Float, type FloatLike } from './graph.ts';
import { vec2, type Vec2 } from './vec2.ts';

/** Three traced floats: x to the right, y down and z away from the viewer. Where z is the constant 0, it costs what a Vec2 does. */
// prettier-ignore
export class Vec3 {
  constructor(readonly xy: Vec2, readonly z: Float) {}
  add(b: Vec3): Vec3 { return vec3(this.xy.add(b.xy), this.z.add(b.z)); }
  sub(b: Vec3): Vec3 { return vec3(this.xy.sub(b.xy), this.z.sub(b.z)); }
  mul(b: FloatLike): Vec3 { return vec3(this.xy.mul(b), this.z.mul(b)); }
  dot(b: Vec3): Float { return this.xy.dot(b.xy).add(this.z.mul(b.z)); }
  cross(b: Vec3): Vec3 { return vec3(b.xy.mul(this.z).sub(this.xy.mul(b.z)).perpendicular(), this.xy.cross(b.xy)); }
  length(): Float { return this.dot(this).sqrt(); }
  /** This direction at the given length. The zero vector stays zero. */
  withLength(length: FloatLike = 1): Vec3 { return this.mul(float(length).div(this.length().max(1e-9))); }
  /** Turned about the y axis and then about the x axis, by the angles of unit vectors, as by CSS's `rotateX(pitch) rotateY(yaw)`. */
  tilt(pitch: Vec2, yaw: Vec2): Vec3 {
    const level = vec2(this.xy.x, this.z).turn(yaw);
    const side = vec2(level.y, this.xy.y).turn(pitch);
    return vec3(vec2(level.x, side.y), side.x);
  }
}

export const vec3 = (xy: Vec2, z: FloatLike): Vec3 => new Vec3(xy, float(z));
