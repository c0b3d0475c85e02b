import { Matrix, type Container } from 'pixi.js';
import { inverse } from '../../kernel/matrix.ts';
import type { Part } from '../../modules/base/part.ts';
import { SceneNode } from '../../simulation/scene/scene-node.ts';
import type { Images } from '../../textures/images.ts';
import type { Gpu } from '../backends/gpu.ts';
import type { DrawState, LayerView } from '../layers/layer-view.ts';
import { LayerStyle } from './layer-style.ts';

/** Added to a z-index for each layer before it. Pixi's sort would leave equals as the last sort had them. */
const TIE_BREAK = 1e-9;

const matrix = new Matrix();

/** What concerns several layers of a scene at once: their order, their masks, and particles among them. */
export class SceneTree {
  readonly #gpu: Gpu;
  readonly #images: Images;
  readonly #frame: DrawState;
  readonly #layerStyles = new Map<LayerView, LayerStyle>();
  readonly #carried = new WeakSet<Container>();

  constructor(gpu: Gpu, images: Images, frame: DrawState) {
    this.#gpu = gpu;
    this.#images = images;
    this.#frame = frame;
  }

  load(layers: ReadonlyMap<Part, LayerView>): Promise<unknown> {
    const nodes = [...layers.keys()].filter((part) => part.family?.scene).map(SceneNode.of);
    return Promise.all(nodes.map((node) => this.#styleOf(layers.get(node.part)!).load(node, this.#frame)));
  }

  /** Called when every layer is ready for the frame. */
  update(layers: ReadonlyMap<Part, LayerView>): void {
    const kept = new Set(layers.values());
    for (const [layer, layerStyle] of this.#layerStyles) {
      if (!kept.has(layer) && this.#layerStyles.delete(layer)) layerStyle.destroy();
    }
    const masked: SceneNode[] = [];
    let order = 0;
    for (const [part, layer] of layers) {
      const { container } = layer;
      const node = part.family?.scene && SceneNode.of(part);
      const outer = SceneNode.around(part);
      const zIndex = (outer?.depthOf?.(node || undefined) ?? 0) + (part.quantity('zIndex')?.amount ?? 0);
      // A filter that multiplies puts the container inside two of its own.
      const wrapped = container.parent && !container.parent.sortableChildren && container.parent.parent;
      (wrapped || container).zIndex = zIndex + ++order * TIE_BREAK;
      if (!node) this.#keepInWorld(outer, container);
      else {
        container.renderable = true;
        if (node.mask instanceof SceneNode) masked.push(node);
        else if (node.visible) this.#styleOf(layer).update(node, this.#frame);
      }
    }
    for (const node of masked) {
      const stencil = layers.get((node.mask as SceneNode).part)?.container;
      if (stencil) stencil.renderable = false;
      if (node.visible) this.#styleOf(layers.get(node.part)!).update(node, this.#frame, stencil);
    }
  }

  destroy(): void {
    this.update(new Map());
  }

  /** Particles are in the world, whatever group they are drawn in. */
  #keepInWorld(outer: SceneNode | undefined, container: Container): void {
    if (outer) {
      container.setFromMatrix(matrix.set(...inverse(outer.world)));
      this.#carried.add(container);
    } else if (this.#carried.delete(container)) container.setFromMatrix(Matrix.IDENTITY);
  }

  #styleOf(layer: LayerView): LayerStyle {
    if (!this.#layerStyles.has(layer)) this.#layerStyles.set(layer, new LayerStyle(this.#gpu, this.#images, layer));
    return this.#layerStyles.get(layer)!;
  }
}
