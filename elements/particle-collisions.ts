import { PartElement } from './base/part-element.ts';
import type { ParticleCollisionsProperties } from './generated/properties.ts';

export interface ParticleCollisions extends ParticleCollisionsProperties {}

/**
 * Makes particles solid to each other, as discs of their size. Inside an emitter, only its particles collide.
 *
 * @fires {ParticleErrorEvent} particle-error - An attribute is bad.
 */
export class ParticleCollisions extends PartElement {
  static override readonly tag = 'particle-collisions';
}
