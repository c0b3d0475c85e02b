import { FilterEffect, Rectangle, type BLEND_MODES, type Container } from 'pixi.js';
import type { Area } from '../../program/space.ts';
import type { Gpu } from '../backends/gpu.ts';
import { installFilters } from '../filters/install.ts';
import { PixelFilter } from '../filters/pixel-filter.ts';
import { destroyFilters } from '../filters/filter-step.ts';

/** Draws a container on a texture of its own, so that what is erased in it leaves what is behind it. */
export class Isolation {
  readonly #container: Container;
  readonly #filter: PixelFilter;
  readonly #effect: FilterEffect;

  constructor(gpu: Gpu, container: Container) {
    installFilters(gpu.pixi);
    this.#container = container;
    this.#filter = new PixelFilter(gpu);
    this.#filter.resolution = 'inherit';
    // An effect of its own leaves `filters` to <particle-filter>, which the higher priority puts round it.
    this.#effect = Object.assign(new FilterEffect(), {
      filters: [this.#filter],
      filterArea: new Rectangle(),
      priority: 2,
    });
    container.addEffect(this.#effect);
  }

  /** `area` is what is kept, in the container's coordinates, and `blend` is how that is laid down. */
  update({ x, y, width, height }: Area, blend: BLEND_MODES): void {
    this.#effect.filterArea!.set(x, y, width, height);
    this.#filter.blendMode = blend;
  }

  destroy(): void {
    if (!this.#container.destroyed) this.#container.removeEffect(this.#effect);
    destroyFilters(this.#filter);
  }
}
