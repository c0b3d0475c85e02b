import type { Config } from '../config.ts';
import type { ImportContext, Importer } from '../importer.ts';
import { FRAME, mean } from '../numbers.ts';
import { bounded, firstItems, keyword } from '../read.ts';
import { Allowance } from '../space/allowance.ts';
import { AGE, call, formula, TIME, typical } from '../space/formula.ts';
import type { Source, Trigger } from '../space/source.ts';
import { flights } from '../space/trial.ts';
import { writeScene } from '../space/write-scene.ts';
import { readEmissions } from './emission.ts';
import { readFields } from './fields.ts';
import { readLook, readSize } from './look.ts';
import { readMotion } from './motion.ts';
import { readDrawing, rendererOf } from './renderer.ts';
import { readStart, readValue } from './values.ts';

/** A point is size × 100 / distance px wide. In the editor's view on a canvas 828 px high, that is this many units. */
export const POINT_SIZE = 0.1;

interface Surroundings {
  readonly context: ImportContext;
  readonly allowance: Allowance;
  /** 0 for the system that is no sub-emitter. */
  readonly depth: number;
  /** The speed that a sub-emitter inherits. */
  readonly inherited?: number;
}

async function readChildren(parent: Source, around: Surroundings): Promise<[Trigger, Source][]> {
  const children: [Trigger, Source][] = [];
  const depth = around.depth + 1;
  for (const sub of firstItems(parent.config.at('subEmitters'), 16)) {
    if (!around.allowance.admits(sub, depth)) continue;
    const on = keyword(sub.at('trigger'), ['DEATH', 'BIRTH']) === 'BIRTH' ? 'birth' : 'death';
    // The library passes on the parent's speed, and not its direction.
    const share = bounded(sub.at('inheritVelocity'), 0, 0);
    const inherited = share && share * mean(flights(parent).map((seen) => seen.at(on === 'birth' ? 0 : -1)!.speed));
    const child = await readSystem(sub.at('config'), { ...around, depth, inherited });
    children.push([{ on, instances: Math.ceil(bounded(sub.at('maxInstances'), 32, 1)) }, child]);
  }
  return children;
}

async function readSystem(system: Config, around: Surroundings): Promise<Source> {
  system.ignore('_version', '_editorData', 'simulationBackend');
  const isNested = around.depth > 0;
  const delay = mean(readValue(system.at('startDelay'), 0, 0).ends);
  const duration = Math.max(FRAME, bounded(system.at('duration'), 5, 0));
  const loops = system.at('looping').boolean(true) && !isNested;
  const [progress, atBirth] = [TIME, TIME.minus(AGE)].map((time) =>
    isNested ? undefined : call('fract', time.minus(delay).over(duration)),
  );
  const speed = around.inherited
    ? formula(readValue(system.at('startSpeed'), 0).ends[0] + around.inherited)
    : readStart(system.at('startSpeed'), atBirth, 'speed', 1);
  const { origin, birth, forces, noise, travel, axis, scale } = readMotion(system, speed, isNested);
  const drawing = await readDrawing(system, around.context, axis, Math.abs(typical(speed)) || 1);
  const source = {
    config: system,
    origin,
    birth,
    emissions: readEmissions(system.at('emission'), { delay, duration, loops, progress }, travel),
    limit: Math.floor(bounded(system.at('maxParticles'), 100, 0)),
    lifetime: readStart(system.at('startLifetime'), atBirth, 'span', 5, 0),
    size: readSize(system, rendererOf(system) === 'MESH' ? scale : POINT_SIZE, atBirth, noise),
    forces: [...forces, ...readFields(system, progress)],
    look: { ...readLook(system, atBirth, noise), ...drawing },
    children: [],
  };
  return { ...source, children: await readChildren(source, around) };
}

export async function readSources(file: Config, context: ImportContext): Promise<Source[]> {
  const around = { context, allowance: new Allowance(), depth: 0 };
  const sources: Source[] = [];
  for (const system of file.items())
    if (around.allowance.admits(system, 0)) sources.push(await readSystem(system, around));
  return sources;
}

const importThreeParticles: Importer = async (file, context) => writeScene(await readSources(file, context), context);

export default importThreeParticles;
