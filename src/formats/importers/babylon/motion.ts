import type { Config } from '../config.ts';
import { FRAME, mean, TAU } from '../numbers.ts';
import { bounded, firstItems } from '../read.ts';
import { brake, drag, gain, push, well, type Force } from '../space/forces.ts';
import { between, call, LIFE, LIFETIME, TIME, type Formula } from '../space/formula.ts';
import { average, fitted, follow, knotsOf, level, mapRows, slopeOf } from '../space/stops.ts';
import { AXES, scaled, vector, type Vector } from '../space/vector.ts';
import { rowAt, type Stops } from '../stops.ts';
import { factors, numbers } from './values.ts';

/** The root mean square of one octave of gradient noise. */
const OCTAVE = 0.215;
/** A particle is slowed to this share of its top pace at most, so that it has a velocity to speed up again. */
const SLOWEST = 0.01;

/** Each particle reads the noise texture at fixed places, where it is a sine wave in time. From −1 to 1. */
function noiseOf(texture: Config): Vector {
  if (!/NoiseProcedural/.test(texture.at('customType').string('NoiseProcedural')))
    texture.refuse('Only procedural noise is carried, so an even noise takes its place.');
  const brightness = bounded(texture.at('brightness'), texture.at('octaves').present ? 0.2 : 0.5, 0, 1);
  const persistence = bounded(texture.at('persistence'), 0.8, -10, 10);
  const octaves = Array.from({ length: bounded(texture.at('octaves'), 3, 0, 16) }, (_, i) => persistence ** i);
  const swing = Math.SQRT2 * OCTAVE * Math.hypot(...octaves) * (1 - brightness);
  const phase = TIME.times(0.6 * bounded(texture.at('animationSpeedFactor'), 1));
  texture.ignore();
  return AXES.map((axis) => {
    const texel = call('sin', phase.plus(between(0, TAU, `gust${axis}`)))
      .times(swing)
      .plus(brightness);
    return (swing > Math.min(brightness, 1 - brightness) ? call('clamp', texel, 0, 1) : texel).times(2).minus(1);
  });
}

/** Babylon moves a particle by its velocity times this, and leaves the velocity alone. */
function paceOf(system: Config): { pace: Stops; spread: number } {
  const [faster, slower] = [system.at('velocityGradients'), system.at('dragGradients')];
  const [gains, drags] = [factors(faster, 0) ?? level(1, 1), factors(slower) ?? level(0, 0)];
  if (drags.some(([, row]) => mean(row) > 1))
    slower.refuse('A drag above 1 stops particles, and does not turn them back.');
  const kept = mapRows(drags, (row) => row.map((end) => Math.max(0, 1 - end)));
  const at = (time: number): number => mean(rowAt(gains, time)) * mean(rowAt(kept, time));
  const knots = knotsOf(gains, kept);
  const floor = Math.max(1e-6, SLOWEST * Math.max(...[0.5, ...knots].map(at)));
  const spreadOf = (stops: Stops): number =>
    average(mapRows(stops, ([a, b]) => [Math.abs(a - b) / 2])) / (average(stops) || 1);
  return {
    pace: fitted((time) => [Math.log(Math.max(floor, at(time)))], knots, 10),
    spread: Math.min(1, Math.hypot(spreadOf(gains), spreadOf(kept))),
  };
}

/** `tempo` is Babylon's units of time in a second. `launch` multiplies the emit power. */
export function readMotion(system: Config, tempo: number): { launch: Formula; forces: Force[] } {
  // The stops are of the pace's logarithm, whose slope is a rate of growth or decay.
  const { pace: logarithm, spread } = paceOf(system);
  const own = between(1 - spread, 1 + spread, 'pace');
  const paceAt = (time: number): number => Math.exp(rowAt(logarithm, time)[0]);
  const overLife = (by: (time: number) => number, knots: number[] = []): Formula =>
    follow(
      fitted((time) => [paceAt(time) * by(time)], [...knots, ...knotsOf(logarithm)], 8),
      LIFE,
    ).times(own);
  const weight = overLife(() => tempo ** 2);

  const forces = push(scaled(vector(...numbers(system.at('gravity'), [0, 0, 0])), weight));
  const [noise, strength] = [system.at('noiseTexture'), system.at('noiseStrength')];
  if (noise.present) forces.push(...push(scaled(scaled(noiseOf(noise), numbers(strength, [10, 10, 10])), weight)));
  strength.ignore();
  for (const attractor of firstItems(system.at('attractors'), 8)) {
    const center = numbers(attractor.at('position'), [0, 0, 0]);
    forces.push(well(center, weight.times(bounded(attractor.at('strength'), 0))));
  }

  const limits = factors(system.at('limitVelocityGradients'), 0);
  if (limits) {
    // It multiplies the velocity in each frame that begins too fast.
    const damping = Math.max(1e-3, bounded(system.at('limitVelocityDamping'), 0.4, 0, 1));
    const speed = overLife((time) => mean(rowAt(limits, time)) * tempo, knotsOf(limits));
    if (damping < 1) forces.push(brake(speed, -Math.log(damping) / FRAME));
  }
  system.ignore('limitVelocityDamping');

  for (const [sense, force] of [
    [-1, drag],
    [1, gain],
  ] as const) {
    let sum = 0;
    const oneWay: Stops = logarithm.map(([time, [value]], i) => [
      time,
      [(sum += i && Math.max(0, sense * (value - logarithm[i - 1][1][0])))],
    ]);
    if (sum > 1e-6) forces.push(force(slopeOf(oneWay, LIFE).over(LIFETIME)));
  }
  return { launch: own.times(paceAt(0) * tempo), forces };
}
