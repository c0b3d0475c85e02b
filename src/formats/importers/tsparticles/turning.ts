import { FPS, mean, type Span } from '../numbers.ts';
import { node, type Values, type Written } from '../write.ts';
import { plain, scaledSpan } from './amounts.ts';
import type { Options } from './options.ts';

/** A speed of 1 is 1/360 of a radian a frame. This is that in degrees a second. */
export const TURN_UNIT = ((FPS / 360) * 180) / Math.PI;

/** The rate of a `rotate` or a `tilt`, in degrees a second. */
function readRate(block: Options): string | undefined {
  const animation = block.at('animation');
  const direction = block.at('direction').word('clockwise');
  if (!animation.enabled()) return undefined;
  const given = scaledSpan(
    animation.at('speed').signedSpan(0),
    direction === 'counterclockwise' ? -TURN_UNIT : TURN_UNIT,
  );
  const inStep = animation.at('sync').boolean();
  const rates: Span = inStep ? given : [Math.min(0, mean(given)), Math.max(0, mean(given))];
  if (direction !== 'random') return plain(rates);
  return inStep ? `${plain(rates)} | ${plain(rates, -1)}` : plain([-mean(given), mean(given)]);
}

/** Rotation, roll and tilt. `sway` is a wobble that is only to be drawn. */
export function readTurning(particles: Options, sway?: Values): { values: Values; behaviors: (Written | false)[] } {
  const [rotate, roll, tilt] = ['rotate', 'roll', 'tilt'].map((key) => particles.at(key));
  const angles = rotate.main().signedSpan(0);
  const rotation = rotate.at('random').main('enable').boolean() ? '0..360' : plain(angles);
  const faces = rotate.at('path').boolean();
  const mode = roll.enabled() ? roll.at('mode').word('vertical') : undefined;
  const rolling = mode && plain(roll.at('speed').signedSpan(25), TURN_UNIT);
  const darken = roll.at('darken');
  const shade = mode && darken.enabled() ? mean(darken.at('value').span(0, 0, 100)) / 100 : 0;
  const tilting = tilt.enabled() ? readRate(tilt) : undefined;
  // `move` is in many published files, and no version reads it.
  for (const block of [rotate, tilt]) block.ignore('move', 'random', 'enable');
  tilt.ignore('value');
  roll.ignore('enlighten');
  const flutter = {
    type: 'flutter',
    roll: (mode !== 'horizontal' && rolling) || 0,
    tilt: (mode !== 'vertical' && rolling) || tilting || 0,
    wobble: 0,
    ...sway,
    shade,
  };
  return {
    values: { rotation: !faces && rotation !== '0' && rotation, spin: readRate(rotate) },
    behaviors: [
      faces && node('particle-behavior', { type: 'face', angle: rotation !== '0' && rotation }),
      !!(rolling || tilting || sway) && node('particle-behavior', flutter),
    ],
  };
}
