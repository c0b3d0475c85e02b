import type { TileMap } from '../src/modules/tiles/tile-map.ts';
import type { ControllerLoader } from '../src/player/controller.ts';
import type { LoadedMap } from '../src/render/tiles/loaded-map.ts';
import { SceneElement } from './base/scene-element.ts';
import type { TilemapLayerProperties } from './generated/properties.ts';

export interface TilemapLayer extends TilemapLayerProperties {}

const loadTilemap: ControllerLoader = () => import('./controllers/tilemap.ts');

/**
 * Draws a map made with Tiled, or some of its layers.
 *
 * @slot - Layers, emitters and forces.
 * @fires {ParticleErrorEvent} particle-error - An attribute is bad, or the map or one of its images failed to load.
 */
export class TilemapLayer extends SceneElement {
  static override readonly tag = 'tilemap-layer';

  /** The map, once it has loaded. Elements with one `src` share it, and a tile that is set shows at once. */
  get map(): TileMap | undefined {
    return (this.settings.objects.get('tiles') as LoadedMap | undefined)?.map;
  }

  protected override get wantedControllers(): ControllerLoader[] {
    return [...super.wantedControllers, loadTilemap];
  }
}
