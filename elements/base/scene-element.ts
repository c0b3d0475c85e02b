import { css } from '@lit/reactive-element';
import type { ControllerLoader } from '../../src/player/controller.ts';
import type { Point } from '../../src/program/space.ts';
import type SceneController from '../controllers/scene.ts';
import { PartElement } from './part-element.ts';

const loadScene: ControllerLoader = () => import('../controllers/scene.ts');

export interface MoveOptions {
  /** In seconds. Where neither this nor `speed` is given, 1. */
  readonly duration?: number;
  /** In px/s. */
  readonly speed?: number;
  /** A CSS easing. */
  readonly easing?: string;
}

export interface ShakeOptions {
  /** In px: 8 by default. */
  readonly amplitude?: number;
  /** In seconds: 0.4 by default. */
  readonly duration?: number;
}

/**
 * A layer of the scene. The element is an unseen box that lies exactly over what is drawn for it, so that layout,
 * pointer events, focus and scrolling are the browser's own.
 */
export abstract class SceneElement extends PartElement {
  static override styles = css`
    :host {
      display: block;
      position: relative;
      box-sizing: border-box;
      height: attr(height px);
      filter: opacity(0) !important;
    }
    :host(:where([x], [y])) {
      position: absolute;
    }
    :host([hidden]) {
      display: none !important;
    }
  `;

  /** Moves its anchor to a point. Resolves to true on arrival, or to false if another move or its removal cuts it short. */
  async moveTo(point: Point, options: MoveOptions = {}): Promise<boolean> {
    return (await this.#scene()).moveTo(point, options);
  }

  /** Shakes it, less and less, and leaves it where it was. */
  async shake(options: ShakeOptions = {}): Promise<boolean> {
    return (await this.#scene()).shake(options);
  }

  protected override get wantedControllers(): ControllerLoader[] {
    return [loadScene];
  }

  async #scene(): Promise<SceneController> {
    await this.parentSystem?.run(() => {});
    const scene = this.member.controllers.list.find(
      (controller): controller is SceneController => 'moveTo' in controller,
    );
    if (!scene || !this.parentSystem)
      throw new Error(`<${this.localName}> must be inside a system in a document to move.`);
    return scene;
  }
}
