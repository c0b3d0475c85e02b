import { Container } from 'pixi.js';
import { isLuminous } from '../../modules/layers/particle-layer.ts';
import type { SceneLayer } from '../../trace/scene.ts';
import type { Gpu, RecordStore } from '../backends/gpu.ts';
import { GraphMesh } from '../shaders/graph-mesh.ts';
import type { GraphShader } from '../shaders/graph-shader.ts';
import { BlendGroup } from './blend-group.ts';
import type { DrawState, LayerView } from './layer-view.ts';
import { blendOf } from './particles-view.ts';

/** The shader's one setting: device pixels to a unit. */
export const PIXELS = 0;

/** Draws the marks of a layer as one mesh, with `quads` quads for each. */
export class MarksView implements LayerView {
  readonly container: BlendGroup;
  readonly #gpu: Gpu;
  readonly #store: RecordStore;
  readonly #holder = new Container();
  readonly #shader: (luminous: boolean) => GraphShader;
  readonly #quads: number;
  #mesh?: GraphMesh;
  #luminous?: boolean;

  constructor(gpu: Gpu, shader: (luminous: boolean) => GraphShader, quads = 1) {
    this.#shader = shader;
    this.#quads = quads;
    this.#gpu = gpu;
    this.#store = gpu.createRecordStore();
    this.container = new BlendGroup(gpu, this.#holder);
  }

  update({ drawings }: SceneLayer, { simulation, elapsed, pixels, area }: DrawState): void {
    const count = this.#store.fill(simulation, drawings[0], elapsed);
    this.container.visible = count > 0;
    if (!count) return;
    const blend = blendOf(drawings[0]);
    if (isLuminous(blend) !== this.#luminous) {
      this.#luminous = isLuminous(blend);
      this.#mesh?.destroy();
      this.#mesh = this.#holder.addChild(new GraphMesh(this.#gpu, this.#shader(this.#luminous)));
    }
    const mesh = this.#mesh!;
    mesh.blendMode = blend;
    mesh.quads = count * this.#quads;
    mesh.records = this.#store.resource;
    mesh.set(PIXELS, pixels);
    this.container.update(blend, area);
  }

  destroy(): void {
    this.container.destroy();
    this.#store.destroy();
  }
}
