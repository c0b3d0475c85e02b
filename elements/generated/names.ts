export const NAMES: Readonly<Record<string, string>> = {
  'particle-renderer': 'backend',
  'particle-system':
    'capacity seed prewarm stepRate iterations runtime paused timeScale maxFps background preset motion fullscreen over cameraX cameraY zoom',
  'particle-emitter':
    'shape x y follow rate burst duration lifetime speed angle size mass color opacity rotation spin texture disabled length orientation width height radius thickness',
  'force-field': 'type x y follow radius falloff disabled angle strength pull scale speed damping origin ax ay',
  'particle-behavior': 'type x y follow radius falloff disabled',
  'particle-layer': 'shape texture blend opacity scale streak disabled',
  'particle-boundary': 'mode x y follow width height sides push margin disabled restitution friction',
  'particle-trails': 'decay diffuse opacity disabled',
};
