import { float, int, type Bool } from '../../kernel/graph.ts';
import { vec2 } from '../../kernel/vec2.ts';
import type { Particle } from '../base/particle.ts';
import { overNeighbours, sumOverNeighbours, type Pair } from '../neighbours/neighbours.ts';
import { collision, touching } from './family.ts';

/** Whether the other touches this one and beats it: a pinned one wins, then the larger, then the older. */
function isBeaten(p: Particle, pair: Pair): Bool {
  const rank = p.size.add(p.pinned.select(1e6, 0));
  const { other } = pair;
  const beats = other(rank)
    .gt(rank)
    .or(other(rank).eq(rank).and(other(p.id).lt(p.id)));
  return beats.and(pair.distanceSquared.lt(touching(p, pair).squared()));
}

export const destroying = collision({
  name: 'destroy',
  help: 'Of two that touch, the smaller dies; or, of equals, the younger.',
  integrate(p, _, context) {
    const [blows] = sumOverNeighbours(p, context, { reach: p.size }, 1, (pair) => ({
      when: isBeaten(p, pair),
      add: [1],
    }));
    p.kill(blows.gt(0));
  },
});

export const absorbing = collision({
  name: 'absorb',
  help: 'Of two that touch, the larger takes in the smaller, with its mass, momentum and area.',
  integrate(p, _, context) {
    const [eater] = overNeighbours(p, context, { reach: p.size }, [int(-1)], ([oldest], pair) => {
      const id = pair.other(p.id);
      return { when: isBeaten(p, pair).and(oldest.lt(0).or(id.lt(oldest))), next: [id] };
    });
    // One that is being eaten eats nothing in this step, so that no mass is lost on the way.
    const free = eater.lt(0);
    const [mass, x, y, area, eaten] = sumOverNeighbours(p, context, { reach: p.size }, 5, ({ other }) => {
      const eats = free.and(other(eater).eq(p.id));
      const gains = [p.mass, p.vx.mul(p.mass), p.vy.mul(p.mass), p.size.squared()].map((value) =>
        eats.select(other(value), 0),
      );
      return { when: eats.or(other(free).and(eater.eq(other(p.id)))), add: [...gains, eats.select(0, float(1))] };
    });
    p.kill(eaten.gt(0));
    p.when(area.add(mass).gt(0), () => {
      const total = p.mass.add(mass);
      p.velocity = p.velocity.mul(p.mass).add(vec2(x, y)).div(total.max(1e-9));
      p.size = p.size.squared().add(area).sqrt();
      p.mass = total;
    });
  },
});
