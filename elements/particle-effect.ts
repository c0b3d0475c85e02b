import type { ControllerLoader } from '../src/player/controller.ts';
import { PartElement, parentSystems, type ParentSystem } from './base/part-element.ts';
import type EffectController from './effect/effect-controller.ts';
import type { ParticleEffectProperties } from './generated/properties.ts';

export interface ParticleEffect extends ParticleEffectProperties {}

const loadController: ControllerLoader = () => import('./effect/effect-controller.ts');
const nothing = (): void => {};

/**
 * Shatters, dissolves, melts or distorts the image, canvas, video or SVG inside it.
 *
 * @slot - The picture, and force fields that act on its fragments.
 * @fires {CustomEvent} particle-complete - It has played to its end.
 * @fires {ParticleErrorEvent} particle-error - An attribute is bad, or the picture can't be read.
 */
export class ParticleEffect extends PartElement {
  static override readonly tag = 'particle-effect';

  constructor() {
    super();
    // Until it has a system of its own, this keeps it and its children out of one that is round it.
    parentSystems.set(this, { join: nothing, leave: nothing, touch: nothing, run: nothing } as ParentSystem);
  }

  /** Plays from the start. It resolves at the end, or when it is interrupted or has failed. */
  async play(): Promise<void> {
    await (await this.#controller())?.play();
  }

  /** Holds it at a progress from 0 to 1, and resolves once that is drawn. */
  async seek(progress: number): Promise<void> {
    await (await this.#controller())?.seek(progress);
  }

  /** Shows the plain picture again. */
  async reset(): Promise<void> {
    (await this.#controller())?.reset();
  }

  protected override get wantedControllers(): ControllerLoader[] {
    return [loadController];
  }

  protected override read(name: string): unknown {
    return (name === 'progress' ? this.#loadedController?.progress : undefined) ?? super.read(name);
  }

  protected override write(name: string, input: unknown): void {
    super.write(name, input);
    if (name === 'progress' && input != null && !this.settings.problems.has(name))
      this.#loadedController?.forgetProgress();
  }

  get #loadedController(): EffectController | undefined {
    return this.member.controllers.list.find((controller) => 'seek' in controller) as EffectController | undefined;
  }

  async #controller(): Promise<EffectController | undefined> {
    this.flush();
    await this.member.loadingCode;
    await Promise.all(this.member.pendingWork);
    return this.#loadedController;
  }
}
