import { FreeCamera } from '@babylonjs/core/Cameras/freeCamera.js';
import { Engine } from '@babylonjs/core/Engines/engine.js';
import '@babylonjs/core/Materials/Textures/Procedurals/noiseProceduralTexture.js';
import '@babylonjs/core/Materials/Textures/Procedurals/proceduralTexture.js';
import '@babylonjs/core/Materials/Textures/Procedurals/proceduralTextureSceneComponent.js';
import '@babylonjs/core/Materials/Textures/texture.js';
import { Color4 } from '@babylonjs/core/Maths/math.color.js';
import { Vector3 } from '@babylonjs/core/Maths/math.vector.js';
import '@babylonjs/core/Meshes/abstractMesh.js';
import '@babylonjs/core/Meshes/mesh.js';
import { ParticleSystem } from '@babylonjs/core/Particles/particleSystem.js';
import '@babylonjs/core/Particles/particleSystemComponent.js';
import { Scene } from '@babylonjs/core/scene.js';
import { readSources } from '../../../src/formats/importers/babylon/index.ts';
import { cameraFor, isNear, softDisc } from '../page/space.js';
import { FRAME, withSpeeds } from '../page/speeds.js';

/** Babylon stands still without an image, so a system whose own is missing gets a disc. */
async function equip(system, folder) {
  const url = new URL(system.textureName ?? '', new URL(folder, location.href));
  const isThere =
    system.textureName && (url.protocol === 'data:' || (url.origin === location.origin && (await fetch(url)).ok));
  const disc = softDisc();
  if (!isThere && system.blendMode === ParticleSystem.BLENDMODE_ONEONE) {
    // That mode takes no notice of alpha, so its images are drawn on black.
    const pen = Object.assign(disc.getContext('2d'), {
      globalCompositeOperation: 'destination-over',
      fillStyle: 'black',
    });
    pen.fillRect(0, 0, disc.width, disc.height);
  }
  Object.assign(
    system,
    isThere ? { textureName: url.href } : { textureName: disc.toDataURL(), isAnimationSheetEnabled: false },
  );
  for (const sub of system.subEmitters?.flat() ?? []) await equip(sub.particleSystem, folder);
}

function living(scene, size) {
  const found = new Map();
  for (const { particles, updateSpeed } of scene.particleSystems)
    for (const { id, position, lifeTime } of particles) {
      const { x, y, z } = Vector3.TransformCoordinates(position, scene.getTransformMatrix());
      const lifetime = (lifeTime * FRAME) / updateSpeed;
      const particle = { x: ((x + 1) * size.width) / 2, y: ((1 - y) * size.height) / 2, lifetime };
      if (z < 1 && isNear(particle, size)) found.set(id, particle);
    }
  return found;
}

export default async function play(config, { box, width, height, seconds, folder }) {
  const read = async (...args) => (await readSources(...args))[0];
  const { eye, target, distance, fieldOfView } = await cameraFor(read, config, { width, height });
  const canvas = box.appendChild(Object.assign(document.createElement('canvas'), { width, height }));
  const scene = new Scene(new Engine(canvas, false, { preserveDrawingBuffer: true }));
  Object.assign(scene, { clearColor: Color4.FromHexString('#10121cff'), useConstantAnimationDeltaTime: true });
  scene.getAnimationRatio = () => 1;
  const camera = new FreeCamera('camera', new Vector3(...eye), scene);
  Object.assign(camera, { fov: (fieldOfView * Math.PI) / 180, minZ: distance / 20 }).setTarget(new Vector3(...target));

  const files = config.systems ?? config.particleSystems ?? [config];
  for (const file of files) await equip(file, folder);
  const systems = files.map((file) => ParticleSystem.Parse(file, scene, '', true));
  await scene.whenReadyAsync();
  // Noise is read back from the GPU, and sub-emitters load their images, between frames.
  const settle = () => new Promise((resolve) => setTimeout(resolve));
  const frames = Math.round(seconds / FRAME);
  let before;
  for (let frame = 0; frame < frames; frame++) {
    for (const system of systems) if (frame === Math.round(system.startDelay / 1000 / FRAME)) system.start(0);
    if (frame === frames - 1) before = living(scene, { width, height });
    scene.render();
    await settle();
  }
  const particles = [...living(scene, { width, height })].map(([id, now]) => {
    const last = before.get(id);
    return { ...now, speed: last && Math.hypot(now.x - last.x, now.y - last.y) / FRAME };
  });
  return withSpeeds(particles);
}
