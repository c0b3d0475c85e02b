import {
  Bounds,
  Buffer,
  BufferUsage,
  Geometry,
  Mesh,
  Shader,
  Texture,
  UniformGroup,
  type BindResource,
  type TextureSource,
} from 'pixi.js';
import type { Area } from '../../program/space.ts';
import type { Gpu } from '../backends/gpu.ts';
import { nameLayout } from '../backends/pixi-internals.ts';
import type { GraphShader } from './graph-shader.ts';

/** The most quads of one instance: as many as 16-bit indices reach, short of the one that restarts a strip. */
const BATCH = 16_383;

let indices: Buffer | undefined;

/**
 * Quads with no attributes: the shader works each vertex out from its index. An instance is thousands of quads, since
 * an instance for each is several times slower, and one index buffer for millions would be larger than their records.
 */
class QuadGeometry extends Geometry {
  readonly area = new Bounds();

  constructor() {
    const corner = (i: number): number => Math.floor(i / 6) * 4 + [0, 1, 2, 1, 2, 3][i % 6];
    indices ??= new Buffer({
      data: Uint16Array.from({ length: BATCH * 6 }, (_, i) => corner(i)),
      usage: BufferUsage.INDEX | BufferUsage.COPY_DST,
    });
    super({ indexBuffer: indices, attributes: {} });
    // Pixi's own key for no attributes can equal another layout's, which on WebGPU would then be drawn with none.
    nameLayout(this, 'particle-quads');
  }

  override get bounds(): Bounds {
    return this.area;
  }
}

/** A mesh that a GraphShader draws. */
export class GraphMesh extends Mesh<QuadGeometry, Shader> {
  readonly #settings: UniformGroup;
  readonly #batch: Float32Array;
  readonly #vectors: Float32Array[];
  readonly #readsImage: boolean;
  /** What is bound. Each shader has accessors of its own, which are slow to call where there are many. */
  #records?: BindResource;
  #image?: TextureSource;

  constructor(gpu: Gpu, graph: GraphShader) {
    const vectors = Array.from({ length: Math.ceil(graph.settings / 4) }, () => new Float32Array(4));
    const batch = new Float32Array(4);
    const settings = new UniformGroup(
      Object.fromEntries(
        [batch, ...vectors].map((value, i) => [i ? `s_${i - 1}` : 'batch', { value, type: 'vec4<f32>' as const }]),
      ),
    );
    const { source } = Texture.EMPTY;
    const resources = {
      settings,
      ...Object.fromEntries([...graph.tables].map((name) => [name, source])),
      ...(graph.readsImage && { image: source, imageSampler: source.style }),
    };
    super({ geometry: new QuadGeometry(), shader: new Shader({ ...gpu.program(graph), resources }) });
    this.#settings = settings;
    this.#vectors = vectors;
    this.#batch = batch;
    this.#readsImage = graph.readsImage;
  }

  set quads(count: number) {
    const instances = (this.geometry.instanceCount = Math.ceil(count / BATCH));
    this.#batch[0] = Math.ceil(count / instances);
    this.#batch[1] = count;
    this.#settings.update();
    this.geometry.indexCount = this.#batch[0] * 6;
    this.visible = count > 0;
  }

  set records(resource: BindResource) {
    if (resource === this.#records) return;
    this.#records = resource;
    this.shader!.resources.records = resource;
  }

  /** A shader that reads none ignores it. */
  set image(source: TextureSource) {
    if (source === this.#image || !this.#readsImage) return;
    this.#image = source;
    this.shader!.resources.image = source;
    this.shader!.resources.imageSampler = source.style;
  }

  /** A setting that the shader doesn't read is ignored. */
  set(index: number, value: number): void {
    if (index >= this.#vectors.length * 4) return;
    this.#vectors[index >> 2][index & 3] = value;
    this.#settings.update();
  }

  /** Sets four settings. */
  setRectangle(index: number, { x, y, width, height }: Area): void {
    this.set(index, x);
    this.set(index + 1, y);
    this.set(index + 2, width);
    this.set(index + 3, height);
  }

  override destroy(): void {
    const { geometry, shader } = this;
    super.destroy();
    geometry.destroy();
    shader!.destroy();
    this.#settings.buffer?.destroy();
  }
}
