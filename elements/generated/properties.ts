export interface ParticleRendererProperties {
  backend: unknown;
}
export interface ParticleSystemProperties {
  capacity: unknown;
  seed: unknown;
  prewarm: unknown;
  stepRate: unknown;
  iterations: unknown;
  runtime: unknown;
  paused: unknown;
  timeScale: unknown;
  maxFps: unknown;
  background: unknown;
  preset: unknown;
  motion: unknown;
  fullscreen: unknown;
  over: unknown;
  cameraX: unknown;
  cameraY: unknown;
  zoom: unknown;
}
export interface ParticleEmitterProperties {
  shape: unknown;
  x: unknown;
  y: unknown;
  follow: unknown;
  rate: unknown;
  burst: unknown;
  duration: unknown;
  lifetime: unknown;
  speed: unknown;
  angle: unknown;
  size: unknown;
  mass: unknown;
  color: unknown;
  opacity: unknown;
  rotation: unknown;
  spin: unknown;
  texture: unknown;
  disabled: unknown;
  length: unknown;
  orientation: unknown;
  width: unknown;
  height: unknown;
  radius: unknown;
  thickness: unknown;
}
export interface ForceFieldProperties {
  type: unknown;
  x: unknown;
  y: unknown;
  follow: unknown;
  radius: unknown;
  falloff: unknown;
  disabled: unknown;
  angle: unknown;
  strength: unknown;
  pull: unknown;
  scale: unknown;
  speed: unknown;
  damping: unknown;
  origin: unknown;
  ax: unknown;
  ay: unknown;
}
export interface ParticleBehaviorProperties {
  type: unknown;
  x: unknown;
  y: unknown;
  follow: unknown;
  radius: unknown;
  falloff: unknown;
  disabled: unknown;
}
export interface ParticleLayerProperties {
  shape: unknown;
  texture: unknown;
  blend: unknown;
  opacity: unknown;
  scale: unknown;
  streak: unknown;
  disabled: unknown;
}
export interface ParticleBoundaryProperties {
  mode: unknown;
  x: unknown;
  y: unknown;
  follow: unknown;
  width: unknown;
  height: unknown;
  sides: unknown;
  push: unknown;
  margin: unknown;
  disabled: unknown;
  restitution: unknown;
  friction: unknown;
}
export interface ParticleTrailsProperties {
  decay: unknown;
  diffuse: unknown;
  opacity: unknown;
  disabled: unknown;
}
