import { premultiply, rgba, unpremultiply, type Color } from '../../kernel/color.ts';
import { float, type Float, type Int } from '../../kernel/graph.ts';
import { reachable } from '../../kernel/kernel.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import type { Part } from '../../modules/base/part.ts';
import type { ParticleShader } from '../../modules/layers/shader.ts';
import { FIGURES } from '../../paint/figures.ts';
import { scaleColor } from '../../paint/shading.ts';
import { COVERAGE, type Coverage, type Fragment } from '../../paint/shapes.ts';
import { LOOK_WORDS, shapeOf, type Shape } from '../../program/looks.ts';
import { LIFE_MASK } from '../../program/records.ts';
import { leavesOf } from '../../values/inspect.ts';
import type { GraphMesh } from '../shaders/graph-mesh.ts';
import type { GraphShader } from '../shaders/graph-shader.ts';
import { PIXELS } from '../shaders/particle-shader.ts';
import type { DrawState } from './layer-view.ts';
import { setCorners } from './particle-mesh.ts';

/** Settings, after the plain shader's. ORIGIN is the view's top left. A number that the layer leaves out is −1. */
const [ANCHOR, SIDES, THICKNESS, MASK_CORNERS, ORIGIN, TIME] = [8, 10, 11, 12, 16, 18];
const NUMBERS = ['anchorX', 'anchorY', 'sides', 'thickness'];

/** The most operations in a user's shader. */
const MAX_OPERATIONS = 20_000;

const pair = (graph: GraphShader, index: number): Vec2 => vec2(graph.setting(index), graph.setting(index + 1));

/** What a layer adds to the plain shader: figures, an anchor, round pixels, a mask and a user's shader. */
export class ParticleStyle {
  readonly shapes: Coverage = { ...COVERAGE, ...FIGURES };
  shader?: ParticleShader;
  readonly #layer: Part;
  readonly #frame: DrawState;
  /** The mask's first word in the table of looks; negative for none. */
  readonly #look: number;
  readonly #mask?: Shape;

  constructor(layer: Part, frame: DrawState) {
    this.#layer = layer;
    this.#frame = frame;
    this.shader = layer.shader;
    const [name] = leavesOf(layer.value<'texture'>('mask'));
    this.#look = frame.simulation.binding.looks.names.indexOf(name) * LOOK_WORDS;
    this.#mask = this.#maskNow;
  }

  /** Whether its mask's image has come since it was made. */
  get stale(): boolean {
    return this.#mask !== this.#maskNow;
  }

  /** Builds a mesh; and if the user's shader fails, says so and builds it without. */
  attempt(build: () => GraphMesh): GraphMesh {
    try {
      return build();
    } catch (error) {
      this.shader = undefined;
      const plain = build();
      this.#frame.fail(this.#layer, 'shader', `the function failed: ${(error as Error)?.message ?? error}`);
      return plain;
    }
  }

  update(mesh: GraphMesh): void {
    const { simulation, area } = this.#frame;
    // An anchor that differs between particles is already in their records.
    for (let i = 0; i < NUMBERS.length; i++)
      mesh.set(ANCHOR + i, this.#layer.quantity(NUMBERS[i])?.amount ?? (ANCHOR + i < SIDES ? 0.5 : -1));
    if (this.#mask) setCorners(mesh, MASK_CORNERS, this.#words, this.#look);
    mesh.set(ORIGIN, area.x);
    mesh.set(ORIGIN + 1, area.y);
    mesh.set(TIME, simulation.time - simulation.lead);
  }

  /** The way from a look's anchor to its middle, before it is turned. */
  middle(graph: GraphShader, size: Vec2): Vec2 {
    return vec2(0.5, 0.5).sub(pair(graph, ANCHOR)).mul(size);
  }

  /** Where the anchor is drawn. */
  place(graph: GraphShader, position: Vec2, size: Vec2): Vec2 {
    if (!this.#layer.value('roundPixels')) return position;
    // Rounding a corner, and not the centre, puts edges between pixels for odd sizes as well as even ones.
    const pixels = graph.setting(PIXELS);
    const corner = position.sub(pair(graph, ANCHOR).mul(size)).sub(pair(graph, ORIGIN)).mul(pixels);
    return position.add(vec2(corner.x.round(), corner.y.round()).sub(corner).div(pixels));
  }

  numbers(graph: GraphShader): Pick<Fragment, 'sides' | 'thickness'> {
    const given = (value: Float, own: number): Float => graph.pass(value.lt(0).select(own, value));
    return {
      sides: (own) => given(graph.setting(SIDES), own),
      thickness: (own) => given(graph.setting(THICKNESS), own),
    };
  }

  /** Shades and masks a premultiplied texel. `last` is a long record's last word. */
  paint(
    graph: GraphShader,
    fragment: Fragment,
    texel: Color,
    color: Color,
    last: Int | undefined,
    images: boolean,
  ): Color {
    if (this.shader) {
      const result = this.shader({
        at: fragment.at(),
        color: graph.passColor(color),
        // A shape is white even where it covers nothing.
        texel: images ? unpremultiply(texel) : rgba(1, 1, 1, texel[3]),
        life: graph.pass(float(last?.and(LIFE_MASK).toFloat() ?? 0).div(LIFE_MASK)),
        time: graph.pass(graph.setting(TIME)),
      });
      if (result?.length !== 4) throw new TypeError('it must return red, green, blue and alpha, as rgba() does.');
      texel = premultiply(result.map((channel) => float(channel).clamp()) as unknown as Color);
      if (reachable(texel).length > MAX_OPERATIONS) throw new RangeError(`it has over ${MAX_OPERATIONS} operations.`);
    }
    return scaleColor(texel, this.#kept(graph, fragment));
  }

  #kept(graph: GraphShader, fragment: Fragment): Float {
    if (!this.#mask) return float(1);
    if (this.#mask !== 'image') return this.shapes[this.#mask]!(fragment);
    const [from, to] = [pair(graph, MASK_CORNERS), pair(graph, MASK_CORNERS + 2)];
    return graph.sample(graph.passVec2(from.add(to.sub(from).mul(graph.corner))))[3];
  }

  get #words(): Int32Array {
    return this.#frame.simulation.binding.looks.i32;
  }

  get #maskNow(): Shape | undefined {
    return this.#look < 0 ? undefined : shapeOf(this.#words[this.#look]);
  }
}
