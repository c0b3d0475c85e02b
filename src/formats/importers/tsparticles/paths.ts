import { FPS, mean } from '../numbers.ts';
import { node, num, type Written } from '../write.ts';
import { readPoint, SPEED_UNIT } from './dialect.ts';
import type { Options } from './options.ts';

/** Particles turn by a smooth random angle, and gain a hundredth of their first speed, in each frame. */
function curves(options: Options, pace: number): Written {
  const [low, high] = [options.at('lowValue').number(-0.03, -1, 1), options.at('highValue').number(0.03, -1, 1)];
  const period = options.at('period').number(100, 1);
  options.ignore();
  const swing = `${num(((high - low) * FPS) / 3)} * noise(age * ${num(FPS / period / 2)}, $curve * 99)`;
  const turn = low + high ? `(${num(((low + high) * FPS) / 2)} + ${swing})` : swing;
  const gain = `${num((pace * FPS) / 100)} / max(speed, 1)`;
  return node('force-field', {
    type: 'expression',
    ax: `= vx * ${gain} - vy * ${turn}`,
    ay: `= vy * ${gain} + vx * ${turn}`,
  });
}

function generated(path: Options, pace: number): Written | false {
  const [name, options] = [path.at('generator').word(), path.at('options')];
  path.ignore('clamp', 'delay');
  if (name.startsWith('curves')) return curves(options, pace);
  if (!name) {
    path.ignore();
    return false;
  }
  if (name.includes('noise')) {
    path.refuse('Particles follow our noise, whose pattern differs.');
    return node('force-field', { type: 'perlin', speed: pace, sweep: 360, response: 4 });
  }
  if (/^(zigzag|spiral)/.test(name)) {
    path.refuse('Particles weave in a sine wave.');
    return node('particle-behavior', { type: 'path' });
  }
  path.refuse('There is no such path here, so particles wander at their speed.');
  return curves(options.at('wander'), 0);
}

/** What steers particles whose mean speed is `pace`, in place of a straight flight. */
export function readPaths(move: Options, pace: number): Written[] {
  const [path, spin, distance] = [move.at('path', 'noise'), move.at('spin'), move.at('distance')];
  const found = [path.enabled() && generated(path, pace)];
  if (spin.enabled()) {
    const [x, y] = readPoint(spin.at('position'));
    // A hundredth of the step in radians, less a share for the radius that is about 0.3 on average.
    const rate = ((pace * 0.01 * 0.7) / Math.PI) * 180;
    found.push(node('particle-behavior', { type: 'orbit', x, y, 'angular-speed': `${num(rate)} | ${num(-rate)}` }));
  }
  const reach = Math.max(...['horizontal', 'vertical'].map((axis) => distance.main(axis).number(0)));
  // An undamped spring swings as far as v / √k.
  if (reach >= 0.01)
    found.push(node('force-field', { type: 'spring', strength: Math.min(1000, (pace / reach) ** 2), damping: 0 }));
  return found.filter((it) => !!it);
}

/** The pull between particles, which grows with their distance up to a `reach`. */
export function readAttraction(attract: Options, reach: number, speed: number): Written | false {
  if (!attract.enabled()) return false;
  const softness = ['X', 'Y'].map((axis) =>
    attract.at(`rotate.${axis.toLowerCase()}`, `rotate${axis}`).number(3000, 0.01, 1e9),
  );
  const distance = mean(attract.at('distance').span(reach));
  const strength = (distance / 2 / 1000) * mean([1 / softness[0], 1 / softness[1]]) * FPS * speed * SPEED_UNIT;
  return node('force-field', { type: 'mutual', strength, reach: distance, spacing: 0, separation: 0 });
}
