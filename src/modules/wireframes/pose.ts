import type { Bool, Float } from '../../kernel/graph.ts';
import { direction, vec2, type Vec2 } from '../../kernel/vec2.ts';
import { vec3, type Vec3 } from '../../kernel/vec3.ts';
import type { Context, Params } from '../base/module.ts';
import type { params } from './params.ts';

/** Edges are cut where they come nearer to the viewer than this share of the page's distance. */
const NEAREST = 0.05;

/** An edge as it is seen. */
export interface Projected {
  readonly visible: Bool;
  /** `along` is how far along the whole edge the end is, and `behind` how many px behind the figure's centre. */
  readonly ends: readonly { at: Vec2; along: Float; behind: Float }[];
}

export interface FigurePose {
  /** Where a point of the figure is in the scene. */
  place(point: Vec3): Vec3;
  project(from: Vec3, to: Vec3): Projected;
}

/** The axes are worked out once, and leave each point only a product with them. */
const combine = ([x, y, z]: readonly Vec3[], point: Vec3): Vec3 =>
  x.mul(point.xy.x).add(y.mul(point.xy.y)).add(z.mul(point.z));

/** A figure at the context's time. Without depth in its system, the viewer is straight in front of it. */
export function poseOf(values: Params<typeof params>, context: Context, deep: boolean): FigurePose {
  const { time, center, viewpoint, machinery } = context;
  const turned = (start: Float, spin: Float): Vec2 => direction(start.add(spin.mul(time)));
  const axes = [vec3(vec2(1, 0), 0), vec3(vec2(0, 1), 0), vec3(vec2(0, 0), 1)].map((axis) => {
    const { xy, z } = axis.tilt(turned(values.pitch, values.spinX), turned(values.yaw, values.spinY));
    return vec3(xy.turn(turned(values.rotation, values.spin)), z).mul(values.size.mul(0.5));
  });
  const origin = vec3(center, values.z);
  const [vanishing, distance] = deep ? [viewpoint.middle, machinery.perspective] : [center, values.perspective];
  const middle = viewpoint.turn(origin.sub(vec3(vanishing, 0)));
  const seenAxes = axes.map((axis) => viewpoint.turn(axis));
  const limit = distance.mul(NEAREST - 1);

  return {
    place: (point) => origin.add(combine(axes, point)),
    project(from, to) {
      const [a, b] = [from, to].map((point) => middle.add(combine(seenAxes, point)));
      const span = b.sub(a);
      const cut = limit.sub(a.z).div(span.z.eq(0).select(1, span.z)).clamp();
      return {
        visible: a.z.max(b.z).gt(limit),
        ends: [a, b].map((end, side) => {
          const along = end.z.lt(limit).select(cut, side);
          const { xy, z } = a.add(span.mul(along));
          const scale = distance.div(distance.add(z.max(limit)));
          return { at: vanishing.add(xy.mul(scale)), along, behind: z.sub(middle.z) };
        }),
      };
    },
  };
}
