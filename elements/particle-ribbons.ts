import { PartElement } from './base/part-element.ts';
import type { ParticleRibbonsProperties } from './generated/properties.ts';

export interface ParticleRibbons extends ParticleRibbonsProperties {}

/**
 * Draws a strip behind each particle, which tapers from head to tail.
 *
 * @fires {ParticleErrorEvent} particle-error - An attribute is bad.
 */
export class ParticleRibbons extends PartElement {
  static override readonly tag = 'particle-ribbons';
}
