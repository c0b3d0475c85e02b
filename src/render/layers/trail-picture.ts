import { RenderTexture, type Container } from 'pixi.js';
import type { Color } from '../../kernel/color.ts';
import { mix } from '../../kernel/functions.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import type { Area } from '../../program/space.ts';
import type { Gpu } from '../backends/gpu.ts';
import type { GraphMesh } from '../shaders/graph-mesh.ts';
import type { GraphShader } from '../shaders/graph-shader.ts';
import { QUAD_AREA, createQuad } from '../shaders/quad.ts';
import { coverArea } from './offscreen.ts';

/** The settings of the quad that carries the old trails into a new frame. */
const [KEEP, BLUR, TAP_X, TAP_Y] = [4, 5, 6, 7];

function fade(graph: GraphShader, corner: Vec2, blurs: boolean, floor: number): Color {
  const at = graph.passVec2(corner);
  const [keep, blur, tapX, tapY] = [KEEP, BLUR, TAP_X, TAP_Y].map((index) => graph.pass(graph.setting(index)));
  const taps = blurs
    ? [-1, 1].flatMap((i) => [-1, 1].map((j) => graph.sample(at.add(vec2(tapX.mul(i), tapY.mul(j))))))
    : [];
  return graph.sample(at).map((channel, c) => {
    const blurred = blurs
      ? mix(
          channel,
          taps
            .map((tap) => tap[c])
            .reduce((sum, tap) => sum.add(tap))
            .mul(0.25),
          blur,
        )
      : channel;
    return blurred.min(1).mul(keep).sub(floor).max(0);
  }) as unknown as Color;
}

/** The trails in one area of the world. Each frame they are faded into a second texture, and drawn on. */
export class TrailPicture {
  /** The part of the world that `texture` covers. */
  readonly area: Area = { x: 0, y: 0, width: 0, height: 0 };
  readonly #gpu: Gpu;
  /** The one that shows, and the one to draw into next. */
  readonly #textures: RenderTexture[];
  #fade?: GraphMesh;
  #blurs = false;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    this.#textures = [0, 1].map(() => RenderTexture.create({ width: 1, height: 1, format: gpu.deepFormat }));
  }

  get texture(): RenderTexture {
    return this.#textures[0];
  }

  /** A quad that draws it in its place, with `keep` of its strength, and blurred by a `variance` in the world's px². */
  faded(keep: number, variance: number): GraphMesh {
    const { texture, area } = this;
    // Four taps `reach` texels away give reach² times their weight.
    const spread = variance * (texture.width / area.width) ** 2;
    const reach = Math.max(1, Math.ceil(Math.sqrt(spread * 2)));
    const quad = this.#fadeQuad(variance > 0);
    quad.image = texture.source;
    quad.setRectangle(QUAD_AREA, area);
    quad.set(KEEP, keep);
    quad.set(BLUR, spread / reach ** 2);
    quad.set(TAP_X, reach / texture.width);
    quad.set(TAP_Y, reach / texture.height);
    return quad;
  }

  /** Becomes what a pass draws in an area, with `scale` texels to a unit. */
  draw(pass: Container, area: Area, scale: number): void {
    const target = this.#textures[1];
    coverArea(pass, target, area, scale);
    this.#gpu.pixi.render({ container: pass, target, clear: true });
    this.#textures.reverse();
    Object.assign(this.area, area);
  }

  destroy(): void {
    this.#fade?.destroy();
    for (const texture of this.#textures) texture.destroy(true);
  }

  #fadeQuad(blurs: boolean): GraphMesh {
    if (!this.#fade || blurs !== this.#blurs) {
      this.#fade?.destroy();
      // A byte that is scaled by nearly 1 rounds back to itself, and would never fade.
      const floor = this.#gpu.deepFormat === 'rgba8unorm' ? 0.5 / 255 : 0;
      this.#fade = createQuad(this.#gpu, (graph, corner) => fade(graph, corner, blurs, floor));
      this.#fade.blendMode = 'none';
      this.#blurs = blurs;
    }
    return this.#fade;
  }
}
