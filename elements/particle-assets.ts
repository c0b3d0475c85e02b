import { AssetLibrary } from '../src/player/asset-library.ts';
import { libraries } from '../src/textures/libraries.ts';
import { PartElement } from './base/part-element.ts';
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

  readonly #library = new AssetLibrary(this.member, () => !!this.parentSystem);

  /** The names that it has loaded. */
  get textures(): string[] {
    return [...this.#library.frames.keys()];
  }

  /** Resolves once its files have loaded or failed. */
  get ready(): Promise<void> {
    return this.#library.ready;
  }

  override connectedCallback(): void {
    libraries.add(this.#library);
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    libraries.delete(this.#library);
    super.disconnectedCallback();
  }
}
