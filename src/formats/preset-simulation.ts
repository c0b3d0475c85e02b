import { Simulation, type Part, type SimulationOptions } from '../engine.ts';
import { simulationParameters } from '../modules/system.ts';
import { camelCase } from '../values/names.ts';
import { findPreset } from './find-preset.ts';
import type { MarkupNode } from './markup.ts';

/** A simulation with the parts of a preset. `options` override the preset's own settings. */
export function presetSimulation(name: string, options: SimulationOptions): Simulation {
  const system = findPreset(name);
  const settings = Object.entries(system.attributes)
    .map(([attribute, value]) => [camelCase(attribute), value])
    .filter(([property]) => Object.hasOwn(simulationParameters, property));
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const simulation = new Simulation(Object.fromEntries([...settings, ...given]));
  const add = ({ tag, attributes, children }: MarkupNode, parent?: Part): void => {
    const part = simulation.add(tag, attributes, parent);
    for (const child of children) add(child, part);
  };
  for (const child of system.children) add(child);
  return simulation;
}
