import { TAU, mod, sinTurns } from '../../kernel/functions.ts';
import type { Float } from '../../kernel/graph.ts';
import { vec2 } from '../../kernel/vec2.ts';
import { force } from '../forces/family.ts';
import { response } from './flow.ts';
import { bearing, extent, rate } from './quantities.ts';

/** A figure's half width, as a share of its cell. Below a half, particles stay in their cells. */
const AMPLITUDE = 0.4;

export const lissajous = force({
  name: 'lissajous',
  help: 'A lattice of Lissajous figures, with a harmonic for each column and row. Particles trace the nearest.',
  params: {
    spacing: extent(120, 'The side of a cell.'),
    harmonics: { kind: 'number', default: 3, min: 1, max: 8, integer: true, help: 'The cells before it repeats.' },
    frequency: { ...rate(0.15, 'Laps of a figure a second.'), range: [0, 0.5] },
    phase: bearing(45, 'How far x is ahead of y.'),
    response: { ...response, default: 8, max: 30, range: [0, 20], help: 'How quickly a particle joins its figure.' },
  },
  force(p, { spacing, harmonics, frequency, phase, response }, { center, time, random }) {
    const laps = time.mul(frequency).add(random('lap')).fract();
    const axis = (offset: Float, ahead: Float | number): { place: Float; push: Float } => {
      const cell = offset.div(spacing).round();
      const harmonic = mod(cell.add(0.5), harmonics).add(0.5);
      const [turns, omega] = [laps.mul(harmonic).add(ahead), frequency.mul(harmonic).mul(TAU)];
      const [swing, speed] = [sinTurns(turns), sinTurns(turns.add(0.25)).mul(omega)];
      // The figure's own acceleration, and what the damping takes from its velocity, so that there is no lag.
      const push = speed.mul(response).mul(2).sub(swing.mul(omega.squared()));
      return { place: cell.add(swing.mul(AMPLITUDE)).mul(spacing), push: push.mul(spacing).mul(AMPLITUDE) };
    };
    const [x, y] = [axis(p.x.sub(center.x), phase.div(360)), axis(p.y.sub(center.y), 0)];
    p.pull(center.add(vec2(x.place, y.place)), response.squared(), p.get('lastZ'));
    p.accelerate(vec2(x.push, y.push));
    p.damp(response.mul(2));
  },
});
