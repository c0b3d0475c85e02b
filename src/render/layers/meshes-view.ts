import { Buffer, BufferImageSource, BufferUsage, Container, RenderTarget, TextureSource } from 'pixi.js';
import { multiplyColors } from '../../kernel/color.ts';
import type { Part } from '../../modules/base/part.ts';
import { CORNER_NUMBERS, FACES } from '../../modules/meshes/geometry.ts';
import { SOLIDS } from '../../modules/meshes/solids.ts';
import { PERSPECTIVE } from '../../program/uniforms.ts';
import type { SceneLayer } from '../../trace/scene.ts';
import type { Gpu, RecordStore } from '../backends/gpu.ts';
import { GraphMesh } from '../shaders/graph-mesh.ts';
import { ROW_TEXELS } from '../shaders/graph-shader.ts';
import { QUAD_AREA, createQuad } from '../shaders/quad.ts';
import * as S from '../shaders/solid-shader.ts';
import type { DrawState, LayerView } from './layer-view.ts';
import { coverArea, densityFor } from './offscreen.ts';

/** The most faces that a layer draws in a frame. Past it, the youngest particles are left out. */
const MOST_FACES = 2 ** 22;

const CLEAR = [0, 0, 0, 0];

const radians = (part: Part, name: string): number => (part.quantity(name)!.amount * Math.PI) / 180;

/** Draws solids into a texture of its own, which has a depth buffer and is multisampled, and then shows that. */
export class MeshesView implements LayerView {
  readonly container: GraphMesh;
  readonly #gpu: Gpu;
  readonly #store: RecordStore;
  readonly #pass = new Container();
  readonly #solids: GraphMesh;
  readonly #picture = new TextureSource({ width: 1, height: 1, antialias: true });
  readonly #target = new RenderTarget({ colorTextures: [this.#picture], depth: true, stencil: true });
  #corners?: Buffer | BufferImageSource;
  /** What the corners were made from: a solid's name, or the version of a user's geometry. */
  #source?: string | number;
  #faces = 0;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    this.#store = gpu.createRecordStore();
    this.#solids = this.#pass.addChild(new GraphMesh(gpu, S.solidShader()));
    this.#solids.state.depthTest = this.#solids.state.depthMask = true;
    this.container = createQuad(gpu, (graph, corner) =>
      multiplyColors(graph.sample(graph.passVec2(corner)), graph.passColor(graph.tint)),
    );
  }

  update({ part, drawings: [drawing] }: SceneLayer, { simulation, elapsed, area, pixels }: DrawState): void {
    const count = this.#store.fill(simulation, drawing, elapsed);
    this.container.visible = count > 0;
    if (!count) return;
    this.#useGeometry(part);
    const solids = this.#solids;
    solids.quads = Math.min(count, Math.floor(MOST_FACES / this.#faces)) * this.#faces;
    solids.records = this.#store.resource;
    solids.set(S.MIDDLE_X, simulation.box.width / 2);
    solids.set(S.MIDDLE_Y, simulation.box.height / 2);
    solids.set(S.NEARNESS, 1 / simulation.program.uniforms.f32[PERSPECTIVE]);
    const [angle, elevation] = [radians(part, 'lightAngle'), radians(part, 'lightElevation')];
    solids.set(S.LIGHT, -Math.cos(angle) * Math.cos(elevation));
    solids.set(S.LIGHT + 1, -Math.sin(angle) * Math.cos(elevation));
    solids.set(S.LIGHT + 2, -Math.sin(elevation));
    solids.set(S.AMBIENT, part.quantity('ambient')!.amount);
    solids.set(S.GLOSS, part.quantity('gloss')!.amount);

    const picture = this.#picture;
    const scale = densityFor(area, pixels, this.#gpu.maxSize);
    coverArea(this.#pass, picture, area, scale);
    this.#gpu.pixi.render({ container: this.#pass, target: this.#target, clear: true, clearColor: CLEAR });
    this.container.image = picture;
    this.container.setRectangle(QUAD_AREA, area);
  }

  destroy(): void {
    this.container.destroy();
    this.#pass.destroy({ children: true });
    this.#store.destroy();
    this.#corners?.destroy();
    this.#target.destroy();
    this.#picture.destroy();
  }

  #useGeometry(part: Part): void {
    const own = part.dataTable(FACES);
    const source = own.used ? own.version : part.value<'keyword'>('shape')!;
    if (source === this.#source) return;
    this.#source = source;
    const faces = own.used ? own.f32.subarray(0, own.used) : SOLIDS[source]();
    const corners = faces.length / CORNER_NUMBERS;
    const rows = Math.ceil(corners / ROW_TEXELS);
    const words = new Uint32Array(rows * ROW_TEXELS * 4);
    S.packCorners(faces, words);
    const old = this.#corners;
    this.#solids.shader!.resources.corners = this.#corners =
      this.#gpu.name === 'webgpu'
        ? new Buffer({ data: words, usage: BufferUsage.STORAGE | BufferUsage.COPY_DST })
        : new BufferImageSource({ resource: words, width: ROW_TEXELS, height: rows, scaleMode: 'nearest' });
    if (old) queueMicrotask(() => old.destroy());
    this.#solids.set(S.FACE_COUNT, (this.#faces = corners / 4));
    // A user's geometry may be open, or wound either way, so both sides of its faces are drawn.
    this.#solids.set(S.CLOSED, +!own.used);
  }
}
