import type { Part } from '../../modules/part.ts';
import { simulationParameters } from '../../modules/system.ts';
import { StandaloneSimulation, type SimulationOptions } from '../../runtime/standalone-simulation.ts';
import { camelCase } from '../../values/names.ts';
import type { EffectContent, EffectNode } from './effect-file.ts';

/** A simulation with the parts of an effect. `options` override its own settings. It throws at the first bad value. */
export function effectSimulation(effect: EffectContent, options: SimulationOptions): StandaloneSimulation {
  const settings = Object.entries(effect.attributes ?? {})
    .map(([attribute, value]) => [camelCase(attribute), value])
    .filter(([property]) => Object.hasOwn(simulationParameters, property));
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const simulation = new StandaloneSimulation(Object.fromEntries([...settings, ...given]));
  const jointed: [Part, EffectNode][] = [];
  const add = (node: EffectNode, emitter?: Part): void => {
    const { id: _id, class: _class, hidden: _hidden, media: _media, disabled, ...values } = node.attributes ?? {};
    const part = simulation.add(
      node.tag,
      { ...values, disabled: disabled !== undefined && disabled !== 'false' },
      emitter,
    );
    if (node.joints) jointed.push([part, node]);
    for (const child of node.children ?? []) add(child, part.family!.role === 'emitter' ? part : emitter);
  };
  for (const child of effect.children ?? []) add(child);
  if (effect.particles) simulation.setParticles(effect.particles);
  for (const [part, { joints }] of jointed) simulation.joints(part).setJoints(joints!);
  return simulation;
}
