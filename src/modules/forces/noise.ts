import { noise } from '../../kernel/noise.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import { acceleration, force } from './family.ts';

/** The root mean square of the noise's gradient, so that `strength` is a typical acceleration. */
export const TYPICAL_SLOPE = 3.65;

export const curlNoise = force({
  name: 'noise',
  help: 'Curl noise: eddies that stir particles without bunching them.',
  params: {
    strength: acceleration(200, 'The typical acceleration.'),
    scale: { kind: 'number', unit: 'px', default: 200, min: 0, range: [20, 600], help: 'The size of an eddy.' },
    change: { kind: 'number', unit: '1/s', default: 0.5, range: [0, 4], help: 'How fast the eddies change.' },
  },
  force(p, { strength, scale, change }, { time, seed }) {
    const gain = strength.div(TYPICAL_SLOPE * (p.deep ? Math.sqrt(3) : 1));
    const curl = (place: Vec2, plane: number): Vec2 =>
      noise(place.div(scale.max(0.01)), time.mul(change), seed.add(plane))
        .gradient.perpendicular()
        .mul(gain);
    p.accelerate(curl(p.position, 0));
    if (!p.deep) return;
    // Eddies in each of the three planes. None has any divergence, so their sum has none.
    const [yz, zx] = [curl(vec2(p.y, p.z), 1), curl(vec2(p.z, p.x), 2)];
    p.accelerate(vec2(zx.y, yz.x), yz.y.add(zx.x));
  },
});
