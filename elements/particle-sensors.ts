import { PartElement } from './base/part-element.ts';
import type { ParticleSensorsProperties } from './generated/properties.ts';

export interface ParticleSensors extends ParticleSensorsProperties {}

/**
 * Has particles lay a scent and steer by it, as a slime mould does.
 *
 * @fires {ParticleErrorEvent} particle-error - An attribute is bad.
 */
export class ParticleSensors extends PartElement {
  static override readonly tag = 'particle-sensors';
}
