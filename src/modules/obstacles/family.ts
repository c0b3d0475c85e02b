import { float, type Bool, type Float } from '../../kernel/graph.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import type { ParameterTable } from '../../values/parameter.ts';
import { membersOf, type Context, type Family, type Params } from '../base/module.ts';
import type { Particle } from '../base/particle.ts';
import { placement } from '../base/placement.ts';
import { bounce, surface } from '../constraints/contact.ts';

const params = {
  ...placement,
  mode: {
    kind: 'keyword',
    options: ['bounce', 'slide', 'settle', 'kill', 'fade'],
    default: 'bounce',
    help: 'What a particle does when it meets it. To slide is not to bounce, and to settle is not to slide either. With `fade` it passes through unseen.',
  },
  keep: { kind: 'keyword', options: ['out', 'in'], default: 'out', help: 'Which side particles stay on.' },
  ...surface,
  fadeDistance: {
    kind: 'number',
    unit: 'px',
    min: 0,
    range: [0, 200],
    help: 'Particles fade to nothing over this distance as they near it, in any mode. With `mode="fade"` it is 40 by default.',
  },
} as const satisfies ParameterTable;

export type ObstacleParams = Params<typeof params>;

export const obstacleFamily: Family<typeof params> = {
  element: 'particle-obstacle',
  role: 'physics',
  selector: 'shape',
  default: 'element',
  params,
  around: (phase, run, p, { mode }, { present }) =>
    run && (mode !== 'fade' || phase === 'appearance') ? p.when(present, run) : undefined,
};

export const obstacle = membersOf(obstacleFamily);

/** How far a particle has gone past a surface, if that is above 0, and the way back. */
export interface Contact {
  readonly normal: Vec2;
  readonly depth: Float;
}

export function respond(
  p: Particle,
  { normal, depth }: Contact,
  { mode, restitution, friction }: ObstacleParams,
  { dt }: Context,
): void {
  if (mode === 'kill') p.hit(depth.gt(0));
  if (mode === 'kill') return p.kill(depth.gt(0));
  if (mode === 'settle') return settle(p, { normal, depth });
  bounce(p, normal, depth, { restitution: mode === 'bounce' ? restitution : float(0), friction }, dt);
}

/** Goes back along its move to where it touched, so that it doesn't creep on a slope. */
function settle(p: Particle, { normal, depth }: Contact): void {
  p.when(depth.gt(0), () => {
    const move = p.position.sub(p.lastPosition);
    const inwards = move.dot(normal).neg().max(0);
    const undone = depth.min(inwards);
    p.position = p.position.sub(move.mul(undone.div(inwards.max(1e-9)))).add(normal.mul(depth.sub(undone)));
    p.velocity = p.velocity.where(p.velocity.dot(normal).gt(0), vec2(0, 0));
    [p.z, p.vz] = [p.get('lastZ'), float(0)];
  });
}

/**
 * In a wedge or a narrow gap a fast particle can need more bounces than a step has iterations. One that is still
 * through a wall at the end stays where it was, with its new velocity.
 */
export function holdBack(p: Particle, through: Bool, { mode }: ObstacleParams): void {
  if (mode !== 'kill') p.position = p.lastPosition.where(through, p.position);
}
