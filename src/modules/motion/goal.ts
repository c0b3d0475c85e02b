import type { Float } from '../../kernel/graph.ts';
import type { Vec2 } from '../../kernel/vec2.ts';
import { vec3 } from '../../kernel/vec3.ts';
import type { ParameterTable } from '../../values/parameter.ts';
import type { Particle } from '../base/particle.ts';

export const capture = {
  kind: 'number',
  unit: 'px',
  min: 0,
  range: [0, 40],
  help: 'Ends a particle that comes this near, as a collision.',
} as const;

export const goal = {
  target: { kind: 'text', help: '`pointer`, or the selector of an element, to make for.' },
  targetX: {
    kind: 'number',
    unit: 'px',
    axis: 'x',
    help: 'A point to make for, from the left. By default its centre.',
  },
  targetY: { kind: 'number', unit: 'px', axis: 'y', help: 'A point to make for, from the top. By default its centre.' },
  capture,
} as const satisfies ParameterTable;

/** Tests the step's whole move, so that a fast particle can't jump over the point. Without `z`, depth doesn't count. */
export function captureAt(p: Particle, point: Vec2, within: Float, z?: Float): void {
  const deep = z && p.deep;
  const way = vec3(point.sub(p.lastPosition), deep ? z.sub(p.get('lastZ')) : 0);
  const move = vec3(p.position.sub(p.lastPosition), deep ? p.z.sub(p.get('lastZ')) : 0);
  const nearest = move.mul(way.dot(move).div(move.dot(move).max(1e-9)).clamp());
  const caught = way.sub(nearest).length().lt(within);
  p.hit(caught);
  p.kill(caught);
}
