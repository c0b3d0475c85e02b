import { mix, sinTurns, smoothstep } from '../../kernel/functions.ts';
import type { Float } from '../../kernel/graph.ts';
import { noise } from '../../kernel/noise.ts';
import { direction, vec2, type Vec2 } from '../../kernel/vec2.ts';
import { effect } from './family.ts';
import { drag, duration, fadeDuration, gravity, grid, measure, seconds, share, size, tint } from './params.ts';
import { columns, cut, fadeOut, hold, looseFor, pieceOf, recordOf, signed } from './pieces.ts';

/** When each point of the picture goes, from 0 to 1. */
const FRONTS: Record<string, (share: Vec2) => Float> = {
  'center-out': (at) => at.sub(vec2(0.5, 0.5)).length().mul(Math.SQRT2),
  'left-to-right': ({ x }) => x,
  'right-to-left': ({ x }) => x.oneMinus(),
  'top-to-bottom': ({ y }) => y,
  'bottom-to-top': ({ y }) => y.oneMinus(),
};

/** A grain flies for no more than this share of the duration, so that the front has time to cross. */
const flightOf = (lifetime: Float, duration: Float): Float => lifetime.min(duration.mul(0.8)).max(1e-3);

export const dissolve = effect({
  name: 'dissolve',
  help: 'A front crosses the picture, and turns it to dust that drifts away.',
  params: {
    duration: duration(2.5),
    size,
    direction: { kind: 'keyword', options: Object.keys(FRONTS), default: 'center-out', help: 'How the front moves.' },
    softness: share(0.5, 'The width of the front, in which some grains have gone and some not.'),
    turbulence: share(0.3, 'How ragged the front is, and how much the dust curls.'),
    speed: measure('30..90', 'px/s', 400, 'How fast the dust drifts.'),
    angle: measure('-50..10', 'deg', 360, 'Where it drifts.'),
    lifetime: seconds(1, 'How long a grain flies.'),
    fadeDuration: { ...fadeDuration, default: 0.7 },
    ...tint,
  },
  columns,
  spawn(p, params, context) {
    const { share, home, middle } = cut(p, context, params.duration);
    const patches = noise(home.sub(middle).div(50), 0, context.seed).value.mul(0.5).add(0.5).clamp();
    const ragged = mix(FRONTS[params.direction](share), patches, params.turbulence);
    const order = mix(ragged, context.random('order'), params.softness.mul(0.3));
    p.set('freed', order.mul(params.duration.sub(flightOf(params.lifetime, params.duration))).max(1e-3));
  },
  force(p, { turbulence }, { time, seed }) {
    p.accelerate(noise(p.position.div(40), time, seed).gradient.perpendicular().mul(turbulence.mul(200)));
  },
  correct(p, { speed, angle }, context) {
    const velocity = direction(angle).mul(speed);
    hold(p, context, velocity);
    // One that is freed in its first step has never been held.
    p.when(p.age.le(context.dt.mul(1.5)), () => (p.velocity = velocity));
  },
  record(p, { duration, lifetime, fadeDuration }, context) {
    const [age, flight] = [looseFor(p), flightOf(lifetime, duration)];
    return recordOf(p, context, { life: age.div(flight).clamp(), alpha: fadeOut(age, flight, fadeDuration) });
  },
});

export const granularErosion = effect({
  name: 'granular-erosion',
  help: 'Wears the picture away in patches, as sand that falls.',
  params: {
    duration: duration(2),
    size,
    amount: share(1, 'How much has come loose by the end.'),
    cell: { ...measure(33, 'px', 200, 'The size of a patch.'), min: 0.1, single: true },
    gravity: gravity(400),
    amplitude: measure(8, 'px', 50, 'How far the wind sways a grain.'),
    lifetime: seconds(0.8, 'How long a grain falls.'),
    fadeDuration,
    ...tint,
  },
  columns,
  spawn(p, { duration, amount, cell, lifetime }, context) {
    const { home, middle } = cut(p, context, duration);
    const patches = smoothstep(-0.7, 0.7, noise(home.sub(middle).div(cell), 0, context.seed).value);
    const order = mix(patches, context.random('order'), 0.2);
    const freed = order.div(amount.max(1e-6)).mul(duration.sub(flightOf(lifetime, duration)));
    p.set('freed', order.lt(amount).select(freed, 1e6));
  },
  force(p, { gravity }, { random }) {
    p.accelerate(vec2(0, gravity.mul(random('weight').add(0.5))));
  },
  correct: (p, _, context) => hold(p, context),
  record(p, { duration, lifetime, fadeDuration, amplitude }, context) {
    const [age, flight] = [looseFor(p), flightOf(lifetime, duration)];
    const life = age.div(flight).clamp();
    const sway = sinTurns(age.add(context.random('phase')))
      .mul(amplitude)
      .mul(life);
    return recordOf(p, context, {
      life,
      alpha: fadeOut(age, flight, fadeDuration),
      position: p.position.add(vec2(sway, 0)),
    });
  },
});

export const melt = effect({
  name: 'melt',
  help: 'The picture softens from below, and runs down in drops that merge.',
  params: {
    duration: duration(3),
    ...grid(24),
    gravity: gravity(300),
    drag: drag(1.2),
    speed: measure(12, 'px/s', 200, 'The most that a drop moves sideways at first.'),
    radius: { ...measure(6, 'px', 20, 'The distance over which drops merge.'), min: 0, max: 50, single: true },
    threshold: share(0.5, 'The alpha, after the blur, at which the liquid ends.'),
    ...tint,
  },
  columns,
  spawn(p, { duration }, context) {
    const { share } = cut(p, context, duration);
    const runs = noise(vec2(share.x.mul(7), 0.5), 0, context.seed)
      .value.mul(0.5)
      .add(0.5)
      .clamp();
    p.set('freed', mix(share.y.oneMinus(), runs, 0.5).mul(duration).mul(0.6));
  },
  force(p, { gravity, drag }) {
    p.accelerate(vec2(0, gravity));
    p.damp(drag);
  },
  correct: (p, { speed }, context) => hold(p, context, vec2(signed(context, 'side').mul(speed), 0)),
  record(p, { duration }, context) {
    const life = looseFor(p).div(duration.mul(0.4)).clamp();
    const round = smoothstep(0, 0.25, life);
    // A drop is as long as it falls in an eighth of a second, which keeps it joined to the next.
    const length = p.vy.abs().div(pieceOf(p, context).size.y.mul(8).max(1e-3)).min(8).add(1);
    const width = round
      .mul(0.5)
      .add(1)
      .mul(smoothstep(0.55, 1, life).oneMinus());
    return recordOf(p, context, { life, round, scale: vec2(width, width.mul(length)) });
  },
});
