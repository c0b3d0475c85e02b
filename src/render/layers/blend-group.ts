import { Container, type BLEND_MODES } from 'pixi.js';
import { rgba } from '../../kernel/color.ts';
import type { Blend } from '../../modules/layers/particle-layer.ts';
import type { Area } from '../../program/space.ts';
import { ADD_BENEATH, TAKE_BENEATH, type Gpu } from '../backends/gpu.ts';
import type { GraphMesh } from '../shaders/graph-mesh.ts';
import { QUAD_AREA, createQuad } from '../shaders/quad.ts';

/**
 * Holds what is blended. A GPU's multiply gives black where the canvas is transparent, so white is laid beneath the
 * canvas first and taken away after. That leaves the colour which CSS's multiply would give.
 */
export class BlendGroup extends Container {
  readonly #gpu: Gpu;
  #paper: GraphMesh[] = [];

  constructor(gpu: Gpu, content: Container) {
    super({ children: [content] });
    this.#gpu = gpu;
  }

  update(blend: Blend, area: Area): void {
    if (blend === 'multiply' && !this.#paper.length) {
      // The unused alpha makes their shaders differ, which is all that tells their pipelines apart in Pixi's cache.
      this.#paper = [ADD_BENEATH, TAKE_BENEATH].map((mode, i) => {
        const quad = createQuad(this.#gpu, () => rgba(1, 1, 1, i));
        quad.blendMode = mode as BLEND_MODES;
        return this.addChildAt(quad, i * 2);
      });
    }
    for (let i = 0; i < this.#paper.length; i++) {
      this.#paper[i].visible = blend === 'multiply';
      this.#paper[i].setRectangle(QUAD_AREA, area);
    }
  }

  override destroy(): void {
    super.destroy({ children: true });
  }
}
