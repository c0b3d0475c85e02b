import * as Party from '@cazala/party';
import { FRAME } from '../page/speeds.js';

/** In the playground's order. */
const FORCES = ['Environment', 'Boundary', 'Collisions', 'Behavior', 'Fluids', 'Sensors', 'Interaction', 'Joints'];
const RENDER = ['Trails', 'Lines', 'Particles'];

/** A session's module, as the playground makes it. */
function fromSession(name, { mode, dirX, dirY, list, followValue, fleeValue, ...settings }) {
  const direction = mode === 'custom' ? { dirX, dirY } : { gravityDirection: mode };
  const module = new Party[name]({
    ...settings,
    ...direction,
    mode,
    joints: list,
    lines: list,
    followBehavior: followValue,
    fleeBehavior: fleeValue,
  });
  if (settings.lineColor) module.setLineColor(settings.lineColor);
  return module;
}

/** An `export()` has no particles, so it gets the crowd that the importer gives it. */
function spawn({ init, sensors }, center, bounds) {
  const { numParticles, particleSize, particleMass, velocityConfig, ...shape } = init ?? {
    shape: 'random',
    numParticles: sensors?.enabled ? 8000 : 1000,
    particleSize: sensors?.enabled ? 1 : 3,
    velocityConfig: { speed: 100, direction: 'random' },
  };
  const velocity = { ...velocityConfig, angle: Party.degToRad(velocityConfig.angle ?? 0) };
  return new Party.Spawner().initParticles({
    ...shape,
    count: numParticles,
    size: particleSize,
    mass: particleMass,
    velocity,
    center,
    bounds,
  });
}

export default async function play(config, { box, width, height, seconds }) {
  const {
    camera = { x: 0, y: 0 },
    zoom = 1,
    gridCellSize,
    maxNeighbors,
    constrainIterations = 5,
  } = config.engine ?? {};
  const make = (name) => {
    const settings = (config.modules ?? config)[name.toLowerCase()];
    return settings?.enabled ? [config.modules ? fromSession(name, settings) : new Party[name]()] : [];
  };
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  if (config.render?.invertColors) canvas.style.filter = 'invert(1)';
  // Its trails leave the canvas clear, over the playground's black page.
  canvas.style.background = 'black';
  box.append(canvas);
  const [forces, render] = [FORCES, RENDER].map((names) => names.flatMap(make));
  const engine = new Party.Engine({
    canvas,
    forces,
    render,
    runtime: 'webgpu',
    cellSize: gridCellSize,
    maxNeighbors,
    constrainIterations,
  });
  await engine.initialize();
  if (!config.modules) engine.import(config);
  engine.setZoom(zoom);
  engine.setCamera(camera.x, camera.y);
  engine.setParticles(
    Array.isArray(config.particles)
      ? config.particles
      : spawn(config, camera, { width: width / zoom, height: height / zoom }),
  );
  engine.setOscillatorsElapsedSeconds(config.oscillatorsElapsedSeconds ?? 0);
  for (const { customMin, customMax, phaseOffset, ...oscillator } of Object.values(config.oscillators ?? {}))
    engine.addOscillator({ ...oscillator, min: customMin, max: customMax, options: { phaseOffset } });

  // Its loop goes by the clock, so each frame is called by hand.
  const inner = Object.assign(engine.engine, { playing: true, getTimeDelta: () => FRAME });
  const advance = async (frames) => {
    for (let frame = 0; frame < frames; frame++) {
      await inner.animate();
      cancelAnimationFrame(inner.animationId);
      await inner.resources.getDevice().queue.onSubmittedWorkDone();
    }
    return engine.getParticles();
  };
  const onScreen = ({ position }) => ({
    x: width / 2 + (position.x - camera.x) * zoom,
    y: height / 2 + (position.y - camera.y) * zoom,
  });
  const before = (await advance(Math.round(seconds / FRAME) - 1)).map(onScreen);
  return (await advance(1)).flatMap((particle, i) => {
    const now = onScreen(particle);
    const move = Math.hypot(now.x - before[i].x, now.y - before[i].y);
    // One that has wrapped round an edge has no such move.
    const speed = move < height / 2 ? move / FRAME : Math.hypot(particle.velocity.x, particle.velocity.y) * zoom;
    return particle.mass ? [{ ...now, speed, lifetime: Infinity }] : [];
  });
}
