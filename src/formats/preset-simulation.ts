import { Simulation, type Part, type SimulationOptions } from '../engine.ts';
import { simulationParameters } from '../modules/system.ts';
import { camelCase } from '../values/names.ts';
import { didYouMean } from '../values/suggest.ts';
import { parseMarkup, type MarkupNode } from './markup.ts';
import { PRESETS } from './presets/index.ts';

/** A simulation with the parts of a preset. `options` override the preset's own settings. */
export function presetSimulation(name: string, options: SimulationOptions): Simulation {
  const key = String(name).trim().toLowerCase();
  if (!Object.hasOwn(PRESETS, key)) {
    const names = Object.keys(PRESETS);
    throw new TypeError(
      `There is no preset "${key.slice(0, 40)}"; expected one of ${names.join(', ')}.${didYouMean(key, names)}`,
    );
  }
  const [system] = parseMarkup(PRESETS[key]);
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
