import { isRecord } from '../../read-text.ts';
import { toNumber, type Config } from '../config.ts';
import { DEGREES, type Point } from '../numbers.ts';
import { toChannels, WHITE, type Channels } from './inputs.ts';
import { TURNS, type Spawner } from './spawner.ts';

/** One particle, in Party's units. Its id is its place in the file's list. */
export interface Body extends Point {
  readonly id: number;
  readonly vx: number;
  readonly vy: number;
  readonly radius: number;
  /** Negative for one that is pinned. */
  readonly mass: number;
  readonly color: Channels;
}

const GOLDEN_ANGLE = 137.508;

function toBody(saved: unknown, id: number): Body | undefined {
  if (!isRecord(saved) || !isRecord(saved.position)) return undefined;
  const velocity = isRecord(saved.velocity) ? saved.velocity : {};
  const { position, size = 5, mass: weight = 1 } = saved;
  const numbers = [position.x, position.y, velocity.x ?? 0, velocity.y ?? 0, size, weight].map(toNumber);
  const [x, y, vx, vy, radius, mass] = numbers;
  const color = toChannels(saved.color ?? '#fff') ?? WHITE;
  return numbers.every((number) => Math.abs(number) < 1e9) && radius >= 0
    ? { id, x, y, vx, vy, radius, mass, color }
    : undefined;
}

/** The particles that a session has saved, less those that were removed, whose mass is 0. */
export function savedBodies(list: Config): Body[] | undefined {
  if (!Array.isArray(list.raw) || !list.raw.length) return undefined;
  const bodies = list.raw.map(toBody);
  const bad = bodies.indexOf(undefined);
  if (bad < 0) list.ignore();
  else
    list.refuse(`Those without a usable position, velocity, size and mass are left out. The first is number ${bad}.`);
  return bodies.filter((body): body is Body => !!body?.mass);
}

/** A grid's particles, one by one, for joints to hold. What Party draws at random is spread evenly. */
export function gridBodies(spawner: Spawner, centre: Point): Body[] {
  const { count, radius, mass, colors, speed, direction, angle, reach } = spawner;
  const { columns, spacing } = spawner.grid!;
  return Array.from({ length: count }, (_, id) => {
    const [x, y] = [(id % columns) * spacing - reach.x, Math.floor(id / columns) * spacing - reach.y];
    const aimed = Math.atan2(-y, -x) * DEGREES + TURNS[direction];
    const heading = (direction === 'random' ? id * GOLDEN_ANGLE : direction === 'custom' ? angle : aimed) / DEGREES;
    const [vx, vy] = [speed * Math.cos(heading), speed * Math.sin(heading)];
    const color = colors[Math.floor((((id * GOLDEN_ANGLE) % 360) / 360) * colors.length)];
    return { id, x: centre.x + x, y: centre.y + y, vx, vy, radius, mass, color };
  });
}
