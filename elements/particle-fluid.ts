import { PartElement } from './base/part-element.ts';
import type { ParticleFluidProperties } from './generated/properties.ts';

export interface ParticleFluid extends ParticleFluidProperties {}

/**
 * Makes particles flow as a liquid. In an emitter, it applies to that emitter's particles alone.
 *
 * @fires {ParticleErrorEvent} particle-error - An attribute is bad.
 */
export class ParticleFluid extends PartElement {
  static override readonly tag = 'particle-fluid';
}
