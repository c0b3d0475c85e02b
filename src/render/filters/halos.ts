import { DropShadowFilter } from 'pixi-filters/drop-shadow';
import type { FilterSystem, Texture } from 'pixi.js';
import type { Part } from '../../modules/base/part.ts';
import { brightest, scaleColor } from '../../paint/shading.ts';
import type { Rgba } from '../../values/value.ts';
import type { DrawState } from '../layers/layer-view.ts';
import { Blur } from './blur.ts';
import { PixelFilter, type PixelFunction } from './pixel-filter.ts';
import {
  applyInTurn,
  destroyFilters,
  numberOf,
  precise,
  type FilterPass,
  type FilterStep,
  type FilterHost,
} from './filter-step.ts';

const colorOf = (part: Part): Rgba => part.colors.resolve((part.value('color') as { value: string }).value);

/** A blurred picture made from the input, with the input laid over it. */
abstract class Halo implements FilterStep {
  protected readonly blur: Blur;
  protected readonly over: PixelFilter;
  protected abstract readonly passes: readonly FilterPass[];

  constructor(host: FilterHost) {
    this.blur = new Blur(host);
    this.over = new PixelFilter(host.gpu);
  }

  abstract update(part: Part, frame: DrawState): number;

  apply(system: FilterSystem, input: Texture, output: Texture, clear: boolean): void {
    applyInTurn(this.passes, system, input, output, clear);
    this.over.apply(system, input, output, false);
  }

  destroy(): void {
    this.blur.destroy();
    destroyFilters(this.over);
  }
}

const bright: PixelFunction = (color, [threshold]) => {
  const level = brightest(color);
  return scaleColor(
    color,
    level
      .sub(threshold)
      .div(threshold.oneMinus().max(1e-3).mul(level.max(1e-3)))
      .clamp(),
  );
};

/** Its halo has alpha, unlike those of pixi-filters' blooms, which a transparent canvas can't hold. */
export class Bloom extends Halo {
  protected readonly passes: [PixelFilter, Blur, PixelFilter];

  constructor(host: FilterHost) {
    super(host);
    const gain = new PixelFilter(host.gpu, (color, [intensity]) => scaleColor(color, intensity));
    this.passes = [new PixelFilter(host.gpu, bright), this.blur, gain];
    this.over.blendMode = 'add';
  }

  update(part: Part, frame: DrawState): number {
    this.passes[0].settings[0] = numberOf(part, 'threshold', frame);
    this.passes[2].settings[0] = numberOf(part, 'intensity', frame);
    return this.blur.update(part, frame);
  }

  override destroy(): void {
    super.destroy();
    destroyFilters(this.passes[0], this.passes[2]);
  }
}

/** pixi-filters' glow has its reach compiled in on WebGL, and costs its square. */
export class Glow extends Halo {
  protected readonly passes: [PixelFilter, Blur, PixelFilter];

  constructor(host: FilterHost) {
    super(host);
    const tint: PixelFunction = (color, [r, g, b, gain]) => {
      const alpha = color[3].mul(gain).min(1);
      return [r.mul(alpha), g.mul(alpha), b.mul(alpha), alpha];
    };
    // Pixi's blur draws over its input, so it is given a copy.
    this.passes = [this.over, this.blur, new PixelFilter(host.gpu, tint)];
  }

  update(part: Part, frame: DrawState): number {
    const { settings } = this.passes[2];
    settings.set(colorOf(part));
    settings[3] *= numberOf(part, 'intensity', frame);
    return this.blur.update(part, frame);
  }

  override destroy(): void {
    super.destroy();
    destroyFilters(this.passes[2]);
  }
}

export class DropShadow extends Halo {
  // Its own blur is turned off, for one whose radius means what it does in CSS.
  readonly #shadow = precise(
    new DropShadowFilter({
      shadowOnly: true,
      blur: 0,
      quality: 1,
      pixelSize: { x: 0, y: 0 },
      offset: { x: 0, y: 0 },
    }),
  );
  protected readonly passes = [this.#shadow, this.blur];

  update(part: Part, frame: DrawState): number {
    const shadow = this.#shadow;
    const color = colorOf(part);
    shadow.uniforms.uColor.set(color.slice(0, 3));
    shadow.alpha = color[3];
    shadow.offsetX = numberOf(part, 'offsetX', frame);
    shadow.offsetY = numberOf(part, 'offsetY', frame);
    return this.blur.update(part, frame) + Math.max(Math.abs(shadow.offsetX), Math.abs(shadow.offsetY));
  }

  override destroy(): void {
    super.destroy();
    destroyFilters(this.#shadow);
  }
}
