import type { Config } from '../config.ts';
import { clamp, DEGREES, FPS, HUGE } from '../numbers.ts';
import type { Values } from '../write.ts';
import { option } from './inputs.ts';
import { conversion, type Conversion, type Viewport } from './viewport.ts';

/** Each of Party's rules steers towards this speed, in its own direction. */
const URGE = 1000;
/**
 * Party's rules are as strong for any neighbours, and ours grow with the distance of their centre, their mean speed and
 * their number. These factors are fitted, so that both make flocks of like size and speed.
 */
const [COHESION, ALIGNMENT, SEPARATION] = [1.4, 2, 0.3];
/** How much denser a flock is than the box. */
const CLUMPING = 3;
/** Party's wander is white noise, and ours is smooth: this many px/s² to its unit stray as far in a flock. */
const WANDER = 24;
const KINDS = ['any', 'same', 'different', 'none'] as const;

export function behavior(block: Config, { scale, count, box, horizon }: Viewport): Conversion {
  const weight = (fallback: number) => [fallback, 0, 1000] as const;
  const inputs = {
    wander: weight(20),
    cohesion: weight(1.5),
    alignment: weight(1.5),
    repulsion: weight(2),
    chase: weight(0),
    avoid: weight(0),
    separation: [10, 0, HUGE],
    viewRadius: [100, 0, HUGE],
    viewAngle: [1.5 * Math.PI, 0, 6.3],
  } as const;
  const density = Math.max(1, count) / (box.width * box.height);
  return conversion(inputs, ({ wander, cohesion, alignment, repulsion, chase, avoid, ...view }) => {
    if (view.viewRadius * scale > horizon)
      block.at('viewRadius').refuse('In so dense a crowd it is shortened, to limit the neighbours of a particle.');
    const radius = Math.min(view.viewRadius * scale, horizon);
    const spacing = Math.min(view.separation * scale, radius);
    const near = Math.PI * spacing ** 2 * density * CLUMPING;
    // A rule is weight × (its velocity − v), so each brakes too: repulsion, as often as another is near.
    const cruise = alignment + cohesion + repulsion * (1 - Math.exp(-near));
    const urge = URGE * scale;
    const values = {
      reach: radius,
      'view-angle': Math.min(360, view.viewAngle * DEGREES),
      cohesion: COHESION * urge * cohesion,
      alignment: alignment && cruise * ALIGNMENT,
      separation: (SEPARATION * urge * repulsion) / Math.sqrt(1 + near),
      spacing,
      // Party's chase and avoid are switches, which add to its cohesion and its repulsion.
      chase: chase > 0 && urge * cohesion,
      avoid: avoid > 0 && urge * repulsion,
      wander: wander * WANDER * scale,
      speed: cruise && (urge * Math.hypot(alignment, cohesion / 2)) / cruise,
      cruise,
    };
    return [{ tag: 'particle-flock', values }];
  });
}

const sensesOf = (block: Config): Record<'seek' | 'flee', string> => ({
  seek: option(block.at('followValue', 'followBehavior'), KINDS),
  flee: option(block.at('fleeValue', 'fleeBehavior'), KINDS, 'none'),
});

export const steers = (block: Config): boolean => Object.values(sensesOf(block)).some((kind) => kind !== 'none');

/** Party's sensors see the picture, so the scent fades and blurs as its trails do. */
export function sensors(block: Config, { scale }: Viewport, scent: Values): Conversion {
  const { seek, flee } = sensesOf(block);
  if (flee === 'none') block.ignore('fleeAngle');
  else if (block.at('fleeAngle').present)
    block.at('fleeAngle').refuse('A particle flees by turning to its other sensor.');
  const coloured = [seek, flee].some((kind) => kind === 'same' || kind === 'different');
  const inputs = {
    sensorDistance: [30, 0, HUGE],
    sensorAngle: [Math.PI / 6, 0, 3.1416],
    sensorRadius: [3, 0, HUGE],
    sensorThreshold: [0.1, 0, 1],
    sensorStrength: [1000, 0, HUGE],
    colorSimilarityThreshold: [0.4, 0, 1],
  } as const;
  return conversion(inputs, (numbers) => {
    // In each step, it turns a particle to face a sensor, and gives it a fifth of the strength as its speed.
    const speed = (numbers.sensorStrength / 5) * scale;
    const values = {
      seek,
      flee,
      distance: numbers.sensorDistance * scale,
      angle: Math.min(180, numbers.sensorAngle * DEGREES),
      radius: clamp(numbers.sensorRadius * scale, 1, 8),
      threshold: numbers.sensorThreshold,
      strength: speed * numbers.sensorAngle * FPS,
      similarity: coloured && numbers.colorSimilarityThreshold,
      ...scent,
    };
    const idle = !steers(block);
    return [
      { tag: 'particle-sensors', values, idle },
      { tag: 'particle-behavior', values: { type: 'speed-limit', 'min-speed': speed, 'max-speed': speed }, idle },
    ];
  });
}
