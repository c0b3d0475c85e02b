import type { ControllerLoader } from '../src/player/controller.ts';
import { PartElement } from './base/part-element.ts';
import type { ParticleObstacleProperties } from './generated/properties.ts';

export interface ParticleObstacle extends ParticleObstacleProperties {}

const loadBoxes: ControllerLoader = () => import('./controllers/boxes.ts');
const loadSolidTiles: ControllerLoader = () => import('./controllers/solid-tiles.ts');

/**
 * Something that particles bounce off, slide along, settle on or die at: elements of the page, or a shape. However fast
 * they are, they don't pass through it.
 *
 * @fires {ParticleErrorEvent} particle-error - An attribute is bad, or an image failed to load.
 */
export class ParticleObstacle extends PartElement {
  static override readonly tag = 'particle-obstacle';

  protected override get wantedControllers(): ControllerLoader[] {
    const name = this.settings.module?.name ?? '';
    if (name === 'tiles') return [loadSolidTiles];
    return name === 'element' ? [loadBoxes] : [];
  }
}
