import { Container } from 'pixi.js';
import type { Color } from '../../kernel/color.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import { isLuminous } from '../../modules/layers/particle-layer.ts';
import type { Area } from '../../program/space.ts';
import type { SceneLayer } from '../../trace/scene.ts';
import type { Gpu } from '../backends/gpu.ts';
import type { GraphMesh } from '../shaders/graph-mesh.ts';
import type { GraphShader } from '../shaders/graph-shader.ts';
import { QUAD_AREA, across, createQuad } from '../shaders/quad.ts';
import { BlendGroup } from './blend-group.ts';
import type { DrawState, LayerView } from './layer-view.ts';
import { densityFor, wholeArea } from './offscreen.ts';
import { blendOf } from './particles-view.ts';
import { ParticleMesh } from './particle-mesh.ts';
import { TrailPicture } from './trail-picture.ts';

/** After this many times 1/decay, what is left rounds to nothing. */
const FADED = Math.log(512);
/** The most texels in the picture of a whole box of which only a part is drawn. */
const MOST_TEXELS = 2048 ** 2;
/** The settings of the rectangle that a display leaves out. */
const HOLE = 4;
const NO_HOLE: Area = { x: 0, y: 0, width: 0, height: 0 };

function display(graph: GraphShader, corner: Vec2): Color {
  const hole = across(graph, HOLE, vec2(0, 0));
  const place = across(graph, QUAD_AREA, corner);
  const [near, far] = [place.sub(hole), across(graph, HOLE, vec2(1, 1)).sub(place)].map((way) => graph.passVec2(way));
  const shown = near.x.min(near.y).min(far.x).min(far.y).le(0).toFloat();
  const tint = graph.passColor(graph.tint);
  const color = graph.sample(graph.passVec2(corner));
  return color.map((channel, i) => channel.min(1).mul(tint[i]).mul(shown)) as unknown as Color;
}

/**
 * Keeps a picture of where particles have been. Where only a part of the box is drawn, that part has a sharp picture of
 * its own, and the picture of the whole is coarse: it supplies what is scrolled into view.
 */
export class TrailsView implements LayerView {
  readonly container: BlendGroup;
  memory = 0;
  readonly #gpu: Gpu;
  /** The whole, and then the part. Each has its display. */
  readonly #pictures: TrailPicture[] = [];
  readonly #displays = new Container<GraphMesh>();
  readonly #past = new Container();
  readonly #pass = new Container({ children: [this.#past] });
  readonly #stamps: ParticleMesh[] = [];
  #clearings = -1;
  #sinceStamp = Infinity;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    this.container = new BlendGroup(gpu, this.#displays);
  }

  get busy(): boolean {
    return this.memory < Infinity && this.#sinceStamp < this.memory;
  }

  update(scene: SceneLayer, frame: DrawState): void {
    const { part, drawings } = scene;
    this.memory = FADED / part.quantity('decay')!.amount;
    if (frame.simulation.clearings !== this.#clearings) this.#sinceStamp = Infinity;
    this.#clearings = frame.simulation.clearings;
    if (frame.elapsed > 0) this.#advance(scene, frame);

    this.container.visible = this.#sinceStamp < this.memory;
    const blend = drawings.length ? blendOf(drawings[0]) : 'normal';
    for (let i = 0; i < this.#pictures.length; i++) {
      const quad = this.#displays.children[i];
      quad.blendMode = blend;
      quad.alpha = part.quantity('opacity')!.amount;
      quad.image = this.#pictures[i].texture.source;
      quad.setRectangle(QUAD_AREA, this.#pictures[i].area);
      quad.setRectangle(HOLE, this.#pictures[i + 1]?.area ?? NO_HOLE);
    }
    this.container.update(blend, frame.area);
  }

  destroy(): void {
    this.container.destroy();
    this.#past.removeChildren();
    this.#pass.destroy({ children: true });
    for (const picture of this.#pictures) picture.destroy();
  }

  #advance({ part, drawings }: SceneLayer, frame: DrawState): void {
    const { area, pixels, elapsed, crop } = frame;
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

    const keep = Math.exp((-FADED / this.memory) * elapsed);
    // The variance of a blur grows in step with time.
    const variance = part.quantity('diffuse')!.amount ** 2 * elapsed;
    const past = this.#past;
    past.visible = remains;
    for (let i = 0; i < this.#pictures.length; i++) {
      const quad = this.#pictures[i].faded(keep, variance);
      if (quad.parent !== past) past.addChildAt(quad, i);
    }
    const { maxSize } = this.#gpu;
    const whole = wholeArea(frame);
    let scale = densityFor(whole, pixels, maxSize);
    const picture = this.#picture(0);
    if (crop) {
      this.#picture(1).draw(this.#pass, area, densityFor(area, pixels, maxSize));
      scale = Math.min(scale, Math.sqrt(MOST_TEXELS / (whole.width * whole.height)));
      for (const stamp of stamps) stamp.pixels = scale;
    }
    // Thin lines would fall between the texels if the coarse picture were drawn from the sharp one.
    if (past.children[1]) past.children[1].visible = !crop;
    picture.draw(this.#pass, whole, scale);
    if (past.children[1]) past.children[1].visible = true;
    if (crop || this.#pictures.length < 2) return;
    this.#displays.children[1].destroy();
    this.#pictures.pop()!.destroy();
  }

  #picture(index: number): TrailPicture {
    if (!this.#pictures[index]) {
      this.#pictures[index] = new TrailPicture(this.#gpu);
      this.#displays.addChild(createQuad(this.#gpu, display));
    }
    return this.#pictures[index];
  }
}
