import type { ElementClass } from './base/register.ts';
import { ForceField } from './force-field.ts';
import { LayerGroup } from './layer-group.ts';
import { ParticleAssets } from './particle-assets.ts';
import { ParticleBehavior } from './particle-behavior.ts';
import { ParticleBoundary } from './particle-boundary.ts';
import { ParticleCamera } from './particle-camera.ts';
import { ParticleCollisions } from './particle-collisions.ts';
import { ParticleEffect } from './particle-effect.ts';
import { ParticleEmitter } from './particle-emitter.ts';
import { ParticleFilter } from './particle-filter.ts';
import { ParticleFlock } from './particle-flock.ts';
import { ParticleFluid } from './particle-fluid.ts';
import { ParticleJoints } from './particle-joints.ts';
import { ParticleLayer } from './particle-layer.ts';
import { ParticleLinks } from './particle-links.ts';
import { ParticleMeshes } from './particle-meshes.ts';
import { ParticleObstacle } from './particle-obstacle.ts';
import { ParticleOscillator } from './particle-oscillator.ts';
import { ParticlePointer } from './particle-pointer.ts';
import { ParticleRibbons } from './particle-ribbons.ts';
import { ParticleSensors } from './particle-sensors.ts';
import { ParticleTrails } from './particle-trails.ts';
import { ParticleWireframe } from './particle-wireframe.ts';
import { ShapeLayer } from './shape-layer.ts';
import { SpriteLayer } from './sprite-layer.ts';
import { TextLayer } from './text-layer.ts';
import { TilemapLayer } from './tilemap-layer.ts';

/** Every element that goes inside a system. */
export const CHILDREN: readonly ElementClass[] = [
  ParticleEmitter,
  ForceField,
  ParticleBehavior,
  ParticleBoundary,
  ParticleObstacle,
  ParticlePointer,
  ParticleCollisions,
  ParticleFlock,
  ParticleFluid,
  ParticleOscillator,
  ParticleLinks,
  ParticleSensors,
  ParticleJoints,
  ParticleRibbons,
  ParticleAssets,
  ParticleMeshes,
  ParticleEffect,
  ParticleWireframe,
  ParticleFilter,
  ParticleLayer,
  ParticleTrails,
  LayerGroup,
  ShapeLayer,
  TextLayer,
  SpriteLayer,
  TilemapLayer,
  ParticleCamera,
];
