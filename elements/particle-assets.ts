import type { Part } from '../src/modules/part.ts';
import type { Frames } from '../src/render/frames.ts';
import { libraries } from '../src/render/libraries.ts';
import type { ControllerLoader } from './base/controller.ts';
import { PartElement } from './base/part-element.ts';
import { loadAssets } from './controllers/loaders.ts';
import type { ParticleAssetsProperties } from './generated/properties.ts';

export interface ParticleAssets extends ParticleAssetsProperties {}

/**
 * Loads an image, a sprite sheet or a manifest, whose names then work as a `texture`. Inside a system it serves that
 * system, and elsewhere the whole page.
 *
 * @fires {CustomEvent} particle-progress - Loading has begun, or an asset has loaded or failed. Its `detail` has `loaded`, `total` and `progress`.
 * @fires {ParticleErrorEvent} particle-error - An attribute is bad, or a file failed to load.
 */
export class ParticleAssets extends PartElement {
  static override readonly tag = 'particle-assets';

  /** @internal */
  frames: ReadonlyMap<string, Frames> = new Map();

  /** The names that it has loaded. */
  get textures(): string[] {
    return [...this.frames.keys()];
  }

  /** Resolves once its files have loaded or failed. */
  get ready(): Promise<void> {
    return this.#settle();
  }

  /** @internal */
  get owner(): Part | undefined {
    return this.homeSystem && this.settings;
  }

  override connectedCallback(): void {
    libraries.add(this);
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    libraries.delete(this);
    super.disconnectedCallback();
  }

  protected override get wantedControllers(): ControllerLoader[] {
    return [loadAssets];
  }

  async #settle(): Promise<void> {
    do {
      await Promise.all([this.loadingCode, ...this.pendingWork]);
      this.flush();
    } while (this.loadingCode || this.pendingWork.size);
  }
}
