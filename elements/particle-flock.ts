import { PartElement } from './base/part-element.ts';
import type { ParticleFlockProperties } from './generated/properties.ts';

export interface ParticleFlock extends ParticleFlockProperties {}

/**
 * Makes particles fly as a flock: together, in step, and not too close.
 *
 * @fires {ParticleErrorEvent} particle-error - An attribute is bad.
 */
export class ParticleFlock extends PartElement {
  static override readonly tag = 'particle-flock';
}
