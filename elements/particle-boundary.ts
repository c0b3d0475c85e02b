import { PartElement } from './base/part-element.ts';
import type { ParticleBoundaryProperties } from './generated/properties.ts';

export interface ParticleBoundary extends ParticleBoundaryProperties {}

/**
 * Walls, at which particles bounce, wrap round or die: by default the system's box.
 *
 * @fires {ParticleErrorEvent} particle-error - An attribute is bad.
 */
export class ParticleBoundary extends PartElement {
  static override readonly tag = 'particle-boundary';
}
