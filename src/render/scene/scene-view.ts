import { Container, Matrix, type BLEND_MODES } from 'pixi.js';
import type { Part } from '../../modules/base/part.ts';
import { SceneNode } from '../../simulation/scene/scene-node.ts';
import type { SceneLayer } from '../../trace/scene.ts';
import type { Gpu } from '../backends/gpu.ts';
import { adoptExtensions } from '../backends/pixi-internals.ts';
import type { DrawState, LayerView } from '../layers/layer-view.ts';
import { fitBatchShader } from './batch-shader.ts';
import { SceneTree } from './scene-tree.ts';

const matrix = new Matrix();

/** What the scene layers share: their place, tint, opacity, blend and order, and the layers inside them. */
export abstract class SceneView implements LayerView {
  readonly container = new Container({ sortableChildren: true });
  /** Its own picture goes here, in its own box. Layers inside it are drawn after it, unless their `z-index` is negative. */
  readonly content = this.container.addChild(new Container());
  readonly SceneTree = SceneTree;
  protected readonly gpu: Gpu;

  constructor(gpu: Gpu) {
    this.gpu = gpu;
    adoptExtensions(gpu.pixi);
    fitBatchShader(gpu.pixi);
  }

  update({ part }: SceneLayer, frame: DrawState): void {
    const { container } = this;
    const node = SceneNode.of(part);
    node.place(frame.simulation.box, frame.view, frame.simulation.lead);
    container.visible = !node.hidden;
    if (node.hidden) return;
    container.setFromMatrix(matrix.set(...node.local));
    const tint = colorOf(part, 'tint') ?? [1, 1, 1, 1];
    container.tint = [tint[0], tint[1], tint[2]];
    container.alpha = part.quantity('opacity')!.amount * tint[3] * (node.style?.opacity ?? 1);
    container.blendMode = (part.value('blend') ?? 'inherit') as BLEND_MODES;
    this.draw(node, frame);
  }

  destroy(): void {
    // The layers inside it are the layer stack's to destroy.
    this.content.destroy({ children: true });
    this.container.destroy();
  }

  /** Brings `content` up to date, within `node.contentBox`. */
  protected abstract draw(node: SceneNode, frame: DrawState): void;

  /** As `measured`, and places it again, for a layer that learns its size in the frame that shows it. */
  protected remeasured(node: SceneNode, frame: DrawState, width: number, height: number): void {
    const before = node.natural;
    this.measured(node, width, height);
    if (node.natural === before) return;
    node.place(frame.simulation.box, frame.view, frame.simulation.lead);
    this.container.setFromMatrix(matrix.set(...node.local));
  }

  /** Tells the node, and through it the page, the size of what it shows. */
  protected measured(node: SceneNode, width: number, height: number): void {
    if (width === node.natural.width && height === node.natural.height) return;
    node.natural = { width, height };
    node.onResize?.();
  }
}

/** A parameter that is a single colour. */
export function colorOf(part: Part, name: string): readonly number[] | undefined {
  const value = part.value<'color'>(name);
  return value?.form === 'constant' ? part.colors.resolve(value.value) : undefined;
}

/** Whether any input of some work is not what it was when that was last done. */
export const differ = (inputs: readonly unknown[], last: readonly unknown[]): boolean =>
  inputs.some((input, i) => input !== last[i]);
