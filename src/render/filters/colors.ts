import { ColorMatrixFilter, NoiseFilter, type ColorMatrix, type Filter } from 'pixi.js';
import { premultiply, unpremultiply } from '../../kernel/color.ts';
import { mix } from '../../kernel/functions.ts';
import type { Part } from '../../modules/base/part.ts';
import { compose, hueAndSaturation, linear, parseColorMatrix } from '../../modules/filters/color-matrix.ts';
import { luminance } from '../../paint/shading.ts';
import type { DrawState } from '../layers/layer-view.ts';
import { PixelFilter, type PixelFunction } from './pixel-filter.ts';
import { applyInTurn, destroyFilters, numberOf, precise, type FilterStep, type FilterHost } from './filter-step.ts';

/** Pixi's filters can leave a channel above its alpha, which is no colour. */
const withinAlpha: PixelFunction = ([r, g, b, a]) => [r.min(a), g.min(a), b.min(a), a];

const stepOf = (filters: Filter[], read: (part: Part, frame: DrawState) => void): FilterStep => ({
  update(part, frame) {
    read(part, frame);
    return 0;
  },
  apply: (system, input, output, clear) => applyInTurn(filters, system, input, output, clear),
  destroy: () => destroyFilters(...filters),
});

export function colorMatrix({ gpu }: FilterHost): FilterStep {
  const filter = precise(new ColorMatrixFilter());
  let last = '';
  return stepOf([filter, new PixelFilter(gpu, withinAlpha)], (part, frame) => {
    const text = part.value<'text'>('matrix');
    const numbers = ['hue', 'saturation', 'brightness', 'contrast'].map((name) => numberOf(part, name, frame));
    if (last === (last = `${numbers} ${text}`)) return;
    const [hue, saturation, brightness, contrast] = numbers;
    filter.matrix = [
      text ? parseColorMatrix(text) : linear(1),
      hueAndSaturation(hue, saturation),
      linear(brightness * contrast, (1 - contrast) / 2),
    ].reduce(compose) as ColorMatrix;
  });
}

export function noise({ gpu }: FilterHost): FilterStep {
  const filter = precise(new NoiseFilter());
  return stepOf([filter, new PixelFilter(gpu, withinAlpha)], (part, frame) => {
    const pattern = Math.floor(frame.simulation.time * numberOf(part, 'frequency', frame));
    filter.noise = numberOf(part, 'intensity', frame);
    // The seed scales the pixel's place before it is hashed, so near 0 the grain would turn into stripes.
    filter.seed = 0.5 + ((pattern * 0.618034) % 1);
  });
}

const cut: PixelFunction = (color, [threshold, softness, byLuminance]) => {
  const level = mix(color[3], luminance(color), byLuminance);
  const kept = level.sub(threshold).div(softness.max(1e-4)).add(0.5).clamp();
  const [r, g, b] = unpremultiply(color);
  return premultiply([r.min(1), g.min(1), b.min(1), color[3].gt(0).select(kept, 0)]);
};

export function threshold({ gpu }: FilterHost): FilterStep {
  const filter = new PixelFilter(gpu, cut);
  return stepOf([filter], (part, frame) => {
    filter.settings[0] = numberOf(part, 'threshold', frame);
    filter.settings[1] = numberOf(part, 'softness', frame);
    filter.settings[2] = Number(part.value('channel') === 'luminance');
  });
}
