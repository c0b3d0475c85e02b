import { toNumber } from '../config.ts';
import { FPS, mean, type Span } from '../numbers.ts';
import { entry } from '../read.ts';
import { amount, formula, plain, scaledSpan, type Factor } from './amounts.ts';
import type { Options } from './options.ts';
import type { Dialect, Launch } from './scene.ts';

/** A speed of 1 is half a pixel a frame. */
export const SPEED_UNIT = FPS / 2;

const DIRECTIONS: Readonly<Record<string, number>> = {
  right: 0,
  bottomright: 45,
  bottom: 90,
  bottomleft: 135,
  left: 180,
  topleft: -135,
  top: -90,
  topright: -45,
};

/** A point as two attributes. It is in % of the box unless its mode is `precise`. */
export function readPoint(point: Options): [string, string] {
  const unit = point.at('mode').word() === 'precise' ? '' : '%';
  return ['x', 'y'].map((axis) => plain(point.at(axis).signedSpan(50), 1, unit)) as [string, string];
}

function launch(move: Options, factors: readonly Factor[]): Launch {
  const given = scaledSpan(move.at('speed').signedSpan(2), SPEED_UNIT);
  const isRandom = move.at('random').boolean() && given[0] === given[1];
  const speeds: Span = isRandom ? [Math.min(0, given[0]), Math.max(0, given[1])] : given;
  const [speed, pace] = [formula(speeds, 'speed', ...factors), Math.abs(mean(speeds))];
  const values = { speed: amount(speeds, 'speed', ...factors) };

  const direction = move.at('direction');
  const word = Number.isFinite(toNumber(direction.raw)) ? undefined : direction.word('none');
  const fan = mean(move.at('angle').main().span(90, -720, 720));
  const offset = mean(move.at('angle').at('offset').signedSpan(0));
  const straight = move.at('straight').boolean();
  if (word === 'inside' || word === 'outside') {
    const [x, y] = readPoint(move.at('center'));
    return { values: { ...values, 'target-x': x, 'target-y': y, angle: word === 'outside' && 180 }, speed, pace };
  }
  move.ignore('center');
  const heading = word === undefined ? direction.number(0, -3600, 3600) : entry(DIRECTIONS, word);
  if (heading === undefined && word !== 'none') direction.refuse("It isn't a direction, so particles go every way.");
  const [middle, half] = straight ? [heading, 0] : [(heading ?? 0) + offset, Math.abs(fan) / 2];
  const angles: Span = heading === undefined ? [0, 360] : [middle! - half, middle! + half];
  const radians = `radians(${formula(angles, 'angle')})`;
  return {
    values: { ...values, angle: amount(angles, 'angle') },
    speed,
    pace,
    velocity: [`${speed} * cos(${radians})`, `${speed} * sin(${radians})`],
  };
}

export const tsParticles: Dialect = {
  classic: false,
  defaults: {},
  launch,
  reach: (shape) => (shape === 'square' ? Math.SQRT1_2 : 1),
  star(options) {
    // The points are `inset` radii from the centre, and the corners between them one radius.
    const inset = options.at('inset').number(2, 0.01, 100);
    return { scale: Math.max(inset, 1), thickness: Math.min(inset, 1 / inset) };
  },
};
