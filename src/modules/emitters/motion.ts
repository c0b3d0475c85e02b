import { float, type Float } from '../../kernel/graph.ts';
import { direction, vec2, type Vec2 } from '../../kernel/vec2.ts';
import { vec3 } from '../../kernel/vec3.ts';
import type { ParameterTable } from '../../values/parameter.ts';
import type { Context, Params } from '../base/module.ts';
import type { Particle } from '../base/particle.ts';
import { TARGET } from '../base/placement.ts';
import type { nesting } from './schedule.ts';

export const motion = {
  speed: {
    kind: 'number',
    unit: 'px/s',
    default: '30..90',
    range: [0, 1000],
    help: 'Speed at birth. A curve goes on to speed it up or slow it down.',
  },
  angle: {
    kind: 'number',
    unit: 'deg',
    default: '0..360',
    range: [-180, 180],
    help: 'Direction at birth: 0 is right and 90 is down. A curve goes on to steer it. With `aim` it turns from that, by 0 by default.',
  },
  aim: {
    kind: 'keyword',
    options: ['outwards', 'inwards', 'normal', 'tangent', 'target'],
    help: "Aims from or at the centre, out of or along the shape's edge, or at the target, which is the default where there is one.",
  },
  target: {
    kind: 'text',
    help: '`pointer`, or the selector of an element, to aim at. With no `lifetime`, particles live until they get there.',
  },
  targetX: { kind: 'number', unit: 'px', axis: 'x', help: 'A point to aim at, from the left.' },
  targetY: { kind: 'number', unit: 'px', axis: 'y', help: 'A point to aim at, from the top.' },
  velocity: {
    kind: 'vector',
    unit: 'px/s',
    help: 'Velocity at birth, such as `-50..50, -300..-200`, in place of speed and angle.',
  },
  velocityZ: {
    kind: 'number',
    unit: 'px/s',
    help: 'Adds to the velocity at birth, away from the viewer, in a system with `perspective`.',
  },
  z: {
    kind: 'number',
    unit: 'px',
    range: [-500, 500],
    help: 'How far behind the page particles are born, in a system with `perspective`.',
  },
  elevation: {
    kind: 'number',
    unit: 'deg',
    range: [-90, 90],
    help: "Tilts the velocity out of the page's plane: 90 is straight away from the viewer.",
  },
  space: {
    kind: 'keyword',
    options: ['world', 'local'],
    default: 'world',
    help: '`local` takes the living along when the emitter moves.',
  },
} as const satisfies ParameterTable;

/** In seconds: the longest that a particle lives for want of reaching its target. */
const LONGEST_FLIGHT = 60;

type Motion = Params<typeof motion & typeof nesting>;

type Aim = Pick<Motion, 'target' | 'targetX' | 'targetY'>;

export function targetOf({ target, targetX, targetY }: Aim, { data, center }: Context): Vec2 | undefined {
  if (!target && !targetX && !targetY) return undefined;
  const point = vec2(targetX ?? center.x, targetY ?? center.y);
  const found = data(TARGET);
  return target ? vec2(found.at(0), found.at(1)).where(found.at(2).gt(0), point) : point;
}

/** Gives a particle that its shape has placed its velocity. */
export function launch(p: Particle, params: Motion, context: Context): void {
  const { speed, angle, velocity, elevation = p.elevation, inheritVelocity } = params;
  const target = targetOf(params, context);
  const outwards = p.position.sub(context.center);
  const ways = {
    outwards,
    inwards: outwards.neg(),
    normal: p.normal ?? outwards,
    tangent: (p.normal ?? outwards).perpendicular(),
    target: target?.sub(p.position),
  };
  const aim = params.aim ?? (target && 'target');
  const way = aim ? ways[aim as keyof typeof ways] : undefined;
  // From the very centre, any way is outwards.
  const aimed = way?.withLength().where(way.dot(way).gt(1e-12), direction(context.random('aim').mul(360)));
  const heading = aimed ? (context.given('angle') ? aimed.rotate(angle) : aimed) : direction(angle);
  const tilt = direction(elevation ?? 0);
  // Only its velocity remembers an aim, so one that is to gather speed from rest starts with a trace of it.
  const start = aimed && context.isCurve('speed') ? speed.eq(0).select(2e-3, speed) : speed;
  p.velocity = velocity ?? heading.mul(elevation ? start.mul(tilt.x) : start);
  if (elevation) p.vz = p.vz.add(speed.mul(tilt.y));
  p.vz = p.vz.add(params.velocityZ ?? 0);
  if (context.turned && !aimed) p.velocity = p.velocity.rotate(context.turned);
  if (inheritVelocity) p.velocity = p.velocity.add(context.birth.velocity.mul(inheritVelocity));
  if (way && aim === 'target' && !context.given('lifetime'))
    p.lifetime = way.length().div(meanSpeed(context).abs().max(1e-3)).min(LONGEST_FLIGHT);
}

function meanSpeed({ at, isCurve }: Context): Float {
  const samples = isCurve('speed') ? 32 : 1;
  let sum = float(0);
  for (let i = 0; i < samples; i++) sum = sum.add(at('speed', samples > 1 ? (i + 0.5) / samples : 0));
  return sum.div(samples);
}

/** How much a parameter's curve changes between two ages. */
function change(name: string, p: Particle, { at, isCurve }: Context, from: Float, to: Float): Float {
  const life = (age: Float): Float => age.div(p.lifetime.max(1e-9)).clamp();
  return isCurve(name) ? at(name, life(to)).sub(at(name, life(from))) : float(0);
}

/** Curves of speed and angle act on the velocity that the particle has by now, so they add to forces and bounces. */
export function steer(p: Particle, context: Context): void {
  if (!context.isCurve('speed') && !context.isCurve('angle')) return;
  const { dt } = context;
  const [from, to] = [p.age, p.age.add(dt)];
  const velocity = vec3(p.velocity, p.vz);
  const speed = velocity.length();
  // While the curve is below zero, the particle flies against its heading.
  const sense = context.at('speed', p.life).lt(0).select(-1, 1);
  const [way, moves] = [velocity.withLength(sense), speed.gt(1e-3)];
  const tilt = p.deep && context.given('elevation') ? direction(context.at('elevation', p.life)) : vec2(1, 0);
  const heading = way.xy.where(moves, direction(context.at('angle', p.life)).mul(tilt.x));
  const turned = heading.rotate(change('angle', p, context, from, to));
  const signed = speed.mul(sense).add(change('speed', p, context, from, to));
  // Drag may have taken some of the speed that the curve now takes: stop, rather than turn back.
  const reverses = context.at('speed', to.div(p.lifetime.max(1e-9)).clamp()).lt(0);
  const wanted = vec3(turned, moves.select(way.z, tilt.y)).mul(reverses.select(signed, signed.max(0)));
  const push = wanted.sub(velocity).mul(dt.max(1e-6).inverse());
  p.accelerate(push.xy, push.z);
}

export function drift(p: Particle, context: Context): void {
  const from = p.age.sub(context.dt);
  if (context.isCurve('z')) p.z = p.z.add(change('z', p, context, from, p.age));
  if (!context.isCurve('x') && !context.isCurve('y')) return;
  p.position = p.position.add(vec2(change('x', p, context, from, p.age), change('y', p, context, from, p.age)));
}

/** Notes where a particle's emitter is. Zeros stand for nowhere, as for particles from before the space was local. */
export function moor(p: Particle, anchor: Vec2): void {
  p.set('anchorX', anchor.x.add(anchor.dot(anchor).eq(0).select(1e-6, 0)));
  p.set('anchorY', anchor.y);
}

/** Moves a particle as far as its emitter has moved since the particle last looked. */
export function carry(p: Particle, { center }: Context): void {
  const known = vec2(p.get('anchorX'), p.get('anchorY'));
  p.position = p.position.add(center.sub(known)).where(known.dot(known).gt(0), p.position);
  moor(p, center);
}
