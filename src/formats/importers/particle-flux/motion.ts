import { ease, parseEasing } from '../../../values/easing.ts';
import { enableMoreEasings } from '../../../values/more-easings.ts';
import type { Config } from '../config.ts';
import { FPS, times } from '../numbers.ts';
import { bounded } from '../read.ts';
import { readPath } from '../sprites/path.ts';
import { between, formula, readSpan, sum, term } from '../sprites/spans.ts';
import { STEPPED, fit, peak, valueAt, writeTrack, type Track } from '../sprites/track.ts';
import { node, num, type Values, type Written } from '../write.ts';
import { readNumbers } from './tracks.ts';

/** What a gravity of 1 adds in a second to the y of a particle's direction, which its speed then multiplies. */
const GRAVITY = FPS / 100;
const SLOPES = 12;
const SLICES = 50;

function readHeading(direction: Config, wave: number): string {
  const [angle, first] = [direction.at('angle'), direction.at('startAngle')];
  if (angle.present) return num(bounded(angle, 0));
  if (first.present) {
    const step = bounded(direction.at('deltaAngle'), 0);
    return formula(sum(num(bounded(first, 0)), wave > 1 ? `${num(step)} * mod(id, ${wave})` : '0'));
  }
  const isGiven = direction.at('minAngle').present || direction.at('maxAngle').present;
  return between(isGiven ? readSpan(direction, 0, undefined, ['minAngle', 'maxAngle']) : [0, 360], 'heading');
}

/** A track as a function of life, without its multiplier. */
function overLife(track: Track): (life: number) => number {
  if (!track.easing || track.easing === STEPPED) return (life) => valueAt(track, life)[0];
  enableMoreEasings();
  const [easing, [[, [from]], [, [to]]]] = [parseEasing(track.easing), track.stops];
  return (life) => from + (to - from) * ease(easing, life);
}

/**
 * The velocity is s·(direction + k·∫g dt downwards), for the speed s. A speed curve of ours would act along the whole
 * velocity, so the two parts of its derivative are written as forces.
 */
function fall(speed: Track, gravity: Track, growth: number, heading: string): { speed: string; parts: Written[] } {
  const [speedAt, gravityAt] = [overLife(speed), overLife(gravity)];
  const line = fit((life) => [speedAt(life) * FPS], undefined, SLOPES);
  const slopes = line.stops.slice(1).map(([to, [b]], i) => {
    const [from, [a]] = line.stops[i];
    return { to, slope: (b - a) / (to - from) };
  });
  const pull = (life: number): number => gravityAt(life) + growth * life;
  const pulled = (life: number): number =>
    Array.from({ length: SLICES }, (_, i) => pull(((i + 0.5) * life) / SLICES)).reduce((a, b) => a + b) *
    (life / SLICES);
  const falling = (life: number): number => GRAVITY * FPS * speedAt(life) * pulled(life);
  const down = fit((life) => {
    const [from, to] = [Math.max(0, life - 1 / SLICES), Math.min(1, life + 1 / SLICES)];
    return [(falling(to) - falling(from)) / (to - from)];
  });
  const [own, other] = [speed.multiplier!, gravity.multiplier!];
  const strength = writeTrack({ ...down, multiplier: [own[0] * other[0], own[1] * other[1]] }, 'speed');
  const slope = slopes.map(({ to, slope }) => (to < 1 ? `life < ${num(to)} ? ${num(slope)} : ` : num(slope))).join('');
  const along = `= (${slope}) / lifetime * ${term(own, 'speed')}`.replace(/ \* 1$/, '');
  return {
    speed: between(times(own, line.stops[0][1][0]), 'speed'),
    parts: [
      ...(slope === '0' ? [] : [node('force-field', { type: 'directional', angle: heading, strength: along })]),
      node('force-field', {
        type: 'gravity',
        strength: strength.includes('..') && !strength.includes('$') ? `${strength} $speed` : strength,
      }),
    ],
  };
}

/** How particles move and turn. `lifetime` is the mean, and `wave` the number that are born together. */
export function readMotion(config: Config, lifetime: number, wave: number): { values: Values; parts: Written[] } {
  const [direction, gravityBlock, rotation] = ['direction', 'gravity', 'rotation'].map((key) => config.at(key));
  const [speed, gravity] = [readNumbers(config.at('speed'), 0), readNumbers(gravityBlock, 0)];
  const growth = bounded(gravityBlock.at('delta'), 0) * FPS * (Number.isFinite(lifetime) ? lifetime : 0);
  const [heading, path] = [readHeading(direction, wave), readPath(config.at('path.path'))];
  const falling = !path && peak(speed) > 0 && (peak(gravity) > 0 || !!growth) && fall(speed, gravity, growth, heading);
  const faces = direction.at('isRotateByDirection').boolean();
  const turned = writeTrack(readNumbers(rotation, 0), 'rotation');
  const spin = bounded(rotation.at('delta'), 0) * FPS;
  return {
    values: {
      speed: falling ? falling.speed : writeTrack(speed, 'speed', (value) => value * FPS),
      angle: heading !== '0..360 $heading' || falling ? heading : undefined,
      rotation: !faces && turned !== '0' && turned,
      spin: (!faces && spin) || undefined,
    },
    parts: [
      ...(falling ? falling.parts : []),
      ...(path ? [path] : []),
      ...(faces ? [node('particle-behavior', { type: 'face' })] : []),
    ],
  };
}
