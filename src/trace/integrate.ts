import { is, type Float } from '../kernel/graph.ts';
import { vec2, type Vec2 } from '../kernel/vec2.ts';
import { FORCES } from '../modules/base/columns.ts';
import type { Particle } from '../modules/base/particle.ts';

const DOUBLINGS = 7;

/**
 * For u″ = a − c·u′ − k·u from u = 0, over a time t: u = v·G + a·H, where G is the response to an impulse and H its
 * integral. A trapezoidal step, which is stable for any c and k, covers a sliver of t, and is then doubled. Unlike
 * the closed forms, that needs no cases for the kinds of damping and doesn't cancel badly between them.
 */
function response(c: Float, k: Float, t: Float): [G: Float, H: Float] {
  if (is(c, 0) && is(k, 0)) return [t, t.squared().mul(0.5)];
  const h = t.mul(2 ** -DOUBLINGS);
  let G = h.div(
    c
      .mul(h.mul(0.5))
      .add(k.mul(h.squared().mul(0.25)))
      .add(1),
  );
  let H = G.mul(h.mul(0.5));
  for (let i = 0; i < DOUBLINGS; i++) {
    const kH = k.mul(H);
    [G, H] = [G.mul(c.mul(G).add(kH.mul(2)).neg().add(2)), H.mul(kH.neg().add(2)).add(G.squared())];
  }
  return [G, H];
}

/** Rounds away a speed that drag has all but ended, before it becomes a denormal, which some processors crawl on. */
const settle = (v: Vec2): Vec2 => v.add(vec2(1e-12, 1e-12)).sub(vec2(1e-12, 1e-12));

/**
 * Moves a particle through `dt`. `forces` sees it where it would be half way, which makes this the drift-kick-drift
 * leapfrog: exact for a steady force, and with no drift in the energy of an orbit.
 */
export function integrate(p: Particle, dt: Float, forces: () => void): void {
  const start = p.position;
  p.lastPosition = start;
  const { z } = p;
  p.set('lastZ', z);
  p.z = z.add(p.vz.mul(dt.mul(0.5)));
  const halfwayZ = p.z;
  for (const name of FORCES) p.set(name, 0);
  const halfway = start.add(p.velocity.mul(dt.mul(0.5)));
  p.position = halfway;
  forces();
  const from = p.x === halfway.x && p.y === halfway.y ? start : start.add(p.position.sub(halfway));

  const [c, k, a, v] = [p.get('drag'), p.get('stiffness'), p.acceleration, p.velocity];
  const [G, H] = response(c, k, dt);
  const velocity = v.mul(c.mul(G).add(k.mul(H)).oneMinus()).add(a.mul(G));
  const az = p.get('az');
  p.z = (p.z === halfwayZ ? z : z.add(p.z.sub(halfwayZ))).add(p.vz.mul(G).add(az.mul(H)));
  const vz = p.vz.mul(c.mul(G).add(k.mul(H)).oneMinus()).add(az.mul(G));
  p.vz = is(c, 0) ? vz : settle(vec2(vz, 0)).x;
  p.position = from.add(v.mul(G).add(a.mul(H)));
  p.velocity = is(c, 0) ? velocity : settle(velocity);
}
