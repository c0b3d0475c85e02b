import { PartElement } from './base/part-element.ts';
import type { ParticleBehaviorProperties } from './generated/properties.ts';

export interface ParticleBehavior extends ParticleBehaviorProperties {}

/**
 * Changes particles in some way other than a push.
 *
 * @fires {ParticleErrorEvent} particle-error - An attribute is bad.
 */
export class ParticleBehavior extends PartElement {
  static override readonly tag = 'particle-behavior';
}
