import type { ControllerLoader } from '../src/player/controller.ts';
import { SceneElement } from './base/scene-element.ts';
import type { TextLayerProperties } from './generated/properties.ts';

export interface TextLayer extends TextLayerProperties {}

const loadLettering: ControllerLoader = () => import('./controllers/lettering.ts');
const loadBitmapFonts: ControllerLoader = () => import('./controllers/bitmap-fonts.ts');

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
