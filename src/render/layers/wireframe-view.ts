import { multiplyColors, mixColors, premultiply, unpackColor } from '../../kernel/color.ts';
import { mix } from '../../kernel/functions.ts';
import type { Float } from '../../kernel/graph.ts';
import { vec2 } from '../../kernel/vec2.ts';
import { unpackStroke } from '../../modules/wireframes/stroke.ts';
import { asLight, scaleColor } from '../../paint/shading.ts';
import type { SceneLayer } from '../../trace/scene.ts';
import type { Gpu } from '../backends/gpu.ts';
import { GraphShader } from '../shaders/graph-shader.ts';
import type { DrawState } from './layer-view.ts';
import { MarksView, PIXELS } from './marks-view.ts';

/** Draws each edge as a quad, whose width and colour run from one end's to the other's. Lengths are in device pixels. */
function edgesShader(luminous: boolean): GraphShader {
  const graph = new GraphShader();
  const { quad, corner } = graph;
  const words = [...graph.words(quad.shl(1)), ...graph.words(quad.shl(1).add(1))];
  const [a, b] = [0, 2].map((i) => vec2(words[i].asFloat(), words[i + 1].asFloat()));
  const { widths, duty, phase, periods, round, drawn } = unpackStroke(words[5], words[7]);

  const pixels = graph.setting(PIXELS);
  const span = b.sub(a).length().mul(pixels);
  const reach = widths[0].max(widths[1]).mul(pixels).max(1).mul(0.5).add(0.5);
  // The pieces of a curve end square, since round ends would overlap and show as beads.
  const cap = round.select(reach, 0);
  const local = vec2(mix(cap.neg(), span.add(cap), corner.x), mix(reach.neg(), reach, corner.y));
  const along = b.sub(a).withLength().where(span.gt(1e-6), vec2(1, 0));
  const position = a.add(local.turn(along).div(pixels)).where(drawn.and(graph.wanted), vec2(0, 0));
  const paint = premultiply(mixColors(unpackColor(words[6]), unpackColor(words[4]), corner.x));
  const tinted = graph.passColor(multiplyColors(paint, graph.tint));

  const at = graph.passVec2(local);
  const length = graph.pass(span).max(1e-6);
  const share = at.x.div(length).clamp();
  const width = mix(graph.pass(widths[0].mul(pixels)), graph.pass(widths[1].mul(pixels)), share);
  const distance = vec2(at.x.sub(share.mul(length)), at.y).length();
  // A line under one pixel wide is drawn that wide, and fainter.
  const solid = width.max(1).mul(0.5).add(0.5).sub(distance).clamp().mul(width.min(1));

  // The share of a pixel that is dash, from the integral of the pattern across it.
  const [on, count] = [graph.pass(duty), graph.pass(periods)];
  const inked = (x: Float): Float => x.floor().mul(on).add(x.fract().min(on));
  const middle = graph.pass(phase).add(share.mul(count)).fract();
  const half = count.div(length).mul(0.5).max(1e-3);
  const dashed = inked(middle.add(half))
    .sub(inked(middle.sub(half)))
    .div(half.mul(2));

  const color = scaleColor(scaleColor(tinted, solid), dashed);
  return graph.output(position, luminous ? asLight(color) : color);
}

const SPINS = ['spinX', 'spinY', 'spin'];

export class WireframeView extends MarksView {
  busy = false;
  #structure?: string;
  #computed = false;

  constructor(gpu: Gpu) {
    super(gpu, edgesShader);
  }

  override update(scene: SceneLayer, frame: DrawState): void {
    const { part } = scene;
    if (part.structure !== this.#structure) {
      this.#structure = part.structure;
      this.#computed = Object.keys(part.table).some((name) => part.value<'number'>(name)?.form === 'expression');
    }
    this.busy = this.#computed;
    for (let i = 0; i < SPINS.length; i++) this.busy ||= part.quantity(SPINS[i])?.amount !== 0;
    super.update(scene, frame);
  }
}
