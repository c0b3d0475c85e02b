import { Engine, Environment, Interaction } from '@cazala/party';
import { ATTRACTOR, DRAG, DT, GRAVITY, HEIGHT, scatter, WIDTH } from './scene.js';

/** The scene in @cazala/party, on its CPU runtime. */
export async function party(count) {
  const { x, y, strength, radius } = ATTRACTOR;
  const engine = new Engine({
    canvas: Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT }),
    runtime: 'cpu',
    forces: [
      new Environment({ gravityStrength: GRAVITY, gravityDirection: 'down', friction: DRAG }),
      new Interaction({ mode: 'attract', position: { x, y }, strength, radius, active: true }),
    ],
    render: [],
    constrainIterations: 1,
  });
  await engine.initialize();
  const particles = [];
  const color = { r: 1, g: 1, b: 1, a: 1 };
  scatter(count, (_, x, y, vx, vy) =>
    particles.push({ position: { x, y }, velocity: { x: vx, y: vy }, size: 2, mass: 1, color }),
  );
  engine.setParticles(particles);
  return {
    // Party's public loop also draws. This is the method that it calls to step.
    step: () => engine.engine.update(DT),
    positions: async () => (await engine.getParticles()).map(({ position }) => position),
    destroy: () => engine.destroy(),
  };
}
