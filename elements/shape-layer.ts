import type { ShapeDrawing } from '../src/render/scene/shape-view.ts';
import { SceneElement } from './base/scene-element.ts';
import type { ShapeLayerProperties } from './generated/properties.ts';

export interface ShapeLayer extends ShapeLayerProperties {}

/**
 * A rectangle, circle, line, polygon or path in the scene, or what a script draws.
 *
 * @slot - Layers, emitters and forces.
 * @fires {ParticleErrorEvent} particle-error - An attribute is bad, or `draw` threw.
 */
export class ShapeLayer extends SceneElement {
  static override readonly tag = 'shape-layer';

  /** A function that draws on a Pixi `Graphics`. It is called when it is set, and when the layer's size changes. */
  get draw(): ShapeDrawing | undefined {
    return (this.settings.objects.get('draw') as [ShapeDrawing?] | undefined)?.[0];
  }

  set draw(value: ShapeDrawing | null | undefined) {
    // In a new list, so that setting the same function again is a change.
    this.settings.objects.set('draw', [value ?? undefined]);
    this.settings.onChange?.();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // One that was set before the element was defined hides the accessor.
    const { draw } = this;
    if (Object.hasOwn(this, 'draw') && Reflect.deleteProperty(this, 'draw')) this.draw = draw;
  }
}
