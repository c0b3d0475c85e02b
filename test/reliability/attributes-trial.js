import { Simulation } from '../../src/engine.ts';
import { CROWD, HOST_DATA } from '../modules/crowd.js';

/** A small crowd with one use of an attribute in it, and the settings that the attribute belongs to. */
export function stage({ tag, chosen }) {
  const sim = new Simulation({ seed: 1, width: 200, height: 150, capacity: 500 });
  if (tag !== 'particle-emitter') sim.add('particle-emitter', CROWD);
  if (tag === 'particle-system') return { sim, settings: sim.settings };
  const parent = tag === 'particle-joints' && chosen.type !== 'custom' ? sim.add('particle-emitter') : undefined;
  const part = sim.add(tag, { ...(tag === 'particle-emitter' && CROWD), ...chosen }, parent);
  for (const [name, numbers] of Object.entries(HOST_DATA)) part.setData(name, numbers);
  return { sim, settings: part };
}

/** Starts again, takes a few steps, and works out all that would be drawn. */
export function run(sim) {
  sim.restart();
  sim.step(0.1);
  for (const drawing of sim.sync().drawings) sim.draw(drawing, 1 / 60);
}
