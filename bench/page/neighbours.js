// Scenes in which particles feel each other, in this project's engine and in Party, at one density for every count.
import { Engine } from '@cazala/party';
import { Simulation } from '../../src/engine.ts';
import { interleave, stepTime } from './interleave.js';
import { stepOnGpu } from './party.js';
import { DT, HEIGHT, scatter, WIDTH } from './scene.js';

/** This many fill the common box. */
const PER_BOX = 5000;
/** Few, and the same for both, so that neither has time to change the density. */
const STEPS = { untimed: 2, timed: 4 };

function layOut(count) {
  const scale = Math.sqrt(count / PER_BOX);
  const particles = [];
  // Party's grid covers its view, which is centred on the origin.
  scatter(count, (_, x, y, vx, vy) =>
    particles.push({ x: (x - WIDTH / 2) * scale, y: (y - HEIGHT / 2) * scale, vx, vy }),
  );
  return { width: Math.ceil(WIDTH * scale), height: Math.ceil(HEIGHT * scale), particles };
}

/** Party swallows its modules' errors, and a GPU skips invalid work. Either would look fast. */
function checkWorked(who, before, speedsX) {
  if (speedsX.length !== before.length)
    throw new Error(`${who} has ${speedsX.length} particles, not ${before.length}.`);
  const changed = speedsX.filter((vx, i) => Math.abs(vx - before[i].vx) > 1e-3).length;
  if (changed < before.length / 20) throw new Error(`${who} changed the velocity of only ${changed} particles.`);
}

function ours({ element, values, size, iterations }, count, device) {
  const { width, height, particles } = layOut(count);
  const world = new Simulation({ width, height, seed: 1, capacity: count, iterations, device });
  world.add(element, values);
  world.setParticles(particles.map((particle) => ({ ...particle, size })));
  return {
    step: () => world.step(DT),
    finish: () => world.settle(),
    async destroy() {
      if (world.crowded) throw new Error('Some neighbours were passed over.');
      checkWorked(
        'particle-elements',
        particles,
        (await world.getParticles()).map(({ vx }) => vx),
      );
      world.destroy();
    },
  };
}

async function theirs({ partyModule, cellSize, size, iterations }, count, runtime) {
  const { width, height, particles } = layOut(count);
  const engine = new Engine({
    canvas: Object.assign(document.createElement('canvas'), { width, height }),
    runtime,
    forces: [partyModule()],
    render: [],
    constrainIterations: iterations,
    cellSize,
    maxNeighbors: count,
  });
  await engine.initialize();
  if (engine.getActualRuntime() !== runtime)
    throw new Error(`Party runs on ${engine.getActualRuntime()}, not ${runtime}.`);
  const inner = engine.engine;
  const view = inner.view.getSnapshot();
  if (view.width < width || view.height < height) throw new Error("Party's grid doesn't cover the scene.");
  const color = { r: 1, g: 1, b: 1, a: 1 };
  // Party's size is a radius.
  engine.setParticles(
    particles.map(({ x, y, vx, vy }) => ({
      position: { x, y },
      velocity: { x: vx, y: vy },
      size: size / 2,
      mass: 1,
      color,
    })),
  );
  return {
    step: runtime === 'cpu' ? () => inner.update(DT) : () => stepOnGpu(inner),
    finish: () => inner.resources?.getDevice().queue.onSubmittedWorkDone(),
    async destroy() {
      checkWorked(
        'Party',
        particles,
        (await engine.getParticles()).map(({ velocity }) => velocity.x),
      );
      await engine.destroy();
    },
  };
}

/**
 * A whole case: the speed against Party on `cpu` or `webgpu` at two counts, and the growth of our time between them.
 * A scene is `{ name, element, values, partyModule, cellSize, size, iterations }`, where `size` is a diameter.
 */
export async function againstParty(scene, runtime, atLeast, { counts = [5000, 50_000], rounds = 5 } = {}) {
  const device = runtime === 'webgpu' ? await (await navigator.gpu.requestAdapter()).requestDevice() : undefined;
  const peer = `Party on ${device ? 'WebGPU' : 'CPU'}`;
  const [few, many] = counts.map((count) => count.toLocaleString('en'));
  device?.pushErrorScope('validation');
  const contenders = [few, many].flatMap((label, i) => [
    [`particle-elements, ${label}`, stepTime(() => ours(scene, counts[i], device), STEPS)],
    [`${peer}, ${label}`, stepTime(() => theirs(scene, counts[i], runtime), STEPS)],
  ]);
  const measured = await interleave(Object.fromEntries(contenders), { warmUp: 1, rounds });
  const error = await device?.popErrorScope();
  if (error) throw new Error(error.message);
  const overOurs = (name, label) => measured[name].median / measured[`particle-elements, ${label}`].median;
  return {
    measured,
    results: [
      ...[few, many].map((label) => ({
        name: `${scene.name} ${label}: speed against ${peer}`,
        value: overOurs(`${peer}, ${label}`, label),
        unit: '×',
        atLeast,
      })),
      {
        name: `${scene.name} ${many}: time against ${few}`,
        value: overOurs(`particle-elements, ${many}`, few),
        unit: '×',
        atMost: 13,
      },
    ],
  };
}
