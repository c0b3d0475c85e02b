import type { Blend } from '../../modules/layers/particle-layer.ts';
import type { LayerDrawing } from '../../trace/drawing.ts';
import type { SceneLayer } from '../../trace/scene.ts';
import type { Gpu } from '../backends/gpu.ts';
import { BlendGroup } from './blend-group.ts';
import type { DrawState, LayerView } from './layer-view.ts';
import { ParticleMesh } from './particle-mesh.ts';

export const blendOf = ({ layer }: LayerDrawing): Blend => layer.value('blend') as Blend;

export class ParticlesView implements LayerView {
  readonly container: BlendGroup;
  readonly #mesh: ParticleMesh;

  constructor(gpu: Gpu) {
    this.#mesh = new ParticleMesh(gpu);
    this.container = new BlendGroup(gpu, this.#mesh);
  }

  update({ drawings }: SceneLayer, frame: DrawState): void {
    this.#mesh.update(drawings[0], blendOf(drawings[0]), frame);
    this.container.update(blendOf(drawings[0]), frame.area);
  }

  destroy(): void {
    this.container.destroy();
  }
}
