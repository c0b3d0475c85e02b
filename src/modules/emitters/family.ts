import type { Float } from '../../kernel/graph.ts';
import { direction, vec2 } from '../../kernel/vec2.ts';
import type { ParameterTable } from '../../values/parameter.ts';
import { SHAPES } from '../layers/looks.ts';
import { membersOf, type Context, type Family } from '../module.ts';
import type { Particle } from '../particle.ts';
import { placement } from '../placement.ts';
import { MAX_CAPACITY } from '../system.ts';

const params = {
  ...placement,
  rate: {
    kind: 'number',
    unit: '1/s',
    default: 100,
    min: 0,
    range: [0, 2000],
    help: 'Particles a second. The default is 0 where `burst` is set.',
  },
  burst: {
    kind: 'number',
    min: 0,
    max: MAX_CAPACITY,
    range: [0, 2000],
    help: 'Particles to emit at once, at the start.',
  },
  density: {
    kind: 'number',
    min: 0,
    max: 1e6,
    single: true,
    range: [0, 20],
    help: "A burst, given as particles to each 100 × 100 px of the system's box.",
  },
  trigger: {
    kind: 'text',
    help: 'DOM events, such as `click`, at each of which it starts: at the element that `for` names, or else where the pointer is.',
  },
  for: {
    kind: 'text',
    help: 'The selector of the elements that `trigger` listens to, and that `shape="element"` fills.',
  },
  duration: {
    kind: 'number',
    unit: 's',
    default: 'infinite',
    min: 0,
    infinite: true,
    single: true,
    range: [0, 10],
    help: 'How long it emits. Curves on `rate`, `burst` and `lifetime` span this time, or else one second.',
  },
  lifetime: {
    kind: 'number',
    unit: 's',
    default: 2,
    min: 0,
    infinite: true,
    range: [0, 10],
    help: 'How long a particle lives.',
  },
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
    help: 'Direction at birth: 0 is right and 90 is down. A curve goes on to steer it.',
  },
  size: { kind: 'number', unit: 'px', default: 8, min: 0, range: [0, 100], help: 'Diameter.' },
  mass: {
    kind: 'number',
    default: 1,
    min: 0,
    range: [0, 10],
    help: 'Counts between particles. Force fields move every mass alike.',
  },
  color: {
    kind: 'color',
    help: 'Colour, or the tint of an image. Without it, shapes are blue to violet and images are untinted.',
  },
  opacity: { kind: 'number', default: 1, min: 0, max: 1, help: 'From 0, unseen, to 1.' },
  rotation: {
    kind: 'number',
    unit: 'deg',
    default: 0,
    range: [-180, 180],
    help: 'How the particle is turned, clockwise.',
  },
  spin: { kind: 'number', unit: 'deg/s', range: [-720, 720], help: 'How fast it turns, clockwise.' },
  texture: { kind: 'texture', options: SHAPES, help: "A shape or an image's URL, in place of the layer's." },
} as const satisfies ParameterTable;

export const emitterFamily: Family<typeof params> = {
  element: 'particle-emitter',
  role: 'emitter',
  selector: 'shape',
  default: 'point',
  params,
  around(phase, run, p, params, context) {
    if (phase === 'spawn') {
      p.lifetime = context.at('lifetime', context.progress);
      p.position = context.center;
      run?.();
      p.velocity = direction(params.angle).mul(params.speed);
      return;
    }
    if (phase === 'force') steer(p, context);
    if (phase === 'integrate') drift(p, context);
    run?.();
  },
};

/** How much a parameter's curve changes between two ages. */
function change(name: string, p: Particle, { at, isCurve }: Context, from: Float, to: Float): Float {
  const life = (age: Float): Float => age.div(p.lifetime.max(1e-9)).clamp();
  return isCurve(name) ? at(name, life(to)).sub(at(name, life(from))) : from.mul(0);
}

/** Curves of speed and angle act on the velocity that the particle has by now, so they add to forces and bounces. */
function steer(p: Particle, context: Context): void {
  if (!context.isCurve('speed') && !context.isCurve('angle')) return;
  const { dt } = context;
  const [from, to] = [p.age, p.age.add(dt)];
  const speed = p.velocity.length();
  // While the curve is below zero, the particle flies against its heading.
  const sense = context.at('speed', p.life).lt(0).select(-1, 1);
  const heading = p.velocity.withLength(sense).where(speed.gt(1e-3), direction(context.at('angle', p.life)));
  const turned = heading.rotate(change('angle', p, context, from, to));
  const signed = speed.mul(sense).add(change('speed', p, context, from, to));
  // Drag may have taken some of the speed that the curve now takes: stop, rather than turn back.
  const reverses = context.at('speed', to.div(p.lifetime.max(1e-9)).clamp()).lt(0);
  const wanted = turned.mul(reverses.select(signed, signed.max(0)));
  p.accelerate(wanted.sub(p.velocity).div(dt.max(1e-6)));
}

function drift(p: Particle, context: Context): void {
  if (!context.isCurve('x') && !context.isCurve('y')) return;
  const from = p.age.sub(context.dt);
  p.position = p.position.add(vec2(change('x', p, context, from, p.age), change('y', p, context, from, p.age)));
}

/** A shape's `spawn` phase moves the particle from the emitter's centre to where it is born. */
export const shape = membersOf(emitterFamily);
