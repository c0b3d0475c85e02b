import { PartElement } from './base/part-element.ts';
import type { ParticlePointerProperties } from './generated/properties.ts';

export interface ParticlePointer extends ParticlePointerProperties {}

/**
 * Lets the mouse, a pen or any number of fingers act on particles. It takes no event from the page.
 *
 * @fires {ParticleErrorEvent} particle-error - An attribute is bad.
 */
export class ParticlePointer extends PartElement {
  static override readonly tag = 'particle-pointer';
}
