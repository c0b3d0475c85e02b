import { isRecord } from '../read-text.ts';
import type { Importer } from './importer.ts';

interface Format {
  readonly name: string;
  /** Whether a file is of this format. The first that says so reads it. */
  readonly matches: (file: Record<string, unknown>) => boolean;
  readonly load: () => Promise<{ default: Importer }>;
}

/** Whether it is an object with any of these keys. */
const has = (value: unknown, ...keys: string[]): boolean => isRecord(value) && keys.some((key) => key in value);

/** Whether it has such a key at any depth. */
const hasKey = (file: object, key: RegExp): boolean => key.test(JSON.stringify(file));

/** The formats of other libraries. */
export const FORMATS: readonly Format[] = [
  {
    name: 'party',
    matches: (file) =>
      has(file.modules, 'environment', 'boundary', 'collisions', 'behavior', 'fluids', 'sensors', 'trails', 'joints') ||
      has(file.init, 'numParticles', 'velocityConfig') ||
      has(file.environment, 'gravityStrength', 'inertia', 'friction', 'damping') ||
      has(file.boundary, 'mode', 'restitution', 'repelStrength') ||
      has(file.collisions, 'restitution') ||
      has(file.behavior, 'cohesion', 'alignment', 'viewRadius') ||
      has(file.fluids, 'influenceRadius', 'targetDensity', 'viscosity') ||
      has(file.sensors, 'sensorDistance', 'sensorAngle', 'sensorStrength') ||
      has(file.interaction, 'positionX') ||
      has(file.trails, 'trailDecay') ||
      has(file.particles, 'colorType'),
    load: () => import('./party/index.ts'),
  },
  {
    name: 'babylon',
    matches: (file) =>
      has(file, 'particleEmitterType', 'minEmitBox', 'minEmitPower', 'minLifeTime', 'colorDead', 'updateSpeed') ||
      has(file, 'emitRate', 'manualEmitCount', 'particleSystems', 'particleSystem', 'jsonPayload') ||
      (Array.isArray(file.systems) && has(file.systems[0], 'capacity', 'emitRate', 'particleEmitterType')) ||
      file.customType === 'BABYLON.NodeParticleSystemSet',
    load: () => import('./babylon/index.ts'),
  },
  {
    name: 'three-particles',
    matches: (file) =>
      has(file, '_editorData', 'startLifetime', 'startSpeed', 'startSize', 'startOpacity', 'simulationSpace') ||
      has(file, 'looping', 'sizeOverLifetime', 'opacityOverLifetime', 'colorOverLifetime', 'velocityOverLifetime') ||
      has(file.emission, 'rateOverTime', 'rateOverDistance', 'bursts') ||
      has(file.shape, 'shape', 'sphere', 'cone', 'box') ||
      has(file.renderer, 'blending', 'rendererType') ||
      has(file.startColor, 'min', 'max'),
    load: () => import('./three-particles/index.ts'),
  },
  {
    name: 'custom-pixi-particles',
    matches: (file) => [file, file.emitterConfig].some((it) => has(it, 'behaviours', 'emitController')),
    load: () => import('./custom-pixi-particles/index.ts'),
  },
  {
    name: 'particle-flux',
    matches: (file) =>
      has(file, 'particleConfig', 'particleBehaviorsConfig', 'spawnInterval') ||
      has(file.emitterConfig, 'spawnInterval', 'spawnParticlesPerWave') ||
      has(file.lifeTime, 'value', 'min'),
    load: () => import('./particle-flux/index.ts'),
  },
  {
    name: 'pixi-particle-emitter',
    matches: (file) =>
      Array.isArray(file.behaviors) ||
      has(file, 'spawnType', 'emitterLifetime') ||
      (has(file.lifetime, 'min', 'max') && has(file, 'frequency', 'pos', 'alpha', 'scale', 'speed')),
    load: () => import('./pixi-particle-emitter/index.ts'),
  },
  {
    name: 'particles.js',
    // tsParticles reads the same spellings, so this is a file that has them and nothing newer.
    matches: (file) =>
      (isRecord(file.particles) || has(file.interactivity, 'events', 'modes')) &&
      hasKey(file, /"(anim|on(hover|click)|line_linked|value_area|out_mode|nb_sides|detect_on|retina_detect)":/) &&
      !has(file, 'background', 'preset', 'emitters', 'absorbers', 'polygon', 'fps_limit', 'themes', 'responsive') &&
      !hasKey(file, /"((?!rotate[XY])[a-z]+[A-Z]\w*|links|animation|options|character|min|collisions|rotate|life)":/),
    load: () => import('./particles-js/index.ts'),
  },
  {
    name: 'tsparticles',
    matches: (file) =>
      isRecord(file.particles) ||
      has(file, 'preset', 'fullScreen', 'fpsLimit', 'detectRetina', 'interactivity', 'manualParticles', 'absorbers') ||
      [file.emitters].flat().some((it) => has(it, 'rate', 'particles', 'position', 'life', 'direction', 'startCount')),
    load: () => import('./tsparticles/index.ts'),
  },
];
