import { mod } from '../../kernel/functions.ts';
import type { Float } from '../../kernel/graph.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import type { ParameterTable } from '../../values/parameter.ts';
import { membersOf, type Context, type Family, type Params } from '../base/module.ts';
import type { Particle } from '../base/particle.ts';
import { placement } from '../base/placement.ts';
import { bounce, surface } from './contact.ts';
import { bounceInDepth, depthParameters, depthWalls, killInDepth, wrapInDepth } from './depth.ts';

/** The walls that each value of `sides` has: left, right, top, bottom. */
const SIDES: Record<string, string> = {
  all: 'lrtb',
  left: 'l',
  right: 'r',
  top: 't',
  bottom: 'b',
  'left-right': 'lr',
  'top-bottom': 'tb',
  'open-top': 'lrb',
  'front-back': '',
};

const params = {
  ...placement,
  width: { kind: 'number', unit: 'px', axis: 'x', default: '100%', min: 0, help: 'From side to side.' },
  height: { kind: 'number', unit: 'px', axis: 'y', default: '100%', min: 0, help: 'From top to bottom.' },
  ...depthParameters,
  sides: { kind: 'keyword', options: Object.keys(SIDES), default: 'all', help: 'Which walls it has.' },
  push: {
    kind: 'number',
    unit: 'px/s²',
    range: [0, 4000],
    help: 'A soft push inwards, which grows from 0 at `margin` to this at the wall.',
  },
  margin: {
    kind: 'number',
    unit: 'px',
    default: 40,
    min: 0,
    range: [0, 200],
    help: 'How far from a wall the push begins.',
  },
} as const satisfies ParameterTable;

interface Wall {
  /** Points into the box. */
  readonly normal: Vec2;
  /** How far the particle's centre is from it now, on the inside. */
  readonly gap: () => Float;
  /** The distance to the wall opposite. */
  readonly span: Float;
}

function walls(p: Particle, { width, height, sides }: Params<typeof params>, { center }: Context): Wall[] {
  return [...SIDES[sides]].map((side) => {
    const sense = 'lt'.includes(side) ? 1 : -1;
    const [normal, span] = 'lr'.includes(side) ? [vec2(sense, 0), width] : [vec2(0, sense), height];
    return { normal, span, gap: () => p.position.sub(center).dot(normal).add(span.mul(0.5)) };
  });
}

export const boundaryFamily: Family<typeof params> = {
  element: 'particle-boundary',
  role: 'physics',
  selector: 'mode',
  default: 'bounce',
  params,
  around(phase, run, p, params, context) {
    p.when(context.present, () => {
      const { push, margin } = params;
      if (phase === 'force' && push) {
        for (const { normal, gap } of walls(p, params, context)) {
          p.accelerate(normal.mul(gap().div(margin.max(1e-6)).oneMinus().clamp().mul(push)));
        }
        for (const { sense, gap } of depthWalls(p, params))
          p.accelerate(vec2(0, 0), gap(p.z).div(margin.max(1e-6)).oneMinus().clamp().mul(push).mul(sense));
      }
      run?.();
    });
  },
};

const boundary = membersOf(boundaryFamily);

export const bouncing = boundary({
  name: 'bounce',
  help: 'Particles bounce when their edge meets a wall.',
  params: surface,
  exact: true,
  // Nothing else constrains z, so once a step is enough, also where x and y take substeps.
  integrate: (p, params, { dt }) => bounceInDepth(p, params, dt),
  constrain(p, params, context) {
    const all = walls(p, params, context);
    const depth = ({ gap, span }: Wall): Float => p.radius.min(span.mul(0.5)).sub(gap());
    for (const wall of all) bounce(p, wall.normal, depth(wall), params, context.dt);
    // A particle fast enough to bounce out through the wall opposite stops there for this step.
    for (const wall of all) p.position = p.position.add(wall.normal.mul(depth(wall).max(0)));
  },
});

export const wrapping = boundary({
  name: 'wrap',
  help: 'A particle that has wholly left by one side comes in by the other.',
  integrate(p, params, context) {
    wrapInDepth(p, params);
    for (const { normal, gap, span } of walls(p, params, context)) {
      const inside = gap().add(p.radius);
      const leaving = inside.lt(0).and(p.velocity.dot(normal).le(0));
      p.teleport(normal.mul(leaving.select(mod(inside, span.add(p.size).max(1e-6)).sub(inside), 0)));
    }
  },
});

export const killing = boundary({
  name: 'kill',
  help: 'A particle dies once it has wholly left. One on its way in lives.',
  integrate(p, params, context) {
    killInDepth(p, params);
    for (const { normal, gap } of walls(p, params, context))
      p.kill(gap().add(p.radius).lt(0).and(p.velocity.dot(normal).le(0)));
  },
});
