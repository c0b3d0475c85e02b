import type { ControllerLoader } from './base/controller.ts';
import { PartElement } from './base/part-element.ts';
import { loadCamera } from './controllers/loaders.ts';
import type { ParticleCameraProperties } from './generated/properties.ts';

export interface ParticleCamera extends ParticleCameraProperties {}

/**
 * Has its system's view follow a layer within bounds, turns it, or gives it a fixed resolution.
 *
 * @fires {ParticleErrorEvent} particle-error - An attribute is bad.
 */
export class ParticleCamera extends PartElement {
  static override readonly tag = 'particle-camera';

  protected override get wantedControllers(): ControllerLoader[] {
    return [loadCamera];
  }
}
