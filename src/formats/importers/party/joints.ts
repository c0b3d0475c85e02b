import { MAX_DEGREE } from '../../../modules/joints/plan.ts';
import { MAX_PAIRS, printPairs } from '../../../modules/links/pair-list.ts';
import { isRecord } from '../../read-text.ts';
import { toNumber, type Config } from '../config.ts';
import { HUGE } from '../numbers.ts';
import { splitColor, type Paint } from './looks.ts';
import type { Spawner } from './spawner.ts';
import { conversion, type Conversion } from './viewport.ts';

export interface Pair {
  readonly a: number;
  readonly b: number;
  /** In Party's units. */
  readonly length?: number;
}

const [USUAL_JOINTS, MOST_JOINTS] = [10_000, 1e6];
const keyOf = ({ a, b }: Pair): string => `${Math.min(a, b)} ${Math.max(a, b)}`;

/** A session has a list of pairs, and `export()` an array for each of their fields. */
export const pairsSetting = (block: Config): Config => block.at('list', 'aIndexes');

export function readPairs(block: Config): Pair[] {
  const setting = pairsSetting(block);
  if (!Array.isArray(setting.raw)) return [];
  // The last three are worked out from the pairs.
  block.ignore('bIndexes', 'restLengths', 'incidentJointOffsets', 'incidentJointIndices', 'groupIds');
  const [others, lengths] = ['bIndexes', 'restLengths'].map((name) => [block.at(name).raw].flat());
  const pairs = setting.raw.map((item: unknown, i): Pair => {
    const fields = isRecord(item) ? [item.aIndex, item.bIndex, item.restLength] : [item, others[i], lengths[i]];
    const [a, b, length] = fields.map(toNumber);
    return { a, b, length: length >= 0 && length <= HUGE ? length : undefined };
  });
  const good = pairs.filter(({ a, b }) => a !== b && [a, b].every((id) => Number.isInteger(id) && id >= 0));
  if (good.length < pairs.length) setting.refuse("Those that don't name two different particles are left out.");
  setting.ignore();
  return [...new Map(good.map((pair) => [keyOf(pair), pair])).values()];
}

/** From each particle of a grid to the next in its row, and to the next in its column. */
export function gridPairs({ count, grid }: Spawner): Pair[] {
  const { columns, spacing } = grid!;
  return Array.from({ length: count }, (_, a) =>
    [(a + 1) % columns ? a + 1 : count, a + columns].filter((b) => b < count).map((b) => ({ a, b, length: spacing })),
  ).flat();
}

/** Those of the pairs that our joints have room for. */
export function withinLimits(pairs: readonly Pair[], setting: Config): Pair[] {
  const degrees = new Map<number, number>();
  const kept = pairs.slice(0, MOST_JOINTS).filter(({ a, b }) => {
    if ([a, b].some((id) => degrees.get(id) === MAX_DEGREE)) return false;
    for (const id of [a, b]) degrees.set(id, (degrees.get(id) ?? 0) + 1);
    return true;
  });
  if (kept.length < pairs.length) setting.refuse(`Joints past ${MAX_DEGREE} at one particle are left out.`);
  return kept;
}

export function joints(block: Config, count: number): Conversion {
  const loose = block.at('enableParticleCollisions', 'enableCollisions').boolean();
  const crossing = block.at('enableJointCollisions').boolean();
  const collide = loose && crossing ? 'all' : loose ? 'particles' : crossing && 'joints';
  // How finely Party looks for a collision with a joint, and how far it parts the two in a pass.
  block.ignore('steps', 'separation');
  const inputs = { momentum: [0.7, 0.1, 1], restitution: [0.9, 0, 1], friction: [0.01, 0, 1] } as const;
  return conversion(inputs, ({ momentum, ...surface }) => [
    {
      tag: 'particle-joints',
      values: {
        momentum,
        collide,
        ...(collide && { thickness: 0, ...surface }),
        capacity: count > USUAL_JOINTS && count,
      },
    },
  ]);
}

/** Our links draw every joint by themselves, so only the other lines are listed. */
export function lines(block: Config, drawn: readonly Pair[], joined: readonly Pair[], paint: Paint): Conversion {
  const held = new Set(joined.map(keyOf));
  const loose = drawn.filter((pair) => !held.has(keyOf(pair)));
  if (drawn.length - loose.length < held.size) pairsSetting(block).refuse('Joints that have no line are drawn too.');
  if (loose.length > MAX_PAIRS) pairsSetting(block).refuse(`Only ${MAX_PAIRS} lines that aren't joints are drawn.`);
  const pairs = loose.length > 0 && printPairs(loose.slice(0, MAX_PAIRS).map(({ a, b }) => [a, b]));
  const color = splitColor(block, 'lineColor');
  // The width is in px of the screen, at any zoom.
  return conversion({ lineWidth: [1.5, 0, 1000] }, ({ lineWidth }) => [
    {
      tag: 'particle-links',
      values: { width: Math.max(1, lineWidth), color: color && paint(color), opacity: 1, pairs },
    },
  ]);
}
