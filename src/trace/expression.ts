import * as fn from '../kernel/functions.ts';
import { float, type Float } from '../kernel/graph.ts';
import { noise } from '../kernel/noise.ts';
import { vec2 } from '../kernel/vec2.ts';
import { vec3 } from '../kernel/vec3.ts';
import type { Context } from '../modules/base/module.ts';
import type { Particle } from '../modules/base/particle.ts';
import type { FUNCTIONS, Operator, VARIABLES } from '../values/expression.ts';
import type { Expression, Quantity } from '../values/value.ts';

export interface ExpressionScope {
  readonly p: Particle;
  readonly context: Context;
  /** Names the expression, so that its numbers and its randomness are its own. */
  readonly key: string;
  /** Makes a uniform of a number in the expression, so that editing it compiles nothing. */
  number(key: string, get: () => Quantity): Float;
  /** A band of the system's sound, by its name or at a frequency. */
  hear(name: string, hertz?: Float): Float;
}

type Band = 'level' | 'bass' | 'mid' | 'treble' | 'beat' | 'band';

const variables: Record<Exclude<(typeof VARIABLES)[number], Band>, (p: Particle, context: Context) => Float> = {
  x: (p) => p.x,
  y: (p) => p.y,
  z: (p) => p.z,
  vz: (p) => p.vz,
  vx: (p) => p.vx,
  vy: (p) => p.vy,
  speed: (p) => vec3(p.velocity, p.vz).length(),
  age: (p) => p.age,
  lifetime: (p) => p.lifetime,
  life: (p) => p.life,
  // A float skips whole numbers past 2²⁴, which would leave `mod(id, 2)` at 0 for good after some hours.
  id: (p) => p.id.and(0xffffff).toFloat(),
  size: (p) => p.size,
  mass: (p) => p.mass,
  time: (_, { time }) => time,
  width: (_, { box }) => box.x,
  height: (_, { box }) => box.y,
  pointerx: (_, { pointer }) => pointer.x,
  pointery: (_, { pointer }) => pointer.y,
};

const cosineOf = (sine: Float): Float => sine.squared().oneMinus().max(0).sqrt();

const functions: Record<
  Exclude<keyof typeof FUNCTIONS | Operator, 'random' | 'noise' | Band>,
  (...args: Float[]) => Float
> = {
  add: (a, b) => a.add(b),
  sub: (a, b) => a.sub(b),
  mul: (a, b) => a.mul(b),
  div: (a, b) => a.div(b),
  neg: (a) => a.neg(),
  lt: (a, b) => a.lt(b).toFloat(),
  le: (a, b) => a.le(b).toFloat(),
  gt: (a, b) => a.gt(b).toFloat(),
  ge: (a, b) => a.ge(b).toFloat(),
  eq: (a, b) => a.eq(b).toFloat(),
  ne: (a, b) => a.eq(b).not().toFloat(),
  and: (a, b) => a.eq(0).or(b.eq(0)).not().toFloat(),
  or: (a, b) => a.eq(0).and(b.eq(0)).not().toFloat(),
  not: (a) => a.eq(0).toFloat(),
  if: (condition, a, b) => condition.eq(0).select(b, a),
  sin: fn.sin,
  cos: fn.cos,
  tan: (a) => fn.sin(a).div(fn.cos(a)),
  asin: (a) => fn.atan2(a, cosineOf(a)),
  acos: (a) => fn.atan2(cosineOf(a), a),
  atan: (a) => fn.atan2(a, 1),
  atan2: fn.atan2,
  sqrt: (a) => a.sqrt(),
  abs: (a) => a.abs(),
  sign: fn.sign,
  floor: (a) => a.floor(),
  ceil: (a) => a.neg().floor().neg(),
  round: (a) => a.round(),
  fract: (a) => a.fract(),
  exp: fn.exp,
  log: (a) => a.lt(0).select(0, fn.log(a)),
  pow: fn.pow,
  mod: fn.mod,
  min: (...args) => args.reduce((a, b) => a.min(b)),
  max: (...args) => args.reduce((a, b) => a.max(b)),
  clamp: (a, low, high) => a.clamp(low, high),
  mix: fn.mix,
  step: (edge, a) => a.ge(edge).toFloat(),
  smoothstep: fn.smoothstep,
  hypot: (a, b) => vec2(a, b).length(),
  radians: (a) => a.mul(Math.PI / 180),
  degrees: (a) => a.mul(180 / Math.PI),
};

type Branch<Kind> = Extract<Expression, { node: Kind }>;

/** `get` gives the expression as it is at the time, with the same structure but perhaps other numbers. */
export function traceExpression(get: () => Expression, { p, context, key, number, hear }: ExpressionScope): Float {
  let count = 0;
  const trace = (node: () => Expression): Float => {
    const tree = node();
    const name = `${key}#${count++}`;
    if (tree.node === 'number') return number(name, () => (node() as Branch<'number'>).value);
    if (tree.node === 'variable' && tree.name[0] === '$') return context.random(tree.name);
    if (tree.node === 'variable')
      return variables[tree.name as keyof typeof variables]?.(p, context) ?? hear(tree.name);
    const args = tree.args.map((_, i) => trace(() => (node() as Branch<'call'>).args[i]));
    if (tree.name === 'band') return hear(tree.name, args[0]);
    if (tree.name === 'noise') return noise(vec2(args[0], args[1] ?? 0.37), args[2], context.seed).value;
    if (tree.name === 'random') return fn.mix(args.at(-2) ?? 0, args.at(-1) ?? 1, context.random(name));
    return functions[tree.name as keyof typeof functions](...args);
  };
  return fn.finite(float(trace(get)));
}
