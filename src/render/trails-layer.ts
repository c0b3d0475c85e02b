import { Container, RenderTexture } from 'pixi.js';
import type { Color } from '../kernel/color.ts';
import { mix } from '../kernel/functions.ts';
import { vec2, type Vec2 } from '../kernel/vec2.ts';
import { isLuminous } from '../modules/layers/particle-layer.ts';
import type { SceneLayer } from '../runtime/trace/scene.ts';
import { BlendGroup } from './blend-group.ts';
import type { Gpu } from './gpu.ts';
import type { Area, GraphMesh } from './graph-mesh.ts';
import type { GraphShader } from './graph-shader.ts';
import type { Frame, Layer } from './layer.ts';
import { coverArea, densityFor } from './offscreen.ts';
import { blendOf } from './particle-layer.ts';
import { ParticleMesh } from './particle-mesh.ts';
import { QUAD_AREA, across, createQuad } from './quad.ts';

/** The settings of the quad that carries the old trails into a new frame. */
const [SOURCE, KEEP, BLUR, TAP_X, TAP_Y] = [4, 8, 9, 10, 11];
/** After this many times 1/decay, what is left rounds to nothing. */
const FADED = Math.log(512);

function fade(graph: GraphShader, corner: Vec2, blurs: boolean, floor: number): Color {
  const at = graph.passVec2(across(graph, SOURCE, corner));
  const [keep, blur, tapX, tapY] = [KEEP, BLUR, TAP_X, TAP_Y].map((index) => graph.pass(graph.setting(index)));
  const { x, y } = at.sub(vec2(0.5, 0.5)).abs();
  const kept = x.max(y).le(0.5).select(keep, 0);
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
    return blurred.min(1).mul(kept).sub(floor).max(0);
  }) as unknown as Color;
}

/** Keeps a picture of where particles have been. Each frame it is faded into a second texture, and drawn on. */
export class TrailsLayer implements Layer {
  readonly container: BlendGroup;
  memory = 0;
  readonly #gpu: Gpu;
  readonly #display: GraphMesh;
  readonly #pass = new Container();
  readonly #stamps: ParticleMesh[] = [];
  /** The one that shows, and the one to draw into next. */
  readonly #textures: RenderTexture[];
  /** The part of the world that the texture which shows covers. */
  readonly #area: Area = { x: 0, y: 0, width: 1, height: 1 };
  #fade?: GraphMesh;
  #blurs = false;
  #clearings = -1;
  #sinceStamp = Infinity;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    this.#textures = [0, 1].map(() => RenderTexture.create({ width: 1, height: 1, format: gpu.deepFormat }));
    this.#display = createQuad(gpu, (graph, corner) => {
      const tint = graph.passColor(graph.tint);
      return graph.sample(graph.passVec2(corner)).map((channel, i) => channel.min(1).mul(tint[i])) as unknown as Color;
    });
    this.container = new BlendGroup(gpu, this.#display);
  }

  get busy(): boolean {
    return this.memory < Infinity && this.#sinceStamp < this.memory;
  }

  update(scene: SceneLayer, frame: Frame): void {
    const { part, drawings } = scene;
    this.memory = FADED / part.quantity('decay')!.amount;
    if (frame.simulation.clearings !== this.#clearings) this.#sinceStamp = Infinity;
    this.#clearings = frame.simulation.clearings;
    if (frame.elapsed > 0) this.#advance(scene, frame);

    this.container.visible = this.#sinceStamp < this.memory;
    const blend = drawings.length ? blendOf(drawings[0]) : 'normal';
    this.#display.blendMode = blend;
    this.#display.alpha = part.quantity('opacity')!.amount;
    this.#display.image = this.#textures[0].source;
    this.#display.setRectangle(QUAD_AREA, this.#area);
    this.container.update(blend, frame.area);
  }

  destroy(): void {
    this.container.destroy();
    this.#pass.destroy({ children: true });
    for (const texture of this.#textures) texture.destroy(true);
  }

  #advance({ part, drawings }: SceneLayer, frame: Frame): void {
    const { area, pixels, elapsed } = frame;
    const stamps = this.#stamps;
    while (stamps.length > drawings.length) stamps.pop()!.destroy();
    while (stamps.length < drawings.length) stamps.push(this.#pass.addChild(new ParticleMesh(this.#gpu)));
    let stamped = false;
    for (let i = 0; i < drawings.length; i++) {
      const blend = blendOf(drawings[i]);
      // Light that was added at each frame would soon be white: a trail is never brighter than what left it.
      stamps[i].update(drawings[i], isLuminous(blend) ? 'max' : 'normal', frame);
      stamped ||= stamps[i].visible;
    }
    const remains = this.#sinceStamp < this.memory;
    this.#sinceStamp = stamped ? 0 : this.#sinceStamp + elapsed;
    if (!remains && !stamped) return;

    const old = this.#textures[0];
    const target = this.#textures[1];
    const scale = densityFor(area, pixels, this.#gpu.maxSize);
    coverArea(this.#pass, target, area, scale);

    // The variance of a blur grows in step with time. Four taps `reach` texels away give reach² times their weight.
    const variance = (part.quantity('diffuse')!.amount * scale) ** 2 * elapsed;
    const reach = Math.max(1, Math.ceil(Math.sqrt(variance * 2)));
    const quad = this.#fadeQuad(variance > 0);
    const before = this.#area;
    quad.visible = remains;
    quad.image = old.source;
    quad.setRectangle(QUAD_AREA, area);
    quad.set(SOURCE, (area.x - before.x) / before.width);
    quad.set(SOURCE + 1, (area.y - before.y) / before.height);
    quad.set(SOURCE + 2, area.width / before.width);
    quad.set(SOURCE + 3, area.height / before.height);
    quad.set(KEEP, Math.exp((-FADED / this.memory) * elapsed));
    quad.set(BLUR, variance / reach ** 2);
    quad.set(TAP_X, reach / old.width);
    quad.set(TAP_Y, reach / old.height);
    this.#gpu.pixi.render({ container: this.#pass, target, clear: true });
    this.#textures.reverse();
    Object.assign(before, area);
  }

  #fadeQuad(blurs: boolean): GraphMesh {
    if (!this.#fade || blurs !== this.#blurs) {
      this.#fade?.destroy();
      // A byte that is scaled by nearly 1 rounds back to itself, and would never fade.
      const floor = this.#gpu.deepFormat === 'rgba8unorm' ? 0.5 / 255 : 0;
      this.#fade = this.#pass.addChildAt(
        createQuad(this.#gpu, (graph, corner) => fade(graph, corner, blurs, floor)),
        0,
      );
      this.#fade.blendMode = 'none';
      this.#blurs = blurs;
    }
    return this.#fade;
  }
}
