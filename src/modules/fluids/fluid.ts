import { exp } from '../../kernel/functions.ts';
import type { Float } from '../../kernel/graph.ts';
import { vec2 } from '../../kernel/vec2.ts';
import { membersOf, type Pack } from '../base/module.ts';
import { sumOverNeighbours } from '../neighbours/neighbours.ts';
import { fluidFamily } from './family.ts';

/** The radii that sound crosses in a second at a stiffness of 1; and the most in a substep, past which it would boil. */
const [SOUND, COURANT] = [60, 0.25];
/** Makes the kernel (1 − r/h)² cover an area of h². */
const KERNEL = 6 / Math.PI;
/** Pressure is for the density this many seconds ahead, which damps sound. */
const FORESIGHT = 0.002;
/** The rate, in 1/s, at which particles that are born in a heap make room for themselves. */
const UNFOLD = 4;
/** A newborn's density and rest density, until its first pass has measured them. */
const HEAP = 1e6;
/** The rate at which a squeeze becomes a lasting pressure, and the most squeeze that counts. Faster, waves would grow. */
const [BEARING, MOST_SQUEEZE] = [0.6, 0.03];

/**
 * Weakly compressible SPH, with the kernel and the near pressure of Clavet, Beaudoin and Poulin (2005). A density of 1
 * gives each particle its size squared. One pass over the neighbours serves a substep: as it applies the pressure, it
 * sums the density and its rate of change, and so foretells the density for the next.
 */
const fluid = membersOf(fluidFamily)({
  name: 'fluid',
  help: 'Particles flow as a liquid.',
  soft: true,
  columns: { fluidDensity: () => HEAP, fluidRest: () => HEAP, fluidLoad: () => 0 },

  constrain(p, { reach: asked, stiffness, nearPressure, viscosity, surfaceTension }, context) {
    const { dt } = context;
    // Even a lone drop doesn't bounce.
    p.pressed = p.pressed.or(p.mask);
    if (!context.machinery.enabled) return;
    const reachOf = (size: Float): Float => asked?.max(size.mul(2)) ?? size.mul(2).max(size.mul(4).min(16));
    const size = p.size.max(0.01);
    const reach = reachOf(size);
    const sound = stiffness.sqrt().mul(SOUND).min(dt.inverse().mul(COURANT));
    const spring = sound.squared().mul(dt).mul(2);

    const [density, rest] = [p.get('fluidDensity'), p.get('fluidRest')];
    const squeeze = density.div(rest).sub(1);
    // The load takes over the weight from the squeeze, so that a deep pool at rest gets its volume back.
    const load = squeeze.min(MOST_SQUEEZE).mul(dt.mul(BEARING)).add(p.get('fluidLoad')).clamp();
    const pressure = squeeze.add(load).clamp(surfaceTension.mul(-0.05), 1).div(density.max(rest));
    // In a crowd, the sum of all that push and rub would overshoot.
    const ease = rest.squared().mul(squeeze.add(1).mul(0.7).max(1)).inverse();
    const lightness = p.pinned.select(0, p.mass.max(1e-9).inverse());
    // A hundredth of a pixel gives particles on one point a direction, for less than `pair.direction` costs.
    const position = p.position.add(vec2(context.random('x'), context.random('y')).mul(0.01));

    const [x, y, sum, growth] = sumOverNeighbours(p, context, { reach, position }, 4, (pair) => {
      const { other, distance } = pair;
      const span = size.add(other(size)).mul(0.5);
      const h = reachOf(span);
      const perH = h.inverse();
      const normal = pair.offset.mul(distance.max(1e-6).inverse());
      const q = distance.mul(perH).oneMinus();
      const weight = q.mul(span.mul(perH).squared().mul(KERNEL));
      const closing = p.velocity.sub(other(p.velocity)).dot(normal);
      const overlap = distance.mul(span.inverse()).oneMinus().max(0);

      const far = pressure.add(other(pressure)).mul(spring.mul(h));
      const near = overlap.mul(spring.mul(nearPressure).mul(h));
      const rub = closing.mul(overlap.mul(sound.mul(dt).mul(2)).add(viscosity.mul(dt)).min(0.9));
      // Equal and opposite, so momentum is conserved, and the heavier sink.
      const mine = lightness.mul(2).div(lightness.add(other(lightness)).max(1e-30));
      const push = near
        .add(rub)
        .mul(ease.min(other(ease)))
        .add(far)
        .mul(weight.mul(mine));
      return {
        when: pair.distanceSquared.lt(h.squared()),
        add: [normal.x.mul(push), normal.y.mul(push), weight.mul(q), weight.mul(closing).mul(perH.mul(2))],
      };
    });
    p.velocity = p.velocity.sub(vec2(x, y));
    p.position = p.position.sub(vec2(x, y).mul(dt.mul(0.5)));

    // The kernel's sum over a hexagonal lattice is more than its integral, by about 0.8·(size/h)³.
    const grain = size.div(reach);
    const full = grain.squared().mul(grain).mul(0.8).add(1);
    const now = sum.add(grain.squared().mul(KERNEL)).div(full);
    p.set('fluidDensity', now.add(growth.mul(dt.add(FORESIGHT)).div(full)));
    p.set(
      'fluidRest',
      rest
        .mul(exp(dt.mul(-UNFOLD)))
        .min(now)
        .max(1),
    );
    p.set('fluidLoad', load);
  },
});

export default { families: [fluidFamily], modules: [fluid] } satisfies Pack;
