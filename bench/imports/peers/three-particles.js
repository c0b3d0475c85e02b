import { createParticleSystem, deserializeParticleSystem, updateParticleSystems } from '@newkrok/three-particles';
import * as THREE from 'three';
import { POINT_SIZE, readSources } from '../../../src/formats/importers/three-particles/index.ts';
import { cameraFor, isNear, softDisc } from '../page/space.js';
import { FRAME, withSpeeds } from '../page/speeds.js';

/** The paths of the editor's preview that the comparison uses. */
const PATHS = {
  CIRCLE: (time) => [Math.cos(time / 2) * 2, 0, Math.sin(time / 2) * 2],
  INFINITE_SYMBOL: (time) => [Math.cos(time / 2) * 4, 0, Math.sin(time) * 2],
};

/** Does for a config what the editor does. */
function equip(config, image) {
  if (image || config._editorData?.textureId) config.map = image ?? new THREE.CanvasTexture(softDisc());
  if (config.renderer?.rendererType === 'MESH') {
    const { geometryType = 'BOX' } = config.renderer.mesh ?? {};
    const name = geometryType[0] + geometryType.slice(1).toLowerCase();
    config.renderer.mesh = { geometry: name === 'Box' ? new THREE.BoxGeometry() : new THREE[`${name}Geometry`](0.5) };
  }
  for (const sub of config.subEmitters ?? []) equip(sub.config, image);
  return config;
}

function living(scene, camera, { width, height }) {
  const found = new Map();
  scene.updateMatrixWorld();
  scene.traverse(({ geometry, matrixWorld, id }) => {
    const get = (name) =>
      geometry?.attributes[name] ?? geometry?.attributes[`instance${name[0].toUpperCase()}${name.slice(1)}`];
    const [active, places] = [get('isActive'), get('offset') ?? get('position')];
    for (let i = 0; i < (active?.count ?? 0); i++) {
      if (!active.getX(i)) continue;
      const { x, y, z } = new THREE.Vector3().fromBufferAttribute(places, i).applyMatrix4(matrixWorld).project(camera);
      const lifetime = get('startLifetime').getX(i) / 1000;
      const particle = { x: ((x + 1) * width) / 2, y: ((1 - y) * height) / 2, lifetime, age: get('lifetime').getX(i) };
      if (z < 1 && isNear(particle, { width, height })) found.set(`${id} ${i}`, particle);
    }
  });
  return found;
}

export default async function play(config, { box, width, height, seconds, textures }) {
  const { eye, target, distance, fieldOfView } = await cameraFor(readSources, config, { width, height });
  const camera = new THREE.PerspectiveCamera(fieldOfView, width / height, distance / 20, distance * 100);
  camera.position.set(eye[0], eye[1], -eye[2]);
  camera.lookAt(target[0], target[1], -target[2]);
  camera.updateMatrixWorld();
  const renderer = new THREE.WebGLRenderer({ preserveDrawingBuffer: true });
  // Its points are sized in pixels of the canvas, so that gets the height which the importer takes for granted.
  renderer.setPixelRatio((200 * Math.tan((fieldOfView * Math.PI) / 360)) / POINT_SIZE / height);
  renderer.setSize(width, height);
  renderer.setClearColor('#10121c');
  box.append(renderer.domElement);

  const [scene, carrier] = [new THREE.Scene(), new THREE.Group()];
  const image = textures[0] && (await new THREE.TextureLoader().loadAsync(textures[0]));
  if (image) image.flipY = false;
  const start = 1000;
  const { instance } = createParticleSystem(equip(deserializeParticleSystem(JSON.stringify(config)), image), start);
  scene.add(carrier.add(instance));
  const { movements, movementSpeed = 1 } = config._editorData?.simulation ?? {};
  let before;
  for (let frame = 1, frames = Math.round(seconds / FRAME); frame <= frames; frame++) {
    if (frame === frames) before = living(scene, camera, { width, height });
    const elapsed = frame * FRAME;
    carrier.position.set(...(PATHS[movements]?.(elapsed * movementSpeed) ?? [0, 0, 0]));
    // Frames a hair longer, so that rounding doesn't hold back a particle that is due.
    updateParticleSystems({ now: start + elapsed * 1000.001, delta: FRAME, elapsed });
  }
  renderer.render(scene, camera);
  const particles = [...living(scene, camera, { width, height })].map(([key, { x, y, lifetime, age }]) => {
    const last = before.get(key);
    return { x, y, lifetime, speed: last && age > last.age ? Math.hypot(x - last.x, y - last.y) / FRAME : undefined };
  });
  return withSpeeds(particles);
}
