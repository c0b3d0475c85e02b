// Add one force after another to a system that plays, each of a kind whose kernel has never been compiled.
import { element } from './elements.js';
import { driveFrames, nextFrame } from './frames.js';
import { summarise } from './interleave.js';

const TYPES = ['wind', 'point', 'vortex', 'drag', 'noise', 'spring', 'inertia'];
const VARIANTS = [{}, { radius: 200 }, { strength: '10..20' }];

/** For each force: the time that its first frame took over a plain one, and the frames in which the old kernel ran on. */
export async function addForces(runtime) {
  const frame = driveFrames();
  const system = element(
    'particle-system',
    { seed: 1, runtime, motion: 'always', style: 'width: 200px; height: 150px' },
    element('particle-emitter', { rate: 500, lifetime: '1..2s', size: '2 -> 4 -> 0', color: 'gold -> red' }),
    element('force-field', { type: 'gravity', strength: 50 }),
  );
  document.body.append(element('particle-renderer', { backend: runtime === 'gpu' ? 'webgpu' : 'webgl' }, system));
  await system.ready;
  const play = async () => (await nextFrame(), await system.simulation.settle(), frame());
  const [costs, waits] = [[], []];
  for (const values of VARIANTS.flatMap((variant) => TYPES.map((type) => ({ type, ...variant })))) {
    const plain = [];
    for (let i = 0; i < 9; i++) plain.push(await play());
    const { simulation } = system;
    const { program, time } = simulation;
    const start = performance.now();
    const force = system.appendChild(element('force-field', values));
    costs.push(performance.now() - start + (await frame()) - summarise(plain).median);
    let waited = 0;
    for (; simulation.program === program; waited++) await play();
    if (simulation.time < time + (waited + 0.5) / 60 - 1 / 60 || system.activeRuntime !== runtime)
      throw new Error("It didn't play on.");
    waits.push(waited);
    force.remove();
  }
  return { cost: summarise(costs), waits: summarise(waits) };
}
