import type { ControllerLoader } from '../src/player/controller.ts';
import { PartElement } from './base/part-element.ts';
import type { ParticleCameraProperties } from './generated/properties.ts';

export interface ParticleCamera extends ParticleCameraProperties {}

const loadCamera: ControllerLoader = () => import('./controllers/camera.ts');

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
