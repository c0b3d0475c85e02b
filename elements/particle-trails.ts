import { PartElement } from './base/part-element.ts';
import type { ParticleTrailsProperties } from './generated/properties.ts';

export interface ParticleTrails extends ParticleTrailsProperties {}

/**
 * Draws where particles have been, fading with time. Put it before a layer to have it beneath.
 *
 * @fires {ParticleErrorEvent} particle-error - An attribute is bad.
 */
export class ParticleTrails extends PartElement {
  static override readonly tag = 'particle-trails';
}
