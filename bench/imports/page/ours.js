import '../../../elements/index.ts';
import { isNear } from './space.js';
import { FRAME, withSpeeds } from './speeds.js';

/** Where a particle is on screen. With depth, that is through the system's view, and nowhere for one at the viewer. */
function onScreen(system, { x, y, z = 0 }, { width, height }) {
  const [pitch, yaw] = [system.pitch ?? 0, system.yaw ?? 0].map((degrees) => (degrees * Math.PI) / 180);
  // As CSS has it, towards the viewer.
  const [u, v, w] = [x - width / 2, y - height / 2, -z];
  const turned = { x: u * Math.cos(yaw) + w * Math.sin(yaw), z: w * Math.cos(yaw) - u * Math.sin(yaw) };
  const tipped = {
    y: v * Math.cos(pitch) - turned.z * Math.sin(pitch),
    z: turned.z * Math.cos(pitch) + v * Math.sin(pitch),
  };
  const scale = system.perspective ? system.perspective / (system.perspective - tipped.z) : 1;
  if (scale < 0 || scale > 20) return { x: NaN, y: NaN };
  const { clientX, clientY } = system.worldToPage({
    x: width / 2 + turned.x * scale,
    y: height / 2 + tipped.y * scale,
  });
  return { x: clientX, y: clientY };
}

/** Loads a file, and plays it as a peer's page plays its own. A speed is the move on screen in the last frame. */
export default async function play(file, { box, seconds, folder, textures, sheets, ...size }) {
  const system = Object.assign(document.createElement('particle-system'), { paused: true, seed: 1 });
  system.style.height = '100%';
  system.addEventListener('particle-error', ({ detail }) => reportError(new Error(detail.message)));
  box.append(system);
  const { format, unsupported } = await system.load(folder + file, { textures, sheets });
  await system.step(seconds - FRAME);
  const before = new Map(
    (await system.getParticles()).map((particle) => [particle.id, onScreen(system, particle, size)]),
  );
  await system.step(FRAME);
  // One with no size and no mass only carries a sub-emitter.
  const living = (await system.getParticles()).filter(({ size, mass }) => size || mass);
  const particles = living.map((particle) => {
    const [now, last] = [onScreen(system, particle, size), before.get(particle.id)];
    const move = last && Math.hypot(now.x - last.x, now.y - last.y);
    if (system.pitch) return { ...now, speed: move >= 0 ? move / FRAME : undefined, lifetime: particle.lifetime };
    // One that is newborn, or has wrapped round an edge, has no such move.
    const speed = move < size.height / 2 ? move / FRAME : Math.hypot(particle.vx, particle.vy) * system.zoom;
    return { ...now, speed, lifetime: particle.lifetime };
  });
  return {
    format,
    unsupported,
    particles: system.pitch ? withSpeeds(particles.filter((it) => isNear(it, size))) : particles,
  };
}
