import { FilterEffect, Rectangle, type BLEND_MODES, type Container } from 'pixi.js';
import { apply, inverse } from '../../kernel/matrix.ts';
import type { SceneNode } from '../../runtime/scene-node.ts';
import { installFilters } from '../filters/install.ts';
import { PixelFilter } from '../filters/pixel-filter.ts';
import { destroyFilters } from '../filters/step.ts';
import { SUM, type Gpu } from '../gpu.ts';
import type { Area, GraphMesh } from '../graph-mesh.ts';
import type { Images } from '../images.ts';
import type { Frame } from '../layer.ts';
import { createBackdrop, createOutside, createRim, styleQuad } from './box-quads.ts';
import { Mask } from './mask.ts';

/** Beyond any layer's z-index. */
const FAR = 1e12;

/** The upright box, in a layer's own, that holds all that is in view and a little more. */
function viewIn(node: SceneNode, { area, pixels }: Frame): Area {
  const toLocal = inverse(node.world);
  const spare = 2 / pixels;
  const corners = [area.x - spare, area.x + area.width + spare].flatMap((x) =>
    [area.y - spare, area.y + area.height + spare].map((y) => apply(toLocal, x, y)),
  );
  const [xs, ys] = [0, 1].map((axis) => corners.map((corner) => corner[axis]));
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

/**
 * What any scene layer may have besides its own picture: a CSS background and border, a clip and a mask. To be
 * clipped or masked it is drawn on a texture of its own, from which the rest is erased, so its edges are smooth.
 */
export class Dressing {
  readonly #gpu: Gpu;
  readonly #images: Images;
  readonly #container: Container;
  #backdrop?: GraphMesh;
  #clip?: { outside: GraphMesh; rim: GraphMesh };
  #mask?: Mask;
  #isolation?: { effect: FilterEffect; filter: PixelFilter };

  constructor(gpu: Gpu, images: Images, container: Container) {
    this.#gpu = gpu;
    this.#images = images;
    this.#container = container;
  }

  load(node: SceneNode, frame: Frame): Promise<void> | undefined {
    if (node.mask !== this.#mask?.source) {
      this.#mask?.destroy();
      this.#mask = node.mask ? new Mask(this.#gpu, this.#images, node, frame) : undefined;
      if (this.#mask) this.#add(this.#mask.eraser, FAR + 2, 'erase');
    }
    return this.#mask?.loading;
  }

  /** `stencil` is what draws the layer that masks it. */
  update(node: SceneNode, frame: Frame, stencil?: Container): void {
    const [gpu, container] = [this.#gpu, this.#container];
    const { style, size, world } = node;
    const pixels = frame.pixels * Math.sqrt(Math.abs(world[0] * world[3] - world[1] * world[2]));
    if (!pixels) return void (container.visible = false);
    void this.load(node, frame);
    if (style?.paints) styleQuad((this.#backdrop ??= this.#add(createBackdrop(gpu), -FAR)), style, size, pixels);
    if (this.#backdrop) this.#backdrop.visible = !!style?.paints;
    if (this.#clip) this.#clip.outside.visible = this.#clip.rim.visible = !!style?.clips;
    const isolated = !!(style?.clips || node.mask);
    if (!isolated) this.#join();
    if (!isolated && !container.filters?.length) return;

    const area = viewIn(node, frame);
    if (container.filters?.length) container.filterArea?.set(area.x, area.y, area.width, area.height);
    if (style?.clips) {
      this.#clip ??= {
        outside: this.#add(createOutside(gpu), FAR, 'erase'),
        rim: this.#add(createRim(gpu), FAR + 1, SUM as BLEND_MODES),
      };
      styleQuad(this.#clip.outside, style, size, pixels, area);
      styleQuad(this.#clip.rim, style, size, pixels);
    }
    this.#mask?.update(node, frame, area, stencil);
    if (isolated) {
      const { effect, filter } = this.#isolate();
      const { x, y, width, height } = style?.clips ? { ...size, x: 0, y: 0 } : area;
      effect.filterArea!.set(x, y, width, height);
      filter.blendMode = container.filters?.length ? 'normal' : blendOf(node);
    }
    // It is blended as a whole, and inside its texture there is nothing to blend with.
    container.blendMode = 'normal';
  }

  destroy(): void {
    this.#join();
    for (const made of [this.#backdrop, this.#clip?.outside, this.#clip?.rim, this.#mask]) made?.destroy();
  }

  #add(quad: GraphMesh, zIndex: number, blendMode: BLEND_MODES = 'inherit'): GraphMesh {
    return this.#container.addChild(Object.assign(quad, { zIndex, blendMode }));
  }

  #isolate(): { effect: FilterEffect; filter: PixelFilter } {
    if (this.#isolation) return this.#isolation;
    installFilters(this.#gpu.pixi);
    const filter = new PixelFilter(this.#gpu);
    filter.resolution = 'inherit';
    // An effect of its own leaves `filters` to <particle-filter>, which the higher priority puts round it.
    const effect = Object.assign(new FilterEffect(), { filters: [filter], filterArea: new Rectangle(), priority: 2 });
    this.#container.addEffect(effect);
    return (this.#isolation = { effect, filter });
  }

  #join(): void {
    if (!this.#isolation) return;
    if (!this.#container.destroyed) this.#container.removeEffect(this.#isolation.effect);
    destroyFilters(this.#isolation.filter);
    this.#isolation = undefined;
  }
}

const blendOf = (node?: SceneNode): BLEND_MODES =>
  node ? ((node.part.value('blend') as BLEND_MODES | undefined) ?? blendOf(node.parent)) : 'normal';
