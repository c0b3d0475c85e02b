import type { EffectContent } from '../../formats/effect/effect-file.ts';
import { StandaloneSimulation, type SimulationOptions } from './standalone-simulation.ts';

/** A simulation with the parts of an effect. `options` override its own settings. It throws at the first bad value. */
export function effectSimulation(effect: EffectContent, options: SimulationOptions): StandaloneSimulation {
  const simulation = new StandaloneSimulation(options);
  simulation.use(effect);
  return simulation;
}
