import { vec2 } from '../../kernel/vec2.ts';
import { vec3 } from '../../kernel/vec3.ts';
import { force } from '../forces/family.ts';
import { hiddenDepth, response, streamInSpace } from './flow.ts';
import { extent, rate } from './quantities.ts';

/** In the equations' units: the height of the attractor's middle, and the radius of a ball that holds it. */
const [MIDDLE, BALL] = [0.7, 2];

const coefficient = (fallback: number, name: string) =>
  ({
    kind: 'number',
    default: fallback,
    min: -10,
    max: 10,
    range: [0, 2 * fallback],
    help: `The equations' ${name}.`,
  }) as const;

export const aizawa = force({
  name: 'aizawa',
  help: "Aizawa's strange attractor: particles wind down round a sphere, and shoot up through its core.",
  params: {
    scale: extent(100, "One unit of the equations. The attractor's radius is about 1.5 of them."),
    rate: { ...rate(0.6, "Units of the equations' time a second."), max: 5, range: [0, 2] },
    coefficientA: coefficient(0.95, 'a'),
    coefficientB: coefficient(0.7, 'b'),
    coefficientC: coefficient(0.6, 'c'),
    coefficientD: coefficient(3.5, 'd'),
    coefficientE: coefficient(0.25, 'e'),
    coefficientF: coefficient(0.1, 'f'),
    response: { ...response, default: 60, range: [0, 120] },
  },
  columns: hiddenDepth,
  force(p, params, context) {
    const { coefficientA: a, coefficientB: b, coefficientC: c, coefficientD: d, scale, rate: tempo } = params;
    const { coefficientE: e, coefficientF: f } = params;
    streamInSpace(p, params, context, (place) => {
      // The cubic terms run away far from the attractor, so from there particles are drawn back to the ball.
      const point = place.mul(scale.inverse());
      const held = point.withLength(point.length().min(BALL));
      const [x, y, z] = [held.xy.x, held.z, held.xy.y.neg().add(MIDDLE)];
      const dx = z.sub(b).mul(x).sub(d.mul(y));
      const dy = z.sub(b).mul(y).add(d.mul(x));
      const lift = c.add(a.mul(z)).sub(z.squared().mul(z).div(3));
      const sink = x.squared().add(y.squared()).mul(e.mul(z).add(1));
      const dz = lift.sub(sink).add(f.mul(z).mul(x.squared().mul(x)));
      return vec3(vec2(dx, dz.neg()), dy).add(held.sub(point).mul(2)).mul(scale.mul(tempo));
    });
  },
});
