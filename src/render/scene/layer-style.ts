import type { BLEND_MODES, Container } from 'pixi.js';
import { apply, inverse } from '../../kernel/matrix.ts';
import type { Area } from '../../program/space.ts';
import type { SceneNode } from '../../simulation/scene/scene-node.ts';
import type { Images } from '../../textures/images.ts';
import { SUM, type Gpu } from '../backends/gpu.ts';
import type { DrawState, LayerView } from '../layers/layer-view.ts';
import type { GraphMesh } from '../shaders/graph-mesh.ts';
import { createBackdrop, createOutside, createRim, styleQuad } from './box-quads.ts';
import { Isolation } from './isolation.ts';
import { Mask } from './mask.ts';

/** Beyond any layer's z-index. */
const FAR = 1e12;

/** The upright box, in a layer's own, that holds all that is in view and a little more. */
function viewIn(node: SceneNode, { area, pixels }: DrawState): Area {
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
export class LayerStyle {
  readonly #gpu: Gpu;
  readonly #images: Images;
  readonly #container: Container;
  readonly #content: Container;
  #backdrop?: GraphMesh;
  #clip?: { outside: GraphMesh; rim: GraphMesh };
  #mask?: Mask;
  #isolation?: Isolation;
  #rounding?: { isolation: Isolation; outside: GraphMesh };

  constructor(gpu: Gpu, images: Images, { container, content }: LayerView) {
    this.#gpu = gpu;
    this.#images = images;
    this.#container = container;
    this.#content = content!;
  }

  load(node: SceneNode, frame: DrawState): Promise<void> | undefined {
    if (node.mask !== this.#mask?.source) {
      this.#mask?.destroy();
      this.#mask = node.mask ? new Mask(this.#gpu, this.#images, node, frame) : undefined;
      if (this.#mask) this.#add(this.#mask.eraser, FAR + 2, 'erase');
    }
    return this.#mask?.loading;
  }

  /** `stencil` is what draws the layer that masks it. */
  update(node: SceneNode, frame: DrawState, stencil?: Container): void {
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
    this.#roundPicture(node, pixels, isolated || container.filters?.length ? 'normal' : blendOf(node));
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
      this.#isolation ??= new Isolation(gpu, container);
      const kept = style?.clips ? { ...size, x: 0, y: 0 } : area;
      this.#isolation.update(kept, container.filters?.length ? 'normal' : blendOf(node));
    }
    // It is blended as a whole, and inside its texture there is nothing to blend with.
    container.blendMode = 'normal';
  }

  destroy(): void {
    this.#join();
    this.#dropRounding();
    for (const made of [this.#backdrop, this.#clip?.outside, this.#clip?.rim, this.#mask]) made?.destroy();
  }

  #add(quad: GraphMesh, zIndex: number, blendMode: BLEND_MODES = 'inherit'): GraphMesh {
    return this.#container.addChild(Object.assign(quad, { zIndex, blendMode }));
  }

  #join(): void {
    this.#isolation?.destroy();
    this.#isolation = undefined;
  }

  /** As an image's, its picture is cut to the curve of its content box. The layers inside it are not. */
  #roundPicture(node: SceneNode, pixels: number, blend: BLEND_MODES): void {
    const { style, size, part } = node;
    const rounded = style?.radii.some(Boolean) && !['layer-group', 'text-layer'].includes(part.element);
    if (!rounded) return this.#dropRounding();
    const content = this.#content;
    this.#rounding ??= {
      isolation: new Isolation(this.#gpu, content),
      outside: content.addChild(Object.assign(createOutside(this.#gpu), { zIndex: FAR, blendMode: 'erase' as const })),
    };
    content.blendMode = 'normal';
    const { isolation, outside } = this.#rounding;
    const spare = 2 / pixels;
    const area = { x: -spare, y: -spare, width: size.width + 2 * spare, height: size.height + 2 * spare };
    styleQuad(outside, { ...style!, widths: style!.insets }, size, pixels, area);
    isolation.update(node.contentBox, blend);
  }

  #dropRounding(): void {
    if (!this.#rounding) return;
    this.#rounding.isolation.destroy();
    if (!this.#rounding.outside.destroyed) this.#rounding.outside.destroy();
    this.#rounding = undefined;
    if (!this.#content.destroyed) this.#content.blendMode = 'inherit';
  }
}

const blendOf = (node?: SceneNode): BLEND_MODES =>
  node ? ((node.part.value('blend') as BLEND_MODES | undefined) ?? blendOf(node.parent)) : 'normal';
