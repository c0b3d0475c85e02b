import { float } from '../../kernel/graph.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import type { Context } from '../base/module.ts';
import type { Particle } from '../base/particle.ts';
import { POINTERS, POINTER_WORDS } from './data.ts';
import { pointer, pointerFamily } from './family.ts';
import { heldColumns } from './held.ts';

function whileHeld(p: Particle, { data }: Context, body: (place: Vec2) => void): void {
  const [high, low] = [p.id.shr(16).toFloat(), p.id.and(0xffff).toFloat()];
  const [x, y, held] = data(POINTERS).fold(POINTER_WORDS, [float(0), float(0), float(0)], (_, word) => ({
    when: word(2).eq(high).and(word(3).eq(low)),
    next: [word(0), word(1), float(1)],
  }));
  p.when(held.gt(0), () => body(vec2(x, y)));
}

/** A pointer's events don't keep time with the steps, so its velocity is smoothed over this many seconds for the throw. */
const SMOOTHING = 0.04;

const columns = { heldVx: () => 0, heldVy: () => 0, ...heldColumns };

export const grab = pointer({
  name: 'grab',
  help: 'A press takes the nearest particle, pinned or not, to drag and throw.',
  params: { radius: { ...pointerFamily.params.radius, default: 40, single: true, help: 'How near a press must be.' } },
  columns,
  transient: Object.keys(columns),
  /** Before the step and after it, so that joints pull the others after it, and a pin holds it where it is now. */
  prepare(p, _, context) {
    p.set('held', 0);
    whileHeld(p, context, (place) => {
      const { dt } = context;
      const lag = place.sub(p.position).div(dt.max(1e-6));
      const velocity = vec2(p.get('heldVx'), p.get('heldVy')).mix(lag, dt.div(dt.add(SMOOTHING)));
      p.set('heldVx', velocity.x);
      p.set('heldVy', velocity.y);
      p.set('held', 1);
      p.set('heldLagX', lag.x);
      p.set('heldLagY', lag.y);
      p.set('heldFor', dt);
      p.position = place;
    });
  },
  correct(p, _, context) {
    whileHeld(p, context, (place) => {
      p.position = place;
      p.velocity = vec2(p.get('heldVx'), p.get('heldVy'));
    });
  },
});
