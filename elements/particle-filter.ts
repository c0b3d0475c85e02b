import { PartElement } from './base/part-element.ts';
import type { ParticleFilterProperties } from './generated/properties.ts';

export interface ParticleFilter extends ParticleFilterProperties {}

/**
 * Filters the picture of the system or the layer that it is in. Several apply in document order.
 *
 * @fires {ParticleErrorEvent} particle-error - An attribute is bad.
 */
export class ParticleFilter extends PartElement {
  static override readonly tag = 'particle-filter';

  /** A Pixi `Filter`, for the type `custom`. It stays yours to change and to destroy. */
  get filter(): object | undefined {
    return this.settings.objects.get('filter') as object | undefined;
  }

  set filter(value: object | null | undefined) {
    this.settings.objects.set('filter', value ?? undefined);
    this.settings.onChange?.();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // One that was set before the element was defined hides the accessor.
    const { filter } = this;
    if (Object.hasOwn(this, 'filter') && Reflect.deleteProperty(this, 'filter')) this.filter = filter;
  }
}
