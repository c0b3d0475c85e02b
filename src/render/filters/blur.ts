import { BlurFilter, TexturePool, type FilterSystem, type Texture } from 'pixi.js';
import type { Part } from '../../modules/base/part.ts';
import type { DrawState } from '../layers/layer-view.ts';
import { PixelFilter } from './pixel-filter.ts';
import { destroyFilters, numberOf, precise, type FilterStep, type FilterHost } from './filter-step.ts';

/** The standard deviation of Pixi's kernel of nine taps, in taps. */
const KERNEL_DEVIATION = 1.8637;
/** Past this deviation, in texels, the taps of three passes would show as copies. */
const WIDEST = 5;

/** Pixi's blur, at a resolution that is halved until it is narrow there. A wide blur so costs no more than a narrow one. */
export class Blur implements FilterStep {
  readonly #blur = precise(new BlurFilter({ quality: 3, kernelSize: 9 }));
  readonly #copy: PixelFilter;
  #radius = 0;

  constructor({ gpu }: FilterHost) {
    this.#copy = new PixelFilter(gpu);
  }

  update(part: Part, frame: DrawState): number {
    this.#radius = numberOf(part, 'radius', frame);
    return this.#radius * 3;
  }

  apply(system: FilterSystem, input: Texture, output: Texture, clear: boolean): void {
    const { resolution } = input.source;
    if (this.#radius * resolution <= WIDEST) {
      this.#blur.strength = this.#radius / KERNEL_DEVIATION;
      return (this.#radius ? this.#blur : this.#copy).apply(system, input, output, clear);
    }
    // Whole texels, or the picture would be stretched to fit them.
    const half = resolution / 2;
    const [width, height] = [Math.ceil(input.width * half) / half, Math.ceil(input.height * half) / half];
    const small = TexturePool.getOptimalTexture({ width, height, resolution: half });
    const blurred = TexturePool.getSameSizeTexture(small);
    this.#copy.apply(system, input, small, true);
    this.apply(system, small, blurred, true);
    this.#copy.apply(system, blurred, output, clear);
    TexturePool.returnTexture(small);
    TexturePool.returnTexture(blurred);
  }

  destroy(): void {
    destroyFilters(this.#blur, this.#copy);
  }
}
