import type { EffectContent, EffectFile, EffectNode, LoadResult } from '../formats/effect/effect-file.ts';
import { MAX_EFFECT_BYTES } from '../formats/effect/limits.ts';
import type { Part } from '../modules/base/part.ts';
import { simulationParameters } from '../modules/base/simulation-parameters.ts';
import { Joints } from '../simulation/editing/joints.ts';
import { fittingParticles, savedParticles } from '../simulation/editing/saved-particles.ts';
import type { Simulation } from '../simulation/simulation.ts';
import type { PlayerState } from './host.ts';

/** Some nodes and all inside them, each before its children. */
export const allNodes = (nodes: readonly EffectNode[] = []): EffectNode[] =>
  nodes.flatMap((node) => [node, ...allNodes(node.children)]);

/** Throws where a file has more particles than a capacity holds. */
export function checkRoom({ particles = [] }: EffectContent, capacity: unknown): void {
  const room = Number(capacity ?? simulationParameters.capacity.default);
  if (particles.length > room)
    throw new RangeError(
      `The file has ${particles.length} particles, which is more than the capacity, ${room}. Raise \`capacity\`.`,
    );
}

/** Notes in a result what wasn't carried over. */
export const noterOf =
  ({ unsupported, reasons }: LoadResult) =>
  (path: string, reason: string): void => {
    unsupported.push(path);
    reasons[path] = reason;
  };

/** Gives a player that has just restarted a file's particles and joints. `parts` are those of `allNodes(effect.children)`. */
export function restoreParticles(
  { simulation, particles }: PlayerState,
  effect: EffectContent,
  parts: readonly Part[],
  result: LoadResult,
): void {
  const note = noterOf(result);
  try {
    if (effect.particles) particles.set(fittingParticles(simulation, effect.particles, note));
    for (const [i, { joints }] of allNodes(effect.children).entries())
      if (joints) new Joints(simulation, parts[i]).setJoints(joints);
  } catch (error) {
    note('particles', (error as Error).message);
  }
}

/** An effect with its living particles, and the joints that scripts have made. `parts` are those of `allNodes(effect.children)`. */
export async function withParticles(
  simulation: Simulation,
  effect: EffectFile,
  parts: readonly Part[],
): Promise<EffectFile> {
  const nodes = allNodes(effect.children);
  async function withJoints(node: EffectNode): Promise<EffectNode> {
    const part = parts[nodes.indexOf(node)];
    // A structure's joints follow from its attributes.
    if (node.tag === 'particle-joints' && part.has('capacity')) {
      const joints = await new Joints(simulation, part).getSaved();
      return joints.length ? { ...node, joints } : node;
    }
    return node.children ? { ...node, children: await Promise.all(node.children.map(withJoints)) } : node;
  }
  const [particles, ...children] = await Promise.all([savedParticles(simulation), ...effect.children!.map(withJoints)]);
  // A particle's looks follow from its id and the seed.
  const file = { ...effect, attributes: { seed: String(simulation.seed), ...effect.attributes }, children, particles };
  // No particle takes fewer than 40 characters, so a count that is far too great is refused without writing it out.
  if (particles.length * 40 > MAX_EFFECT_BYTES || JSON.stringify(file).length > MAX_EFFECT_BYTES)
    throw new RangeError(
      `save: ${particles.length} particles make a file of more than ${MAX_EFFECT_BYTES / 2 ** 20} MiB, which couldn't be loaded.`,
    );
  return file;
}
