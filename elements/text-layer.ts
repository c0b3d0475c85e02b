import type { ControllerLoader } from './base/controller.ts';
import { SceneElement } from './base/scene-element.ts';
import { loadBitmapFonts, loadLettering } from './controllers/loaders.ts';
import type { TextLayerProperties } from './generated/properties.ts';

export interface TextLayer extends TextLayerProperties {}

/**
 * Text in the scene. Its font, colour, alignment and shadow are its CSS.
 *
 * @slot - Its text, and layers, emitters and forces.
 * @fires {ParticleErrorEvent} particle-error - An attribute is bad, or its bitmap font failed to load.
 */
export class TextLayer extends SceneElement {
  static override readonly tag = 'text-layer';

  protected override get wantedControllers(): ControllerLoader[] {
    return [...super.wantedControllers, loadLettering, ...(this.settings.value('bitmapFont') ? [loadBitmapFonts] : [])];
  }
}
