import { smoothstep } from '../../kernel/functions.ts';
import { float, type Float } from '../../kernel/graph.ts';
import { hash, unitFloat } from '../../kernel/random.ts';
import type { ParameterTable } from '../../values/parameter.ts';
import { membersOf, type Family, type Pack } from '../base/module.ts';
import { Scent } from './scent.ts';

const KINDS = ['any', 'same', 'different', 'none'] as const;

const params = {
  seek: {
    kind: 'keyword',
    options: KINDS,
    default: 'any',
    help: 'The trails that a particle follows, by how their colour compares with its own.',
  },
  flee: { kind: 'keyword', options: KINDS, default: 'none', help: 'The trails that it turns away from.' },
  distance: {
    kind: 'number',
    unit: 'px',
    default: 14,
    min: 0,
    range: [0, 60],
    help: 'How far ahead its three sensors are.',
  },
  angle: {
    kind: 'number',
    unit: 'deg',
    default: 45,
    min: 0,
    max: 180,
    range: [0, 90],
    help: 'How far to each side the outer two point. It turns no further than this in a step.',
  },
  radius: {
    kind: 'number',
    unit: 'px',
    default: 3,
    min: 1,
    single: true,
    range: [1, 12],
    help: 'How far round itself a sensor smells, and so the grain of the scent.',
  },
  threshold: {
    kind: 'number',
    default: 0.05,
    min: 0,
    range: [0, 1],
    help: 'The faintest scent that it notices. A particle lays 60 a second.',
  },
  saturation: {
    kind: 'number',
    default: 2,
    min: 0.01,
    range: [1, 10],
    help: 'The scent that it likes best, as a multiple of the mean over the box. Stronger trails attract less, so that a network stays branched.',
  },
  strength: {
    kind: 'number',
    unit: 'px/s²',
    default: 2500,
    range: [0, 4000],
    help: 'The greatest sideways acceleration. Steering never changes the speed.',
  },
  wanderAngle: {
    kind: 'number',
    unit: 'deg',
    default: 80,
    min: 0,
    range: [0, 180],
    help: 'How far its heading strays at random in a second.',
  },
  similarity: {
    kind: 'number',
    default: 0.75,
    min: 0,
    max: 1,
    help: 'How alike two colours must be to count as the same: 0 is black and white, and 1 is equal.',
  },
  decay: {
    kind: 'number',
    unit: '1/s',
    default: 3,
    min: 0,
    single: true,
    range: [0, 20],
    help: 'How fast scent fades: to 1/e in 1/decay seconds.',
  },
  diffuse: {
    kind: 'number',
    unit: 'px',
    default: 4,
    min: 0,
    max: 200,
    single: true,
    range: [0, 40],
    help: 'How far scent spreads in a second.',
  },
} as const satisfies ParameterTable;

const family: Family<typeof params> = { element: 'particle-sensors', role: 'physics', default: 'sensors', params };

/** A particle turns as hard as it can where its outer sensors differ by this share of all that it smells. */
const CONTRAST = 0.15;
/** Colours go from different to the same within this much of `similarity`, either way. */
const BLUR = 0.1;

/** Three sensors and a trail, after Jeff Jones's model of Physarum, with a turn that is smooth in what is smelt. */
const sensors = membersOf(family)({
  name: 'sensors',
  help: 'Particles lay a scent, and steer by it.',
  prepare(p, params, context) {
    if (!context.machinery.enabled) return;
    const { seek, flee, distance, angle, threshold, saturation, strength, wanderAngle, similarity } = params;
    const { dt, time } = context;
    const { color } = p;
    const scent = new Scent(
      context,
      [seek, flee].some((kind) => kind === 'same' || kind === 'different'),
    );
    scent.lay(p.position, color, p.alive.and(p.mask));
    scent.spread(params.diffuse, params.decay);

    // A lone trail is never too strong, however empty the box.
    const best = scent.mean.max(2).mul(saturation);
    const ahead = p.velocity.withLength(distance);
    const [left, front, right] = [ahead.rotate(angle.neg()), ahead, ahead.rotate(angle)].map((offset) => {
      const [amount, ...sums] = scent.at(p.position.add(offset));
      const gaps = sums.map((sum, k) => sum.div(amount.max(1e-6)).sub(color[k]).squared());
      const likeness = gaps
        .reduce((a, b) => a.add(b), float(0))
        .div(3)
        .sqrt()
        .oneMinus();
      const same = smoothstep(similarity.sub(BLUR), similarity.add(BLUR), likeness);
      const shares: Record<string, Float> = { any: float(1), same, different: same.oneMinus(), none: float(0) };
      const noticed = amount.sub(threshold).max(0);
      // s / (1 + (s/k)²) is greatest at k.
      const appeal = noticed.div(noticed.div(best).squared().add(1));
      return appeal.mul(shares[seek]).sub(noticed.mul(shares[flee]));
    });
    const total = left.abs().add(front.abs()).add(right.abs()).add(0.01);
    // A trail straight ahead holds it on course, but not past one that it flees.
    const worth = (side: Float): Float => side.max(front).max(0).add(side.min(0));
    const pull = worth(right).sub(worth(left)).div(total.mul(CONTRAST)).clamp(-1, 1);
    const sharpest = strength
      .mul(dt)
      .div(p.velocity.length().max(1e-6))
      .mul(180 / Math.PI)
      .clamp(angle.neg(), angle);
    // An even spread over √12 has a deviation of 1.
    const chance = unitFloat(hash(context.random('wander').bits().add(hash(time.bits())))).sub(0.5);
    p.velocity = p.velocity.rotate(pull.mul(sharpest).add(chance.mul(wanderAngle).mul(dt.mul(12).sqrt())));
  },
});

export default { families: [family], modules: [sensors] } satisfies Pack;
