import type { ElementClass } from './base/register.ts';
import { ForceField } from './force-field.ts';
import { ParticleBehavior } from './particle-behavior.ts';
import { ParticleBoundary } from './particle-boundary.ts';
import { ParticleEmitter } from './particle-emitter.ts';
import { ParticleLayer } from './particle-layer.ts';
import { ParticleTrails } from './particle-trails.ts';

/** Every element that goes inside a system. */
export const CHILDREN: readonly ElementClass[] = [
  ParticleEmitter,
  ForceField,
  ParticleBehavior,
  ParticleBoundary,
  ParticleLayer,
  ParticleTrails,
];
