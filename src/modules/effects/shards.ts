import { smoothstep } from '../../kernel/functions.ts';
import type { Float } from '../../kernel/graph.ts';
import { direction, vec2, type Vec2 } from '../../kernel/vec2.ts';
import { effect } from './family.ts';
import { drag, duration, fadeDuration, gravity, grid, jitter, measure, share, tint } from './params.ts';
import { columns, cut, fadeOut, pieceOf, recordOf, signed } from './pieces.ts';

export const shatter = effect({
  name: 'shatter',
  help: 'Breaks the picture into shards that fly apart.',
  params: {
    duration: duration(2),
    ...grid(8),
    jitter: jitter(0.8),
    mode: {
      kind: 'keyword',
      options: ['radial', 'directional', 'swirl'],
      default: 'radial',
      help: 'Whether shards fly from the centre, along `angle` or round the centre.',
    },
    speed: measure('120..420', 'px/s', 1500, 'How fast a shard leaves.'),
    angle: measure(0, 'deg', 360, 'Where shards fly, with `mode="directional"`.'),
    turbulence: share(0.2, "Turns each shard's aim at random: at 1, by up to half a turn either way."),
    spin: measure('-240..240', 'deg/s', 720, 'How fast a shard turns, clockwise.'),
    gravity: gravity(500),
    drag: drag(2.4),
    fadeDuration,
    ...tint,
  },
  columns,
  spawn(p, { duration, mode, speed, angle, turbulence }, context) {
    const { home, middle } = cut(p, context, duration);
    const outwards = home.sub(middle).angle();
    const aim = mode === 'directional' ? angle : outwards.add(mode === 'swirl' ? 75 : 0);
    p.velocity = direction(aim.add(signed(context, 'aim').mul(turbulence).mul(180))).mul(speed);
  },
  force(p, { gravity, drag }) {
    p.accelerate(vec2(0, gravity));
    p.damp(drag);
  },
  record: (p, { duration, fadeDuration, spin }, context) =>
    recordOf(p, context, {
      life: p.age.div(duration).clamp(),
      alpha: fadeOut(p.age, duration, fadeDuration),
      rotation: spin.mul(p.age),
    }),
});

const EASINGS: Record<string, (t: Float) => Float> = {
  // Robert Penner's, which overshoots by a tenth.
  'ease-out-back': (t) => t.sub(1).squared().mul(t.sub(1).mul(2.70158).add(1.70158)).add(1),
  'ease-in-out': (t) => smoothstep(0, 1, t),
  // The lowest of four parabolas, each a quarter as deep as the last: a ball that keeps half its speed at each bounce.
  'ease-out-bounce': (t) =>
    [0, 1.5, 2.25, 2.625]
      .map((apex, i) =>
        t
          .mul(2.75)
          .sub(apex)
          .squared()
          .add(1 - 4 ** -i),
      )
      .reduce((a, b) => a.min(b)),
  linear: (t) => t,
};

export const magneticAssembly = effect({
  name: 'magnetic-assembly',
  help: 'Draws scattered fragments together into the picture.',
  params: {
    duration: duration(1.5),
    ...grid(10),
    jitter: jitter(0),
    mode: {
      kind: 'keyword',
      options: ['scatter', 'center', 'off-screen', 'vortex'],
      default: 'scatter',
      help: 'Where fragments come from.',
    },
    distance: measure(150, 'px', 600, 'How far from its place a fragment starts, with `scatter` and `vortex`.'),
    easing: {
      kind: 'keyword',
      options: Object.keys(EASINGS),
      default: 'ease-out-back',
      help: 'How a fragment arrives.',
    },
    stagger: share(0.3, 'The share of the duration over which fragments set off.'),
    rotation: measure('-120..120', 'deg', 360, 'How a fragment is turned at first.'),
    ...tint,
    opacity: { ...tint.opacity, default: '0 -> 1 @40% -> 1' },
  },
  columns,
  spawn(p, { duration, mode, distance, stagger }, context) {
    const { home, middle, size } = cut(p, context, duration);
    const way = direction(context.random('way').mul(360));
    const starts: Record<string, Vec2> = {
      scatter: home.add(way.mul(distance.mul(context.random('far').sqrt()))),
      center: middle,
      'off-screen': middle.add(way.mul(context.box.length().add(size.length()))),
      vortex: home.add(home.sub(middle).withLength(distance)),
    };
    p.position = starts[mode];
    p.set('freed', context.random('turn').mul(stagger).mul(duration).mul(0.99));
  },
  // The particle flies free, under whatever forces there are, and is drawn ever nearer to its place.
  record(p, { duration, mode, easing, stagger, rotation }, context) {
    const { home, middle } = pieceOf(p, context);
    const life = p.age
      .sub(p.get('freed'))
      .div(duration.mul(stagger.mul(0.99).oneMinus()))
      .clamp();
    const left = EASINGS[easing](life).oneMinus();
    const straight = home.mix(p.position, left);
    const position = mode === 'vortex' ? middle.add(straight.sub(middle).rotate(left.mul(-270))) : straight;
    return recordOf(p, context, { life, position, rotation: rotation.mul(left) });
  },
});
