import type { Config } from '../config.ts';
import { clamp, DEGREES, HUGE, TAU } from '../numbers.ts';
import { bounded } from '../read.ts';
import { between, formula, Formula, LIFE } from '../space/formula.ts';
import type { Track } from '../space/pen.ts';
import type { Look } from '../space/source.ts';
import { fitted, follow, mapRows } from '../space/stops.ts';
import { readTint, tinted } from './colors.ts';
import type { Noise } from './drifts.ts';
import { FLAT, readCurve, readStart, readValue, RISING } from './values.ts';

/** A start value times its curve over a life. */
function overLife(system: Config, name: 'Size' | 'Opacity', progress: Formula | undefined, by: number): Track {
  const [start, block] = [system.at(`start${name}`), system.at(`${name.toLowerCase()}OverLifetime`)];
  // Before version 2, the block was the curve itself.
  const setting = block.at('lifetimeCurve').present ? block.at('lifetimeCurve') : block;
  const { at, knots } = block.enabled(false, 'isActive') ? readCurve(setting, RISING) : FLAT;
  block.ignore('bezierPoints', 'curveFunction');
  const { ends, stops } = readValue(start, 1, 0);
  if (!stops) return fitted((it) => ends.map((end) => clamp(end * by * at(it), 0, name === 'Size' ? HUGE : 1)), knots);
  return readStart(start, progress, name, 1, 0).times(
    follow(
      fitted((it) => [at(it) * by], knots, 8),
      LIFE,
    ),
  );
}

/** `unit` is the world units in a size of 1. */
export function readSize(system: Config, unit: number, progress?: Formula, noise?: Noise): Track {
  const size = overLife(system, 'Size', progress, unit);
  // A curve sets the size anew in each frame, so that noise can't build up.
  if (!noise || noise.swell.isZero || system.at('sizeOverLifetime').enabled(false, 'isActive')) return size;
  const [low, high] = [0, 1].map((end) =>
    size instanceof Formula
      ? size
      : follow(
          mapRows(size, (it) => [it[end]]),
          LIFE,
        ),
  );
  return between(low, high, 'size').plus(noise.swell.times(unit));
}

export function readLook(
  system: Config,
  progress?: Formula,
  noise?: Noise,
): Pick<Look, 'color' | 'opacity' | 'rotation' | 'spin'> {
  // The library takes its start rotation as radians, and a spin of 50 as a radian a second. Both run anticlockwise.
  const [from, to] = readValue(system.at('startRotation'), 0).ends;
  const start =
    Math.abs(to - from) >= TAU ? between(0, -TAU, 'turn') : readStart(system.at('startRotation'), progress, 'turn', 0);
  const block = system.at('rotationOverLifetime');
  const [slowest, fastest] = ['min', 'max'].map((end) =>
    block.enabled(false, 'isActive') ? bounded(block.at(end), 0) / 50 : 0,
  );
  // The library's own reader switches on a tint that says nothing. The editor doesn't.
  const tint = readTint(system.at('colorOverLifetime'), system.at('_version').present);
  return {
    color: tinted(system, tint),
    opacity: overLife(system, 'Opacity', progress, 1),
    rotation: start.times(-DEGREES),
    spin: between(slowest, fastest, 'spin')
      .plus(noise?.spin ?? formula(0))
      .times(-DEGREES),
  };
}
