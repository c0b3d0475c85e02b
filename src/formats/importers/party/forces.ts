import type { Config } from '../config.ts';
import { DEGREES, FPS, HUGE } from '../numbers.ts';
import { num } from '../write.ts';
import { option } from './inputs.ts';
import { conversion, place, type Conversion, type Viewport } from './viewport.ts';

const FIELD = 'force-field';
const ANGLES: Readonly<Record<string, number>> = { down: 90, up: -90, left: 180, right: 0 };

export function environment(block: Config, { scale }: Viewport): Conversion {
  const mode = option(block.at('mode', 'gravityDirection'), ['custom', 'inwards', 'outwards', ...Object.keys(ANGLES)]);
  const inputs = {
    gravityStrength: [0, -HUGE, HUGE],
    dirX: [0, -HUGE, HUGE],
    dirY: [1, -HUGE, HUGE],
    inertia: [0, 0, 50 * FPS],
    friction: [0, 0, 1e5],
    damping: [0, 0, 4.99],
  } as const;
  return conversion(inputs, ({ gravityStrength, dirX, dirY, inertia, friction, damping }) => {
    const strength = gravityStrength * scale;
    const radial = mode.endsWith('wards');
    // A step keeps 1 − damping / 5 of the velocity.
    const drag = friction - FPS * Math.log(1 - damping / 5);
    return [
      {
        tag: FIELD,
        values: radial
          ? { type: 'point', strength: mode === 'inwards' ? strength : -strength }
          : { type: 'gravity', strength, angle: ANGLES[mode] ?? Math.atan2(dirY, dirX) * DEGREES },
        idle: !strength || (mode === 'custom' && !dirX && !dirY),
      },
      { tag: FIELD, values: { type: 'inertia', strength: inertia / FPS }, idle: !inertia },
      { tag: FIELD, values: { type: 'drag', strength: drag }, idle: !drag },
    ];
  });
}

export const wallsOf = (block: Config): string => option(block.at('mode'), ['bounce', 'warp', 'kill', 'none']);

export function boundary(block: Config, { scale }: Viewport): Conversion {
  const mode = wallsOf(block);
  const inputs = {
    restitution: [0.9, 0, 1],
    friction: [0.1, 0, 1],
    repelDistance: [0, 0, HUGE],
    repelStrength: [0, 0, HUGE],
  } as const;
  return conversion(inputs, ({ restitution, friction, repelDistance, repelStrength }) => {
    const [margin, push] = [repelDistance * scale, repelStrength * scale];
    const ramp = (gap: string): string => `clamp(1 - ${gap} / ${num(Math.max(margin, 0.01))}, 0, 1)`;
    const inwards = (at: string, side: string): string =>
      `= ${num(push)} * (${ramp(at)} - ${ramp(`(${side} - ${at})`)})`;
    if (mode === 'none')
      return [
        {
          tag: FIELD,
          values: { type: 'expression', ax: inwards('x', 'width'), ay: inwards('y', 'height') },
          idle: !push,
        },
      ];
    const values = {
      mode: mode === 'warp' ? 'wrap' : mode,
      ...(mode === 'bounce' && { restitution, friction }),
      ...(push > 0 && { push, margin }),
    };
    return [{ tag: 'particle-boundary', values }];
  });
}

export const collisions = (): Conversion =>
  conversion({ restitution: [0.8, 0, 1] }, (values) => [{ tag: 'particle-collisions', values }]);

/** The playground makes it active at a press. One that was exported while active stays where it was. */
export function interaction(block: Config, viewport: Viewport): Conversion {
  const mode = option(block.at('mode'), ['attract', 'repel']);
  const active = block.at('active').boolean();
  const inputs = {
    strength: [10_000, -HUGE, HUGE],
    radius: [500, 0, HUGE],
    positionX: [0, -HUGE, HUGE],
    positionY: [0, -HUGE, HUGE],
  } as const;
  return conversion(inputs, ({ positionX, positionY, ...reach }) => {
    const [strength, radius] = [reach.strength * viewport.scale, reach.radius * viewport.scale];
    if (!active) return [{ tag: 'particle-pointer', values: { mode, on: 'press', strength, radius } }];
    const at = place(viewport, { x: positionX, y: positionY });
    return [
      { tag: FIELD, values: { type: 'point', ...at, strength: mode === 'repel' ? -strength : strength, radius } },
    ];
  });
}

export function grab(block: Config): Conversion {
  // A drag that was under way is over.
  block.ignore('grabbedIndex', 'positionX', 'positionY');
  return conversion({}, () => [{ tag: 'particle-pointer', values: { mode: 'grab' } }]);
}
