import { mod } from '../../kernel/functions.ts';
import type { Float } from '../../kernel/graph.ts';
import { vec2 } from '../../kernel/vec2.ts';
import type { ParameterTable } from '../../values/parameter.ts';
import type { Params } from '../base/module.ts';
import type { Particle } from '../base/particle.ts';
import { bounce, type surface } from './contact.ts';

export const depthParameters = {
  depth: {
    kind: 'number',
    unit: 'px',
    min: 0,
    range: [0, 2000],
    help: 'From front to back, in a system with depth. Without it, those two sides are open.',
  },
  z: { kind: 'number', unit: 'px', default: 0, range: [-500, 500], help: 'How far behind the page its centre is.' },
} as const satisfies ParameterTable;

type Extent = Params<typeof depthParameters>;

interface Wall {
  /** 1 for the front wall, whose inside is at a greater z, and −1 for the back. */
  readonly sense: number;
  /** How far a z is from it, on the inside. */
  readonly gap: (z: Float) => Float;
  readonly span: Float;
}

export const depthWalls = (p: Particle, { depth, z: middle }: Extent): Wall[] =>
  p.deep && depth
    ? [1, -1].map((sense) => ({ sense, span: depth, gap: (z) => z.sub(middle).mul(sense).add(depth.mul(0.5)) }))
    : [];

const PAIRS = [
  ['x', 'z'],
  ['vx', 'vz'],
  ['ax', 'az'],
];

function swapAxes(p: Particle): void {
  for (const [a, b] of PAIRS) {
    const held = p.get(a);
    p.set(a, p.get(b));
    p.set(b, held);
  }
}

/** With x and z exchanged, these are a left and a right wall. */
export function bounceInDepth(p: Particle, params: Extent & Params<typeof surface>, dt: Float): void {
  const walls = depthWalls(p, params);
  if (!walls.length) return;
  // Expressions in these must see the particle the right way round.
  const [{ radius }, { restitution, friction }] = [p, params];
  const sunk = ({ gap, span }: Wall): Float => radius.min(span.mul(0.5)).sub(gap(p.x));
  swapAxes(p);
  for (const wall of walls) bounce(p, vec2(wall.sense, 0), sunk(wall), { restitution, friction }, dt);
  for (const wall of walls) p.x = p.x.add(sunk(wall).max(0).mul(wall.sense));
  swapAxes(p);
}

export function wrapInDepth(p: Particle, params: Extent): void {
  for (const { sense, gap, span } of depthWalls(p, params)) {
    const inside = gap(p.z).add(p.radius);
    const leaving = inside.lt(0).and(p.vz.mul(sense).le(0));
    const jump = leaving.select(mod(inside, span.add(p.size).max(1e-6)).sub(inside), 0).mul(sense);
    p.z = p.z.add(jump);
    p.set('lastZ', p.get('lastZ').add(jump));
  }
}

export function killInDepth(p: Particle, params: Extent): void {
  for (const { sense, gap } of depthWalls(p, params)) p.kill(gap(p.z).add(p.radius).lt(0).and(p.vz.mul(sense).le(0)));
}
