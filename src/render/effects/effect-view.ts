import { CanvasSource, Container } from 'pixi.js';
import { PICTURE } from '../../modules/effects/pieces.ts';
import type { SceneLayer } from '../../trace/scene.ts';
import type { Gpu } from '../backends/gpu.ts';
import type { DrawState, LayerView } from '../layers/layer-view.ts';
import { createPainter, type Painter } from './painters.ts';

/** A picture's pixels. The canvas keeps its size, and `version` rises each time that it is painted. */
export interface EffectCanvas {
  readonly canvas: HTMLCanvasElement;
  version: number;
}

/** Draws the picture of a `<particle-effect>`, in fragments or through a warp. */
export class EffectView implements LayerView {
  readonly container = new Container();
  readonly #gpu: Gpu;
  #painter?: Painter;
  #structure?: string;
  #source?: CanvasSource;
  #version = 0;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  update(scene: SceneLayer, frame: DrawState): void {
    const { part } = scene;
    const raster = part.objects.get(PICTURE) as EffectCanvas | undefined;
    this.container.visible = !!raster;
    if (!raster) return;
    const resized = raster.canvas !== this.#source?.resource;
    if (resized || part.structure !== this.#structure) {
      this.#structure = part.structure;
      this.#painter?.destroy();
      this.#painter = createPainter(this.#gpu, part);
      this.container.addChild(this.#painter.container);
    }
    if (resized) {
      this.#source?.destroy();
      this.#source = new CanvasSource({ resource: raster.canvas });
    } else if (raster.version !== this.#version) this.#source!.update();
    this.#version = raster.version;
    this.#painter!.update(scene, frame, this.#source!);
  }

  destroy(): void {
    this.#painter?.destroy();
    this.#source?.destroy();
    this.container.destroy();
  }
}
