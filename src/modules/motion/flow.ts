import type { Float } from '../../kernel/graph.ts';
import type { Vec2 } from '../../kernel/vec2.ts';
import { vec3, type Vec3 } from '../../kernel/vec3.ts';
import type { Context } from '../base/module.ts';
import type { Particle } from '../base/particle.ts';

export const response = {
  kind: 'number',
  unit: '1/s',
  default: 20,
  min: 0,
  max: 1000,
  range: [0, 40],
  help: 'How quickly a particle takes on the velocity that it is given.',
} as const;

/** dv/dt = response·(velocity − v). */
export function carry(p: Particle, velocity: Vec2, response: Float, vz?: Float): void {
  p.accelerate(velocity.mul(response), vz?.mul(response));
  p.damp(response);
}

/** A particle lags 1/response behind a flow, and would be flung out of its bends. Reading that far ahead cancels it. */
const lead = (response: Float): Float => response.max(10).inverse();

/** Carries a particle along the streamlines of a field of velocities. */
export function stream(p: Particle, response: Float, field: (place: Vec2) => Vec2): void {
  carry(p, field(p.position.add(field(p.position).mul(lead(response)))), response);
}

/** Stands in for z in a flat system, which then shows a flow's projection. */
export const hiddenDepth = { flowDepth: () => 0 };

/** As `stream`, for a field in three dimensions about the centre. The module's columns are `hiddenDepth`. */
export function streamInSpace(
  p: Particle,
  { response, z }: { response: Float; z: Float },
  { center, dt }: Context,
  field: (place: Vec3) => Vec3,
): void {
  const place = vec3(p.position.sub(center), p.deep ? p.z.sub(z) : p.get('flowDepth'));
  const here = field(place);
  const ahead = field(place.add(here.mul(lead(response))));
  carry(p, ahead.xy, response, ahead.z);
  // The hidden depth has no inertia to lead. It is kept for the middle of a step, so it moves as at the step's end.
  if (!p.deep) p.set('flowDepth', place.z.add(field(place.add(here.mul(dt.mul(0.5)))).z.mul(dt)));
}
