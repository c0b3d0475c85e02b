import { Bounds, Geometry, Mesh, Shader, Texture, UniformGroup, type BindResource, type TextureSource } from 'pixi.js';
import type { Gpu } from './gpu.ts';
import type { GraphShader } from './graph-shader.ts';

/** Vertices with no attributes: the shader works each out from its index. */
class IndexOnlyGeometry extends Geometry {
  count = 0;
  readonly area = new Bounds();

  override get vertexCount(): number {
    return this.count;
  }

  override get bounds(): Bounds {
    return this.area;
  }
}

/** A mesh that a GraphShader draws. */
export class GraphMesh extends Mesh<IndexOnlyGeometry, Shader> {
  readonly #settings: UniformGroup;
  readonly #vectors: Float32Array[];

  constructor(gpu: Gpu, graph: GraphShader) {
    const vectors = Array.from({ length: Math.ceil(graph.settings / 4) }, () => new Float32Array(4));
    const settings = new UniformGroup(
      Object.fromEntries(vectors.map((value, i) => [`s_${i}`, { value, type: 'vec4<f32>' as const }])),
    );
    const { source } = Texture.EMPTY;
    const resources = {
      ...(vectors.length && { settings }),
      ...(graph.readsRecords && { records: source }),
      ...(graph.readsImage && { image: source, imageSampler: source.style }),
    };
    super({ geometry: new IndexOnlyGeometry(), shader: new Shader({ ...gpu.program(graph), resources }) });
    this.#settings = settings;
    this.#vectors = vectors;
  }

  set vertices(count: number) {
    this.geometry.count = count;
    this.visible = count > 0;
  }

  set records(resource: BindResource) {
    this.shader!.resources.records = resource;
  }

  set image(source: TextureSource) {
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

export interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}
