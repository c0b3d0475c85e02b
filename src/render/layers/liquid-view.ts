import { Container, RenderTexture, type BLEND_MODES } from 'pixi.js';
import { unpackColor, type Color } from '../../kernel/color.ts';
import { mix } from '../../kernel/functions.ts';
import type { Float } from '../../kernel/graph.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import { isLuminous } from '../../modules/layers/particle-layer.ts';
import { ROTATION_BITS } from '../../program/records.ts';
import type { SceneLayer } from '../../trace/scene.ts';
import { SUM, type Gpu, type RecordStore } from '../backends/gpu.ts';
import { GraphMesh } from '../shaders/graph-mesh.ts';
import { GraphShader } from '../shaders/graph-shader.ts';
import { QUAD_AREA, createQuad } from '../shaders/quad.ts';
import { BlendGroup } from './blend-group.ts';
import type { DrawState, LayerView } from './layer-view.ts';
import { coverArea, densityFor } from './offscreen.ts';
import { blendOf } from './particles-view.ts';

/** How far a particle's field reaches, in its diameters. */
const REACH = 1.5;
/** A particle's field at its centre. Several must fit in a byte, where floats can't be drawn into. */
const PEAK = 0.2;
/** The field at the surface. With this, a lone drop is as wide as its particle. */
const SURFACE = PEAK * (1 - (0.5 / REACH) ** 2) ** 2;
/** The width of the rounded rim, in px. */
const RIM = 5;
/** The field is smooth, so its edge stays sharp when it is scaled up from this many texels. */
const MOST_TEXELS = 2048;

const STRIDE = 0;
const [TEXEL_X, TEXEL_Y, SCALE, PIXELS, LUMINOUS] = [4, 5, 6, 7, 8];

/** Each particle's field in alpha, and its colour weighted by that. One that fades shrinks. */
function fieldShader(): GraphShader {
  const graph = new GraphShader();
  const [x, y, color, pose] = graph.words(graph.quad.mul(graph.setting(STRIDE).toInt()));
  const [r, g, b, a] = unpackColor(color);
  const reach = graph.wanted.select(pose.shr(ROTATION_BITS).shl(12).asFloat().mul(a.sqrt()).mul(REACH), 0);
  const local = graph.corner.mul(2).sub(vec2(1, 1));
  const at = graph.passVec2(local);
  const field = at.dot(at).oneMinus().max(0).squared().mul(PEAK);
  const [red, green, blue] = [r, g, b].map((channel) => graph.pass(channel).mul(field));
  const position = vec2(x.asFloat(), y.asFloat()).add(local.mul(reach)).where(reach.gt(0), vec2(0, 0));
  return graph.output(position, [red, green, blue, field]);
}

/** Fills where the field is above the surface. Its height over its slope is the distance to the edge. */
function surface(graph: GraphShader, corner: Vec2): Color {
  const setting = (index: number): Float => graph.pass(graph.setting(index));
  const at = graph.passVec2(corner);
  const [r, g, b, field] = graph.sample(at);
  const rise = (step: Vec2): Float => graph.sample(at.add(step))[3].sub(graph.sample(at.sub(step))[3]);
  const slope = vec2(rise(vec2(setting(TEXEL_X), 0)), rise(vec2(0, setting(TEXEL_Y)))).mul(setting(SCALE).mul(0.5));
  const steepness = slope.length().max(1e-6);
  const depth = field.sub(SURFACE).div(steepness);
  const cover = field.gt(SURFACE / 8).select(depth.mul(setting(PIXELS)).add(0.5).clamp(), 0);

  // The light is above and to the left. Ripples of the field deep inside are no rim.
  const rim = depth.div(RIM).oneMinus().clamp().mul(field.div(-SURFACE).add(2).clamp());
  const facing = slope.dot(vec2(0.45, 0.89)).div(steepness).mul(rim);
  const [shine, shade] = [facing.max(0).mul(0.7), facing.min(0).mul(0.3).add(1)];
  const alpha = cover.mul(graph.pass(graph.tint[3]));
  const [red, green, blue] = [r, g, b].map((sum) =>
    mix(sum.div(field.max(1e-6)).min(1).mul(shade), 1, shine).mul(alpha),
  );
  return [red, green, blue, setting(LUMINOUS).gt(0.5).select(red.max(green).max(blue), alpha)];
}

/** Draws particles as metaballs: their fields are summed in a texture, and one contour of that is filled. */
export class LiquidView implements LayerView {
  readonly container: BlendGroup;
  readonly #gpu: Gpu;
  readonly #store: RecordStore;
  readonly #pass = new Container();
  readonly #drops: GraphMesh;
  readonly #field: RenderTexture;
  readonly #display: GraphMesh;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    this.#store = gpu.createRecordStore();
    this.#field = RenderTexture.create({ width: 1, height: 1, format: gpu.deepFormat });
    this.#drops = this.#pass.addChild(new GraphMesh(gpu, fieldShader()));
    this.#drops.blendMode = SUM as BLEND_MODES;
    this.#display = createQuad(gpu, surface);
    this.container = new BlendGroup(gpu, this.#display);
  }

  update({ part, drawings: [drawing] }: SceneLayer, { simulation, elapsed, area, pixels }: DrawState): void {
    const count = this.#store.fill(simulation, drawing, elapsed);
    this.container.visible = count > 0;
    if (!count) return;
    const target = this.#field;
    const scale = densityFor(area, pixels, MOST_TEXELS);
    coverArea(this.#pass, target, area, scale);
    this.#drops.quads = count;
    this.#drops.records = this.#store.resource;
    this.#drops.set(STRIDE, drawing.common ? 1 : 2);
    this.#gpu.pixi.render({ container: this.#pass, target, clear: true });

    const display = this.#display;
    const blend = (display.blendMode = blendOf(drawing));
    display.alpha = part.quantity('opacity')?.amount ?? 1;
    display.image = target.source;
    display.setRectangle(QUAD_AREA, area);
    display.set(TEXEL_X, 1 / target.width);
    display.set(TEXEL_Y, 1 / target.height);
    display.set(SCALE, scale);
    display.set(PIXELS, pixels);
    display.set(LUMINOUS, +isLuminous(blend));
    this.container.update(blend, area);
  }

  destroy(): void {
    this.container.destroy();
    this.#pass.destroy({ children: true });
    this.#store.destroy();
    this.#field.destroy(true);
  }
}
