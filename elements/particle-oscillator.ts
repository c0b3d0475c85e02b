import { PartElement } from './base/part-element.ts';
import type { ParticleOscillatorProperties } from './generated/properties.ts';

export interface ParticleOscillator extends ParticleOscillatorProperties {}

/**
 * Swings a numeric attribute of another element between two values, in simulated time.
 *
 * @fires {ParticleErrorEvent} particle-error - An attribute is bad.
 */
export class ParticleOscillator extends PartElement {
  static override readonly tag = 'particle-oscillator';
}
