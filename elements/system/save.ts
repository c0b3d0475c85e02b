import type { EffectFile, EffectNode } from '../../src/formats/effect/effect-file.ts';
import { MAX_EFFECT_BYTES } from '../../src/formats/effect/limits.ts';
import { Joints } from '../../src/runtime/joints.ts';
import { savedParticles } from '../../src/runtime/saved-particles.ts';
import type { Simulation } from '../../src/runtime/simulation.ts';
import type { PartElement } from '../base/part-element.ts';
import type { ParticleSystem } from '../particle-system.ts';
import { partsAmong } from './describe.ts';

async function withJoints(simulation: Simulation, node: EffectNode, element: PartElement): Promise<EffectNode> {
  const part = element.enginePart;
  // A structure's joints follow from its attributes.
  if (node.tag === 'particle-joints' && part.has('capacity')) {
    const joints = await new Joints(simulation, part).getSaved();
    return joints.length ? { ...node, joints } : node;
  }
  if (!node.children) return node;
  const inner = partsAmong(element.children);
  return {
    ...node,
    children: await Promise.all(node.children.map((child, i) => withJoints(simulation, child, inner[i]))),
  };
}

/** The effect with its living particles, and the joints that scripts have made between them. */
export async function saveWithParticles(system: ParticleSystem, simulation: Simulation): Promise<EffectFile> {
  const effect = system.toJSON();
  const elements = system.savedChildren;
  const [particles, ...children] = await Promise.all([
    savedParticles(simulation),
    ...effect.children!.map((child, i) => withJoints(simulation, child, elements[i])),
  ]);
  // A particle's looks follow from its id and the seed.
  const file = { ...effect, attributes: { seed: String(simulation.seed), ...effect.attributes }, children, particles };
  // No particle takes fewer than 40 characters, so a count that is far too great is refused without writing it out.
  if (particles.length * 40 > MAX_EFFECT_BYTES || JSON.stringify(file).length > MAX_EFFECT_BYTES)
    throw new RangeError(
      `save: ${particles.length} particles make a file of more than ${MAX_EFFECT_BYTES / 2 ** 20} MiB, which couldn't be loaded.`,
    );
  return file;
}
