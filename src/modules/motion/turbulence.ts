import { float } from '../../kernel/graph.ts';
import { noise } from '../../kernel/noise.ts';
import { vec2 } from '../../kernel/vec2.ts';
import { acceleration, force } from '../forces/family.ts';
import { TYPICAL_SLOPE } from '../forces/noise.ts';
import { extent, rate } from './quantities.ts';

const OCTAVES = 4;

export const turbulence = force({
  name: 'turbulence',
  help: 'Eddies within eddies: four octaves of curl noise.',
  params: {
    strength: acceleration(300, 'The typical acceleration.'),
    scale: extent(300, 'The size of the largest eddies.'),
    change: rate(0.5, 'How fast the largest eddies change.'),
    roughness: { kind: 'number', default: 0.8, min: 0, max: 1, help: 'The strength of each octave over the last.' },
  },
  force(p, { strength, scale, change, roughness }, { time, seed }) {
    let [sum, power, weight] = [vec2(0, 0), float(0), float(1)];
    for (let octave = 0; octave < OCTAVES; octave++) {
      // Kolmogorov: an eddy's turnover time goes as its size to the power 2/3.
      const phase = time.mul(change).mul(2 ** ((2 / 3) * octave));
      const { gradient } = noise(p.position.div(scale).mul(2 ** octave), phase, seed.add(octave));
      sum = sum.add(gradient.perpendicular().mul(weight));
      power = power.add(weight.squared());
      weight = weight.mul(roughness);
    }
    p.accelerate(sum.mul(strength.div(power.sqrt().mul(TYPICAL_SLOPE))));
  },
});
