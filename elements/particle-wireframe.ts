import { PartElement } from './base/part-element.ts';
import type { ParticleWireframeProperties } from './generated/properties.ts';

export interface ParticleWireframe extends ParticleWireframeProperties {}

/**
 * Draws the edges of a turning 3D figure, and can pull particles to them.
 *
 * @fires {ParticleErrorEvent} particle-error - An attribute is bad.
 */
export class ParticleWireframe extends PartElement {
  static override readonly tag = 'particle-wireframe';
}
