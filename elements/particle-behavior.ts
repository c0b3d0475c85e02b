import type { ControllerLoader } from '../src/player/controller.ts';
import { PartElement } from './base/part-element.ts';
import type { ParticleBehaviorProperties } from './generated/properties.ts';

export interface ParticleBehavior extends ParticleBehaviorProperties {}

const loadSound: ControllerLoader = () => import('./controllers/sound.ts');

/**
 * Changes particles in some way other than a push.
 *
 * @fires {ParticleErrorEvent} particle-error - An attribute is bad.
 */
export class ParticleBehavior extends PartElement {
  static override readonly tag = 'particle-behavior';

  /** What `type="sound"` listens to, in place of `for`. */
  declare source: AudioNode | MediaStream | HTMLMediaElement | null;

  static {
    // Frameworks look for it here, and a field would overwrite one that was set before the element was defined.
    this.prototype.source = null;
  }

  protected override get wantedControllers(): ControllerLoader[] {
    return this.settings.module!.hear ? [loadSound] : [];
  }
}
