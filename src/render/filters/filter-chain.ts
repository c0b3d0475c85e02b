import { Container, Filter, Rectangle, RendererType, type FilterSystem, type Texture } from 'pixi.js';
import type { Part } from '../../modules/base/part.ts';
import type { Blend } from '../../modules/layers/particle-layer.ts';
import type { Gpu } from '../backends/gpu.ts';
import { BlendGroup } from '../layers/blend-group.ts';
import type { DrawState } from '../layers/layer-view.ts';
import { PixelFilter, type PixelFunction } from './pixel-filter.ts';
import { applyInTurn, destroyFilters, type FilterPass, type FilterStep } from './filter-step.ts';

/** The most that is drawn beyond each edge of the view, in CSS pixels, for what reaches in from there. */
const MAX_PADDING = 256;

/** Light that a filter added with no alpha would be lost on a transparent canvas. */
const coverLight: PixelFunction = ([r, g, b, a]) => [r, g, b, a.max(r).max(g).max(b)];

/** The filters of one container, as the one filter that Pixi sees. */
export class FilterChain extends Filter {
  /** In document order. */
  readonly members: { part: Part; step: FilterStep }[] = [];
  readonly #gpu: Gpu;
  readonly #container: Container;
  readonly #area = new Rectangle();
  readonly #passes: FilterPass[] = [];
  readonly #last: PixelFilter;
  /** Stands in the container's place while it multiplies, and holds it. */
  #paper?: { group: BlendGroup; slot: Container };

  constructor(gpu: Gpu, container: Container) {
    super({ resources: {}, compatibleRenderers: RendererType.BOTH, resolution: 'inherit', antialias: 'inherit' });
    this.#gpu = gpu;
    this.#container = container;
    this.#last = new PixelFilter(gpu, coverLight);
    container.filters = this;
    // Our meshes have no bounds.
    container.filterArea = this.#area;
  }

  /** `blend` is how the result is laid on what is behind it. */
  update(frame: DrawState, blend: Blend): void {
    const passes = this.#passes;
    let reach = 0;
    passes.length = 0;
    for (const { part, step } of this.members) {
      const padding = step.update(part, frame);
      if (padding !== undefined) passes.push(step);
      reach += padding ?? 0;
    }
    this.enabled = passes.length > 0;
    passes.push(this.#last);
    const { area } = frame;
    const room =
      (this.#gpu.maxSize - Math.max(area.width, area.height) * frame.pixels) /
      2 /
      Math.max(1, this.#gpu.pixi.resolution, frame.pixels / Math.hypot(frame.view[0], frame.view[1]));
    // A multiple of 4 is whole device pixels at the usual ratios, so the picture isn't resampled.
    this.padding = 4 * Math.max(0, Math.min(Math.ceil(Math.min(reach, MAX_PADDING) / 4), Math.floor(room / 4)));
    this.#area.set(area.x, area.y, area.width, area.height);
    this.#last.blendMode = blend;
    if (blend === 'multiply' && this.enabled) this.#layPaper().update(blend, area);
    else this.#removePaper();
  }

  override apply(system: FilterSystem, input: Texture, output: Texture, clear: boolean): void {
    applyInTurn(this.#passes, system, input, output, clear);
  }

  override destroy(): void {
    // Pixi keeps the filter that it last applied, and through these would keep the system's elements.
    this.members.length = this.#passes.length = 0;
    this.#removePaper();
    if (!this.#container.destroyed) this.#container.filters = null;
    destroyFilters(this.#last);
    super.destroy();
  }

  #layPaper(): BlendGroup {
    if (!this.#paper) {
      const slot = new Container();
      this.#paper = { slot, group: new BlendGroup(this.#gpu, slot) };
    }
    const { group, slot } = this.#paper;
    const { parent } = this.#container;
    if (parent && parent !== slot) {
      parent.addChildAt(group, parent.getChildIndex(this.#container));
      slot.addChild(this.#container);
    }
    return group;
  }

  #removePaper(): void {
    if (!this.#paper) return;
    const { group, slot } = this.#paper;
    if (this.#container.parent === slot) group.parent?.addChildAt(this.#container, group.parent.getChildIndex(group));
    slot.removeChildren();
    group.destroy();
    this.#paper = undefined;
  }
}
