import { PartElement } from './base/part-element.ts';
import type { ParticleLayerProperties } from './generated/properties.ts';

export interface ParticleLayer extends ParticleLayerProperties {}

/**
 * Draws particles. Layers are drawn in document order; with none, a system draws soft discs.
 *
 * @fires {ParticleErrorEvent} particle-error - An attribute is bad.
 */
export class ParticleLayer extends PartElement {
  static override readonly tag = 'particle-layer';
}
