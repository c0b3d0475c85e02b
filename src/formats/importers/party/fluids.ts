import type { Config } from '../config.ts';
import { clamp, FPS, HUGE } from '../numbers.ts';
import { option } from './inputs.ts';
import { startingNumbers, type Oscillator } from './oscillators.ts';
import { conversion, type Conversion, type Piece, type Viewport } from './viewport.ts';

const INPUTS = {
  influenceRadius: [100, 1, HUGE],
  targetDensity: [2, 0, HUGE],
  pressureMultiplier: [30, 0, HUGE],
  viscosity: [1, 0, 1000],
  maxAcceleration: [75, 0, HUGE],
} as const;
type Numbers = Record<keyof typeof INPUTS, number>;

/** Party's fluid thins out to fill its walls. Ours can't be squeezed, so it takes at most this share of the box. */
const FULL = 0.9;
/** Our viscosity, in 1/s, to a unit of Party's, matched by eye. */
const VISCOSITY = 2;

const isFlip = (block: Config): boolean => option(block.at('method'), ['sph', 'picflip']) === 'picflip';

/** How far apart, in px, Party's particles come to rest. */
function spacingOf(flip: boolean, { influenceRadius, targetDensity }: Numbers, viewport: Viewport): number {
  const { box, count, mass, scale } = viewport;
  // With n to a unit of area, its SPH density is 1000·mass·n, and its PIC/FLIP density n·π·radius² / 36, which weight
  // squeezes by a third.
  const area = (flip ? influenceRadius ** 2 / 16 : 1000 * mass) / Math.max(targetDensity, 1e-6);
  const room = (FULL * box.width * box.height) / (count || 1);
  return Math.min(Math.sqrt(area) * scale, influenceRadius * scale, Math.sqrt(room));
}

/** The size at which ours take up the same room. */
export const dropSize = (block: Config, viewport: Viewport, oscillators: readonly Oscillator[]): number =>
  spacingOf(isFlip(block), startingNumbers(block, INPUTS, oscillators), viewport);

/** `size` is that of a drop, in px. There is none where sensors set the velocities, and a fluid can only steer. */
export function fluids(block: Config, viewport: Viewport, size?: number): Conversion {
  const flip = isFlip(block);
  // The two velocities that PIC/FLIP blends are the same unless another module has changed one.
  block.ignore('flipRatio', 'nearPressureMultiplier', 'enableNearPressure');
  if (flip || !block.at('nearThreshold').number(0)) block.ignore('nearThreshold');
  else block.at('nearThreshold').refuse("Our fluid's pressure is of one kind at any distance, so it is calmer.");
  return conversion(INPUTS, (numbers) => {
    const { influenceRadius, targetDensity, pressureMultiplier } = numbers;
    const reach = influenceRadius * viewport.scale * (flip ? 0.5 : 1);
    // PIC/FLIP gives a particle the mean velocity of its neighbours in each step.
    const viscosity = flip ? FPS : numbers.viscosity * VISCOSITY;
    // SPH is so stiff that it nearly always pushes, or below its density pulls, at its cap: a speed gained in a step.
    const cap = pressureMultiplier && numbers.maxAcceleration * FPS * viewport.scale;
    const radius = Math.min(reach, viewport.horizon);
    const spacing = spacingOf(flip, numbers, viewport);
    const pull = flip || !targetDensity ? 0 : cap;
    // A flock with cohesion alone is a surface tension that reaches as far as Party's does.
    const tension: Piece = {
      tag: 'particle-flock',
      values: {
        reach: radius,
        'view-angle': 360,
        cohesion: pull,
        alignment: size === undefined ? viscosity : 0,
        separation: size === undefined ? cap / 2 : 0,
        spacing: size === undefined && Math.min(radius, spacing),
        wander: 0,
        cruise: 0,
      },
      idle: size !== undefined && !pull,
    };
    if (size === undefined) return [tension];
    const values = {
      reach: clamp(reach, 2 * size, 2.5 * size),
      stiffness: Math.min(1, pressureMultiplier / 30),
      viscosity,
    };
    return [{ tag: 'particle-fluid', values }, tension];
  });
}
