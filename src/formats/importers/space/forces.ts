import { node, num, type Written } from '../write.ts';
import { formula, type Formula, type Moment } from './formula.ts';
import type { Pen } from './pen.ts';
import type { Point3, Vector } from './vector.ts';

export interface Body {
  readonly position: number[];
  readonly velocity: number[];
  dead?: boolean;
}

/** It acts on the trial particles that frame an effect, and writes the element that does the same. */
export interface Force {
  act(body: Body, moment: Moment, dt: number): void;
  write(pen: Pen): Written;
}

/** In px: the far one of the two walls in depth is this far out of the way. */
const WALL_DEPTH = 20_000;

function multiply({ velocity }: Body, by: number): void {
  for (const i of velocity.keys()) velocity[i] *= by;
}

/** An acceleration, or nothing where it is zero. */
export function push([x, y, z]: Vector): Force[] {
  if (x.isZero && y.isZero && z.isZero) return [];
  const down = y.times(-1);
  const write = (pen: Pen): Written => {
    const [ax, ay, az] = [x, down, z].map((part) => (part.isZero ? undefined : pen.length(part)));
    return node('force-field', ax || az ? { type: 'expression', ax, ay, az } : { type: 'gravity', strength: ay });
  };
  return [{ act: ({ velocity }, at, dt) => [x, y, z].forEach((part, i) => (velocity[i] += part.at(at) * dt)), write }];
}

/** dv/dt = −rate·v, where the rate isn't negative. */
export const drag = (rate: Formula): Force => ({
  act: (body, at, dt) => multiply(body, Math.exp(-Math.max(0, rate.at(at)) * dt)),
  write: (pen) => node('force-field', { type: 'drag', strength: pen.plain(rate) }),
});

/** dv/dt = rate·v. */
export const gain = (rate: Formula): Force => ({
  act: (body, at, dt) => multiply(body, Math.exp(Math.min(10, rate.at(at) * dt))),
  write(pen) {
    const [ax, ay, az] = ['vx', 'vy', 'vz'].map((part) => `= ${part} * (${pen.inner(rate)})`);
    return node('force-field', { type: 'expression', ax, ay, az });
  },
});

/** A drag on those that are faster than `speed`. */
export const brake = (speed: Formula, rate: number): Force => ({
  act(body, at, dt) {
    const excess = Math.hypot(...body.velocity) / Math.max(1e-9, speed.at(at));
    if (excess > 1) multiply(body, Math.max(1 / excess, Math.exp(-rate * dt)));
  },
  write: (pen) =>
    node('force-field', {
      type: 'drag',
      strength: `= speed > ${pen.inner(speed.times(pen.scale))} ? ${num(rate)} : 0`,
    }),
});

function pull({ position, velocity }: Body, center: Point3, change: (distance: number) => number): void {
  const way = center.map((part, i) => part - position[i]);
  const distance = Math.hypot(...way);
  if (distance) way.forEach((part, i) => (velocity[i] += (part / distance) * change(distance)));
}

/** A pull of strength × (1 − distance / radius)^power, for a power of 0, 1 or 2. */
export const attraction = (center: Point3, strength: Formula, radius: number, power: number): Force => ({
  act: (body, at, dt) => pull(body, center, (r) => (r < radius ? strength.at(at) * (1 - r / radius) ** power * dt : 0)),
  write: (pen) =>
    node('force-field', {
      type: 'point',
      ...pen.place(center.map(formula)),
      strength: pen.length(strength),
      ...(radius < Infinity && { radius: radius * pen.scale, falloff: ['none', 'linear', 'quadratic'][power] }),
    }),
});

/** A pull of strength / (1 + distance²). */
export const well = (center: Point3, strength: Formula): Force => ({
  act: (body, at, dt) => pull(body, center, (r) => (strength.at(at) * dt) / (1 + r * r)),
  write(pen) {
    const [x, y, z] = pen.fromMiddle(center.map(formula)).map((part) => `(${part})`);
    const squared = `(x - width / 2 - ${x})^2 + (y - height / 2 - ${y})^2 + (z - ${z})^2`;
    return node('force-field', {
      type: 'point',
      ...pen.place(center.map(formula)),
      strength: `= (${pen.inner(strength.times(pen.scale))}) / (1 + (${squared}) / ${num(pen.scale)}^2)`,
    });
  },
});

/** A plane across an axis, which is open on the side of `sense`. With no `surface`, it kills. */
export const wall = (
  through: Point3,
  axis: number,
  sense: number,
  surface?: { readonly restitution: number; readonly friction: number },
): Force => ({
  act(body) {
    const { position, velocity } = body;
    if ((position[axis] - through[axis]) * sense >= 0) return;
    position[axis] = through[axis];
    if (!surface) body.dead = true;
    else for (const i of velocity.keys()) velocity[i] *= i === axis ? -surface.restitution : 1 - surface.friction;
  },
  write(pen) {
    const { x, y } = pen.place(through.map(formula));
    const z = pen.fromMiddle(through.map(formula))[2].constant + (sense * WALL_DEPTH) / 2;
    // With no room between two walls, it is a particle's centre that meets one, as in the original.
    const walls = [
      { sides: sense > 0 ? 'left' : 'right', x, width: 0 },
      { sides: sense > 0 ? 'bottom' : 'top', y, height: 0 },
      { sides: 'front-back', z, depth: WALL_DEPTH },
    ];
    return node('particle-boundary', { mode: surface ? 'bounce' : 'kill', ...walls[axis], ...surface });
  },
});
