import { float, type Float } from '../../kernel/graph.ts';
import type { Vec2 } from '../../kernel/vec2.ts';
import type { ParameterTable } from '../../values/parameter.ts';
import { bounce, surface } from '../constraints/contact.ts';
import { membersOf, type Context, type Family, type Params } from '../module.ts';
import type { Particle } from '../particle.ts';
import { placement } from '../placement.ts';

const params = {
  ...placement,
  mode: {
    kind: 'keyword',
    options: ['bounce', 'slide', 'settle', 'kill'],
    default: 'bounce',
    help: 'What a particle does when it meets it. To slide is not to bounce, and to settle is not to slide either.',
  },
  keep: { kind: 'keyword', options: ['out', 'in'], default: 'out', help: 'Which side particles stay on.' },
  ...surface,
} as const satisfies ParameterTable;

export type ObstacleParams = Params<typeof params>;

export const obstacleFamily: Family<typeof params> = {
  element: 'particle-obstacle',
  role: 'physics',
  selector: 'shape',
  default: 'element',
  params,
  around: (_phase, run, p, _params, { present }) => run && p.when(present, run),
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
  if (mode === 'kill') return p.kill(depth.gt(0));
  bounce(
    p,
    normal,
    depth,
    { restitution: mode === 'bounce' ? restitution : float(0), friction: mode === 'settle' ? float(1) : friction },
    dt,
  );
}
