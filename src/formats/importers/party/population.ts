import type { Config } from '../config.ts';
import type { ImportContext } from '../importer.ts';
import type { Point } from '../numbers.ts';
import { gridBodies, savedBodies, type Body } from './bodies.ts';
import { gridPairs, pairsSetting, readPairs, withinLimits, type Pair } from './joints.ts';
import { readSpawner, scattered, type Spawner } from './spawner.ts';

/** A file's particles: listed one by one, or else made by a spawner. */
export interface Population {
  readonly bodies?: readonly Body[];
  readonly spawner?: Spawner;
  readonly joined: readonly Pair[];
  readonly drawn: readonly Pair[];
  readonly count: number;
  /** The means, in Party's units. */
  readonly radius: number;
  readonly mass: number;
  /** How far they are from the camera, at most. */
  readonly reach: Point;
}

/** The blocks of the modules that are on. */
export type Modules = Readonly<Record<string, Config | undefined>>;

const MOST_JOINED = 100_000;

function measure(bodies: readonly Body[], camera: Point): Omit<Population, 'joined' | 'drawn'> {
  const mean = (field: 'radius' | 'mass'): number =>
    bodies.reduce((sum, body) => sum + Math.abs(body[field]) / bodies.length, 0);
  const [x, y] = (['x', 'y'] as const).map((axis) =>
    bodies.reduce((most, body) => Math.max(most, Math.abs(body[axis] - camera[axis])), 0),
  );
  return { bodies, count: bodies.length, radius: mean('radius'), mass: mean('mass'), reach: { x, y } };
}

export async function readPopulation(
  file: Config,
  modules: Modules,
  camera: Point,
  context: ImportContext,
): Promise<Population> {
  const init = file.at('init');
  const saved = savedBodies(file.at('particles'));
  if (saved) init.ignore();
  const spawner = saved ? undefined : init.present ? await readSpawner(init, context) : scattered(!!modules.sensors);
  let [joined, drawn] = [modules.joints, modules.lines].map((block) => (block ? readPairs(block) : []));
  const netted = spawner?.grid && (init.at('gridJoints').boolean() || joined.length > 0);
  init.ignore('gridJoints');
  const bodies = netted && spawner.count <= MOST_JOINED ? gridBodies(spawner, camera) : saved;
  if (netted && !bodies) init.at('gridJoints').refuse(`A grid of more than ${MOST_JOINED} particles isn't joined.`);
  else if (netted && !joined.length) joined = drawn = gridPairs(spawner);

  if (!bodies) {
    for (const [block, pairs] of [
      [modules.joints, joined],
      [modules.lines, drawn],
    ] as const)
      if (block && pairs.length) pairsSetting(block).refuse("The file doesn't have the particles that these join.");
    return { ...spawner!, spawner, joined: [], drawn: [] };
  }
  const living = new Set(bodies.map(({ id }) => id));
  [joined, drawn] = [joined, drawn].map((pairs) => pairs.filter(({ a, b }) => living.has(a) && living.has(b)));
  return { ...measure(bodies, camera), joined: withinLimits(joined, pairsSetting(modules.joints ?? init)), drawn };
}
