import type { ControllerLoader } from '../src/player/controller.ts';
import { SceneElement } from './base/scene-element.ts';
import type SpriteController from './controllers/sprite.ts';
import type { SpriteLayerProperties } from './generated/properties.ts';

export interface SpriteLayer extends SpriteLayerProperties {}

const loadSprite: ControllerLoader = () => import('./controllers/sprite.ts');

/**
 * Shows an image or plays its frames: stretched, fitted, tiled or in nine slices.
 *
 * @slot - Layers, emitters and forces, which move and turn with it.
 * @fires {CustomEvent} particle-animation-end - An animation that plays once has ended. `detail.animation` is its name.
 * @fires {ParticleErrorEvent} particle-error - An attribute is bad, or an image or a sound didn't load.
 */
export class SpriteLayer extends SceneElement {
  static override readonly tag = 'sprite-layer';

  /** The frame of its animation that is showing, counted from 0. */
  get currentFrame(): number {
    return this.#sprite?.currentFrame ?? 0;
  }

  /** Plays an animation from its start, by default the current one. Resolves to true after one pass, or to false if that is cut short. */
  async play(name?: string): Promise<boolean> {
    return (this.#sprite ?? (await this.loadSprite()))?.play(name) ?? false;
  }

  /** @internal */
  async loadSprite(): Promise<SpriteController | undefined> {
    this.flush();
    await this.member.loadingCode;
    await Promise.all(this.member.pendingWork);
    return this.#sprite;
  }

  protected override get wantedControllers(): ControllerLoader[] {
    return [...super.wantedControllers, loadSprite];
  }

  get #sprite(): SpriteController | undefined {
    return this.member.controllers.list.find((controller) => 'look' in controller) as SpriteController | undefined;
  }
}
