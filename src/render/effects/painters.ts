import { Container, RenderTarget, TextureSource, type BLEND_MODES } from 'pixi.js';
import type { Float } from '../../kernel/graph.ts';
import { vec2 } from '../../kernel/vec2.ts';
import type { Part } from '../../modules/base/part.ts';
import { PICTURE, gridOf } from '../../modules/effects/pieces.ts';
import { isLuminous, type Blend } from '../../modules/layers/particle-layer.ts';
import { scaleColor } from '../../paint/shading.ts';
import { inputsOf } from '../../trace/host-data.ts';
import type { SceneLayer } from '../../trace/scene.ts';
import type { Gpu } from '../backends/gpu.ts';
import { BlendGroup } from '../layers/blend-group.ts';
import type { DrawState } from '../layers/layer-view.ts';
import { coverArea } from '../layers/offscreen.ts';
import { GraphMesh } from '../shaders/graph-mesh.ts';
import { QUAD_AREA, across, createQuad } from '../shaders/quad.ts';
import * as S from './fragment-shader.ts';
import { WARPS } from './warps.ts';

/** One way to draw an effect. It lasts until the effect's type or a keyword changes. */
export interface Painter {
  readonly container: Container;
  update(scene: SceneLayer, frame: DrawState, picture: TextureSource): void;
  destroy(): void;
}

/** After a warp's quad: the picture's rectangle, the progress, the time, and then the numbers that it asks for. */
const [PLACE, PROGRESS, TIME, NUMBERS] = [4, 8, 9, 10];

/** A warp draws no farther than this from the picture, in px, since each pixel of its quad is costly. */
const WARP_MARGIN = 120;

const CLEAR = [0, 0, 0, 0];

const amountOf = (part: Part, name: string): number => part.quantity(name)?.amount ?? 0;
const timeOf = ({ simulation }: DrawState): number => Math.max(0, simulation.time - simulation.lead);
const progressOf = (part: Part, frame: DrawState): number =>
  Math.min(1, timeOf(frame) / amountOf(part, 'duration') || 0);
const cutOf = (part: Part, { simulation: { box } }: DrawState): number[] => gridOf(part, box, inputsOf(part, box));

function fragments(gpu: Gpu, part: Part): Painter {
  const blend = (part.value('blend') ?? 'normal') as Blend;
  const store = gpu.createRecordStore();
  const mesh = new GraphMesh(gpu, S.fragmentShader(isLuminous(blend)));
  const container = new BlendGroup(gpu, mesh);
  mesh.blendMode = blend as BLEND_MODES;
  return {
    container,
    update({ drawings }, frame, picture) {
      const count = store.fill(frame.simulation, drawings[0], frame.elapsed);
      container.visible = count > 0;
      if (!count) return;
      mesh.quads = count;
      mesh.records = store.resource;
      mesh.image = picture;
      const grid = cutOf(part, frame);
      for (let i = 0; i < 4; i++) mesh.set(S.GRID + i, grid[i + 2]);
      mesh.set(S.JITTER, amountOf(part, 'jitter'));
      mesh.set(S.PIXELS, frame.pixels);
      container.update(blend, frame.area);
    },
    destroy() {
      container.destroy();
      store.destroy();
    },
  };
}

function liquid(gpu: Gpu, part: Part): Painter {
  const drops = fragments(gpu, part);
  const pass = new Container({ children: [drops.container] });
  const drawn = new TextureSource({ width: 1, height: 1 });
  const target = new RenderTarget({ colorTextures: [drawn] });
  const quad = createQuad(gpu, S.paintLiquid);
  return {
    container: quad,
    update(scene, frame, picture) {
      const { area, pixels } = frame;
      drops.update(scene, frame, picture);
      coverArea(pass, drawn, area, pixels);
      gpu.pixi.render({ container: pass, target, clear: true, clearColor: CLEAR });
      quad.image = drawn;
      quad.setRectangle(QUAD_AREA, area);
      const blur = inputsOf(part, frame.simulation.box).number('radius');
      quad.set(S.BLUR, blur / area.width);
      quad.set(S.BLUR + 1, blur / area.height);
      quad.set(S.THRESHOLD, amountOf(part, 'threshold'));
      quad.set(S.MOLTEN, Math.min(1, progressOf(part, frame) * 6));
    },
    destroy: () => [quad, drops, pass, target, drawn].forEach((thing) => thing.destroy()),
  };
}

function warp(gpu: Gpu, part: Part): Painter {
  const names: string[] = [];
  // Each is handed to the fragment stage once, since only 64 numbers can be.
  const numbers: Float[] = [];
  const quad = createQuad(gpu, (graph, corner) => {
    const [x, y, width, height, progress, time] = [0, 1, 2, 3, 4, 5].map((i) => graph.setting(PLACE + i));
    const size = graph.passVec2(vec2(width, height));
    return WARPS[part.module!.name]({
      at: graph.passVec2(across(graph, QUAD_AREA, corner).sub(vec2(x, y))),
      size,
      progress: graph.pass(progress),
      time: graph.pass(time),
      sample(at) {
        const inside = at.x.min(at.y).min(size.x.sub(at.x)).min(size.y.sub(at.y)).ge(0).toFloat();
        return scaleColor(graph.sample(vec2(at.x.div(size.x), at.y.div(size.y))), inside);
      },
      number(name) {
        if (!names.includes(name)) numbers.push(graph.pass(graph.setting(NUMBERS + names.push(name) - 1)));
        return numbers[names.indexOf(name)];
      },
      word: (name) => part.value<'keyword' | 'boolean'>(name)!,
    });
  });
  return {
    container: quad,
    update(_, frame, picture) {
      const [x, y, width, height] = part.dataTable(PICTURE).f32;
      const [margin, both] = [WARP_MARGIN, 2 * WARP_MARGIN];
      quad.image = picture;
      quad.setRectangle(QUAD_AREA, { x: x - margin, y: y - margin, width: width + both, height: height + both });
      quad.setRectangle(PLACE, { x, y, width, height });
      quad.set(PROGRESS, progressOf(part, frame));
      quad.set(TIME, timeOf(frame));
      const { number } = inputsOf(part, { width, height });
      names.forEach((name, i) => quad.set(NUMBERS + i, number(name)));
    },
    destroy: () => quad.destroy(),
  };
}

export function createPainter(gpu: Gpu, part: Part): Painter {
  const { name } = part.module!;
  return (name in WARPS ? warp : name === 'melt' ? liquid : fragments)(gpu, part);
}
