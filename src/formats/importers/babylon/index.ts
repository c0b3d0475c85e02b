import { checkBounds, parseLooseJson } from '../../effect/loose-json.ts';
import { isRecord } from '../../read-text.ts';
import { Config } from '../config.ts';
import type { ImportContext, Importer } from '../importer.ts';
import { FRAME } from '../numbers.ts';
import { bounded } from '../read.ts';
import { Allowance } from '../space/allowance.ts';
import type { Source } from '../space/source.ts';
import { writeScene } from '../space/write-scene.ts';
import { capacityOf, readSystem, tempoOf } from './system.ts';
import { ends } from './values.ts';

/** Particles times seconds: a longer prewarm would hold up the page. */
const MOST_PREWARMED = 1e6;

/** In seconds. A steady stream looks the same after two lifetimes as after many. */
function prewarmOf(system: Config): number {
  const cycles = system.at('preWarmCycles');
  const asked = bounded(cycles, 0, 0) * bounded(system.at('preWarmStepOffset'), 1, 0) * FRAME;
  const isSteady = !system.at('targetStopDuration').number(0) && !system.at('subEmitters').items().length;
  const needed = isSteady
    ? Math.min(asked, (2 * Math.max(...ends(system, 'LifeTime', 1, 0))) / tempoOf(system))
    : asked;
  const allowed = Math.min(60, MOST_PREWARMED / capacityOf(system));
  if (needed > allowed) cycles.refuse('So long a prewarm would hold up the page, so it is shortened.');
  return Math.min(needed, allowed);
}

/** The systems of a set, of a scene or of a list, or the one that the file is. */
function systemsOf(file: Config): Config[] {
  if (file.at('blocks').present || file.at('nodeParticle').present)
    throw new TypeError("The file is a graph of Babylon's Node Particle Editor, which can't be imported.");
  const list = file.at('systems', 'particleSystems');
  if (!list.present) return file.items();
  for (const [key, setting] of file.entries()) {
    if (key === 'emitter' && setting.present) setting.refuse("The set's sphere isn't drawn.");
    else if (key === 'meshes' && setting.items().length) setting.refuse("The scene's meshes aren't drawn.");
    else if (setting.path !== list.path) setting.ignore();
  }
  return list.items();
}

export async function readSources(file: Config, context: ImportContext): Promise<[Source[], prewarm: number]> {
  const allowance = new Allowance();
  const group = (system: Config): number => system.at('renderingGroupId').number(0);
  const systems = systemsOf(file).filter((system) => isRecord(system.raw) && allowance.admits(system, 0));
  if (!systems.length) throw new TypeError("The file is Babylon's, but has no particle system.");
  const prewarm = Math.max(...systems.map(prewarmOf));
  const around = { context, allowance, meshes: file.at('meshes').items(), depth: 0 };
  const sources: Source[] = [];
  for (const system of systems.sort((a, b) => group(a) - group(b)))
    sources.push(await readSystem(system, around, prewarm - prewarmOf(system)));
  return [sources, prewarm];
}

/** A snippet holds its payload as JSON in a string, and the payload holds the system in the same way. */
const importBabylon: Importer = async (file, context) => {
  const holder = file.at('jsonPayload', 'particleSystem');
  if (!holder.present) {
    const [sources, prewarm] = await readSources(file, context);
    return writeScene(sources, context, prewarm);
  }
  const inner = new Config(typeof holder.raw === 'string' ? parseLooseJson(holder.raw, holder.path) : holder.raw);
  checkBounds(inner.raw, holder.path);
  const content = await importBabylon(inner, context);
  for (const [path, reason] of inner.unsupported())
    new Config(undefined, holder, path ? `${holder.path}.${path}` : holder.path).refuse(reason);
  file.ignore();
  return content;
};

export default importBabylon;
