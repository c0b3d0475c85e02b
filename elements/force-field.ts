import { PartElement } from './base/part-element.ts';
import type { ForceFieldProperties } from './generated/properties.ts';

export interface ForceField extends ForceFieldProperties {}

/**
 * Pushes particles. Fields add up, and any of them can be confined to a radius or follow something.
 *
 * @fires {ParticleErrorEvent} particle-error - An attribute is bad.
 */
export class ForceField extends PartElement {
  static override readonly tag = 'force-field';
}
