import { mixColors, rgba, type Color } from '../../kernel/color.ts';
import { smoothstep } from '../../kernel/functions.ts';
import { float, type Float } from '../../kernel/graph.ts';
import { direction, vec2, type Vec2 } from '../../kernel/vec2.ts';
import { meanColor } from '../../paint/shading.ts';
import { chance, type WarpInput } from './warp-input.ts';

/** The seed of a Voronoi cell, in cells, and the square of its distance. */
interface Seed {
  readonly point: Vec2;
  readonly away: Float;
}

const nearer = (a: Seed, b: Seed): [Seed, Seed] => {
  const first = a.away.lt(b.away);
  return [
    { point: a.point.where(first, b.point), away: a.away.min(b.away) },
    { point: b.point.where(first, a.point), away: a.away.max(b.away) },
  ];
};

const CORNERS = [-0.25, 0.25].flatMap((x) => [-0.25, 0.25].map((y) => [x, y]));

export function crystallize(input: WarpInput): Color {
  const { size, progress } = input;
  const cell = input.number('cell');
  const here = input.at.div(cell);
  let nearest: Seed = { point: here, away: float(99) };
  let second = nearest;
  for (const dy of [-1, 0, 1])
    for (const dx of [-1, 0, 1]) {
      const [x, y] = [here.x.floor().add(dx), here.y.floor().add(dy)];
      const jitter = vec2(chance(x, y, 0).sub(0.5), chance(x, y, 1).sub(0.5)).mul(input.number('jitter').mul(0.99));
      const point = vec2(x.add(0.5), y.add(0.5)).add(jitter);
      const [best, other] = nearer(nearest, { point, away: point.sub(here).dot(point.sub(here)) });
      [nearest, second] = [best, nearer(second, other)[0]];
    }

  const plain = input.sample(input.at);
  const facet = ({ point }: Seed): Color => {
    const own = (stream: number): Float => chance(point.x.floor(), point.y.floor(), stream);
    const centre = point.mul(cell);
    const inside = centre.x.min(centre.y).min(size.x.sub(centre.x)).min(size.y.sub(centre.y)).gt(0);
    const [r, g, b, a] = meanColor(
      CORNERS.map(([x, y]) => {
        const tap = centre.add(vec2(x, y).mul(cell));
        return input.sample(vec2(tap.x.clamp(1, size.x.sub(1)), tap.y.clamp(1, size.y.sub(1))));
      }),
    );
    const slope = here.sub(point).dot(direction(own(2).mul(360)));
    const sheen = slope.add(own(3).sub(0.5)).mul(input.number('highlight')).mul(0.6);
    const lit = (channel: Float, i: number): Float => {
      const tinted = input.word('tinted')
        ? channel.mul(
            own(4 + i)
              .mul(0.4)
              .add(0.8),
          )
        : channel;
      return tinted.add(sheen.mul(sheen.gt(0).select(a, tinted))).clamp(0, a);
    };
    const crystal = mixColors(rgba(0, 0, 0, 0), rgba(lit(r, 0), lit(g, 1), lit(b, 2), a), inside.toFloat());
    // Facets set one after another.
    return mixColors(plain, crystal, smoothstep(0, 0.4, progress.sub(own(7).mul(0.6))));
  };

  const toBorder = second.away.sub(nearest.away).div(second.point.sub(nearest.point).length().mul(2).max(1e-6));
  const blend = input.number('softness').mul(0.2).max(cell.inverse().mul(0.5));
  return mixColors(facet(second), facet(nearest), smoothstep(blend.neg(), blend, toBorder));
}
