import { Engine, Environment, Interaction } from '@cazala/party';
import { fusedLoop } from './fused-loop.js';
import { ATTRACTOR, DRAG, DT, GRAVITY, HEIGHT, scatter, WIDTH } from './scene.js';

/** The simulation half of a frame of Party's WebGPU runtime. Each step needs a submit, because it writes uniforms. */
export function stepOnGpu(runtime) {
  const { resources, registry, grid, sim, workgroupSize, constrainIterations } = runtime;
  const device = resources.getDevice();
  const encoder = device.createCommandEncoder();
  const count = runtime.getCount();
  resources.writeSimulationUniform(registry.getProgram(), {
    dt: DT,
    count,
    simStride: runtime.simStrideValue,
    maxSize: runtime.getMaxSize(),
    iteration: 0,
    maxNeighbors: runtime.getMaxNeighbors(),
    maxParticles: runtime.maxParticles ?? -1,
  });
  const gridCellCount = grid.getCellCount();
  sim.runPasses(encoder, resources, { particleCount: count, gridCellCount, workgroupSize, constrainIterations });
  device.queue.submit([encoder.finish()]);
}

/** The scene in @cazala/party, on its `cpu` or `webgpu` runtime. */
export async function party(count, runtime = 'cpu') {
  const { x, y, strength, radius } = ATTRACTOR;
  const engine = new Engine({
    canvas: Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT }),
    runtime,
    forces: [
      new Environment({ gravityStrength: GRAVITY, gravityDirection: 'down', friction: DRAG }),
      new Interaction({ mode: 'attract', position: { x, y }, strength, radius, active: true }),
    ],
    render: [],
    constrainIterations: 1,
  });
  await engine.initialize();
  if (engine.getActualRuntime() !== runtime)
    throw new Error(`Party runs on ${engine.getActualRuntime()}, not ${runtime}.`);
  const particles = [];
  const color = { r: 1, g: 1, b: 1, a: 1 };
  scatter(count, (_, x, y, vx, vy) =>
    particles.push({ position: { x, y }, velocity: { x: vx, y: vy }, size: 2, mass: 1, color }),
  );
  engine.setParticles(particles);
  if (engine.getCount() !== count) throw new Error(`Party has ${engine.getCount()} particles, not ${count}.`);
  // Party's public loop also draws, so these are the calls that it makes to step.
  const inner = engine.engine;
  return {
    step: runtime === 'cpu' ? () => inner.update(DT) : () => stepOnGpu(inner),
    finish: () => inner.resources?.getDevice().queue.onSubmittedWorkDone(),
    positions: async () => (await engine.getParticles()).map(({ position }) => position),
    destroy: () => engine.destroy(),
  };
}

/** Party swallows its modules' errors, so make sure that it does the work. */
export async function checkPartyMoves(count, runtime) {
  const worlds = [fusedLoop(count), await party(count, runtime)];
  for (const world of worlds) for (let step = 0; step < 30; step++) world.step();
  const [a, b] = await Promise.all(worlds.map((world) => world.positions()));
  await worlds[1].destroy();
  const gaps = Float64Array.from(a, ({ x, y }, i) => Math.hypot(x - b[i].x, y - b[i].y)).sort();
  // The attractor's direction flips at its centre, which magnifies any difference for the few that pass through it.
  const gap = gaps[Math.floor(0.999 * (count - 1))];
  // They integrate drag differently, which moves a particle by under a pixel. Leaving out a force moves it by several.
  if (!(gap < 1.5)) throw new Error(`After half a second, Party and the fused loop are ${gap} px apart.`);
}
