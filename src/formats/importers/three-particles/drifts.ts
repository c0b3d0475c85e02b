import type { Config } from '../config.ts';
import { FRAME, TAU } from '../numbers.ts';
import { bounded } from '../read.ts';
import { AGE, between, call, formula, LIFE, LIFETIME, typical, type Formula } from '../space/formula.ts';
import { fits } from '../space/pen.ts';
import { slopeOf } from '../space/stops.ts';
import { add, AXES, cross, lengthOf, scaled, vector, type Vector } from '../space/vector.ts';
import { readValue } from './values.ts';

/** The library adds these to a position. Here each is a velocity at birth, and the acceleration that goes on from it. */
export interface Drift {
  readonly start: Vector;
  readonly acceleration: Vector;
}

export function readLinear(linear: Config): Drift {
  const values = AXES.map((axis) => readValue(linear.at(axis), 0));
  return {
    start: values.map(({ ends, stops }, i) =>
      stops ? formula(stops[0][1][0]) : between(ends[0], ends[1], `drift${AXES[i]}`),
    ),
    acceleration: values.map(({ stops }) => (stops ? slopeOf(stops, LIFE).over(LIFETIME) : formula(0))),
  };
}

/** The derivatives of Rodrigues' formula, for an arm that turns at `spin` radians a second. */
function circling(spin: Vector, arm: Vector): Drift {
  const turning = spin.filter(({ isZero }) => !isZero);
  const rate = turning.length === 1 ? turning[0] : lengthOf(spin);
  const start = cross(spin, arm);
  // A force sees the age from the start of its step, and stands for the middle.
  const angle = rate.times(AGE.plus(FRAME / 2));
  const [sin, cos] = [call('sin', angle), call('cos', angle)];
  return { start, acceleration: add(scaled(cross(spin, start), cos), scaled(start, sin.times(rate).times(-1))) };
}

/** The offset of a particle's birth turns about the system's centre. `finish` is what will be done to the result. */
export function readOrbital(orbital: Config, arm: Vector, finish: (way: Vector) => Vector): Drift {
  // The library's y turns about z, and its z about y.
  const spin = ['x', 'z', 'y'].map((axis) => {
    const { ends, stops } = readValue(orbital.at(axis), 0);
    if (stops) orbital.at(axis).refuse('An orbit keeps the mean speed of this curve.');
    return between(ends[0], ends[1], `o${axis}`);
  });
  const whole = circling(spin, arm);
  if (finish(whole.acceleration).every(fits)) return whole;
  orbital.refuse('Only the fastest of its three turns is carried.');
  const speeds = spin.map((part) => Math.abs(typical(part)) + Math.abs(part.constant - typical(part)) / 2);
  const fastest = speeds.indexOf(Math.max(...speeds));
  return circling(vector(...spin.map((part, i) => (i === fastest ? part : 0))), arm);
}

export interface Noise extends Drift {
  /** In radians a second, anticlockwise. */
  readonly spin: Formula;
  /** What the size has gained so far. */
  readonly swell: Formula;
}

/** The root mean square of the library's noise, and its typical waves in a unit. */
const [LOUDNESS, WAVES] = [0.147, 0.7];

/** Each frame adds a noise of the particle's life. A sine wave of the same strength and pace stands for it. */
export function readNoise(noise: Config): Noise | undefined {
  if (!noise.enabled(false, 'isActive')) return undefined;
  const strength = bounded(noise.at('strength'), 1);
  // Further octaves are faint, but the sum is divided by more.
  const octaves = 1.5 / (2 - 0.5 ** bounded(noise.at('octaves'), 1, 1, 16));
  const peak = (Math.SQRT2 * LOUDNESS * octaves * 0.15 * strength) / FRAME;
  const [position, rotation, size] = ['position', 'rotation', 'size'].map(
    (it, i) => peak * bounded(noise.at(`${it}Amount`), i ? 0 : 1),
  );
  const sweep = TAU * WAVES * 10 * strength * bounded(noise.at('frequency'), 0.5);
  const isOwn = noise.at('useRandomOffset').boolean();
  const waves = AXES.map((axis, i) => {
    const [phase, rate] = [isOwn ? between(0, TAU, `n${axis}`) : formula(0), sweep * [0.8, 1, 1.2][i]];
    return { phase, rate, angle: phase.plus(LIFE.times(rate)) };
  });
  const [{ phase, rate, angle }] = waves;
  return {
    start: waves.map(({ phase }) => call('sin', phase).times(position)),
    acceleration: waves.map(({ angle, rate }) =>
      call('cos', angle)
        .over(LIFETIME)
        .times(position * rate),
    ),
    spin: call('sin', angle).times(rotation),
    swell: call('cos', phase).minus(call('cos', angle)).times(LIFETIME).over(rate).times(size),
  };
}
