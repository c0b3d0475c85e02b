import { Container, type BLEND_MODES } from 'pixi.js';
import { SHAPES, type Shape } from '../modules/layers/looks.ts';
import type { Drawing } from '../runtime/trace/drawing.ts';
import type { Gpu, RecordStore } from './gpu.ts';
import { GraphMesh } from './graph-mesh.ts';
import type { Frame } from './layer.ts';
import { ASPECT, IMAGE_CORNERS, PIXELS, particleShader } from './particle-shader.ts';

/** One drawing's particles, as one mesh. */
export class ParticleMesh extends Container {
  readonly #gpu: Gpu;
  readonly #store: RecordStore;
  #mesh?: GraphMesh;
  #drawing?: Drawing;
  #shape?: Shape;
  #blend?: BLEND_MODES;
  #key = '';

  constructor(gpu: Gpu) {
    super();
    this.#gpu = gpu;
    this.#store = gpu.createRecordStore();
  }

  update(drawing: Drawing, blend: BLEND_MODES, { simulation, elapsed, pixels, atlas }: Frame): void {
    const count = this.#store.fill(simulation, drawing, elapsed);
    this.visible = count > 0;
    if (!count) return;
    const common = drawing.common?.run(simulation.program.resources.tables);
    const shape = common && ((SHAPES[common.i32[0] & 255] ?? 'image') as Shape);
    if (drawing !== this.#drawing || shape !== this.#shape || blend !== this.#blend)
      this.#rebuild(drawing, shape, blend);

    const mesh = this.#mesh!;
    mesh.quads = count;
    mesh.records = this.#store.resource;
    if (shape ? shape === 'image' : drawing.shapes.includes('image')) mesh.image = atlas.source;
    mesh.set(PIXELS, pixels);
    if (!common) return;
    mesh.set(ASPECT, common.f32[0]);
    for (let i = 0; i < 4; i++)
      mesh.set(IMAGE_CORNERS + i, ((common.i32[1 + (i >> 1)] >>> ((i & 1) * 16)) & 0xffff) / 0xffff);
  }

  override destroy(): void {
    this.#mesh?.destroy();
    this.#store.destroy();
    super.destroy();
  }

  #rebuild(drawing: Drawing, shape: Shape | undefined, blend: BLEND_MODES): void {
    [this.#drawing, this.#shape, this.#blend] = [drawing, shape, blend];
    const args = [shape ? [shape] : drawing.shapes, !shape, ['add', 'screen', 'max'].includes(blend)] as const;
    if (args.join() !== this.#key) {
      this.#key = args.join();
      this.#mesh?.destroy();
      this.#mesh = this.addChild(new GraphMesh(this.#gpu, particleShader(...args)));
    }
    this.#mesh!.blendMode = blend;
  }
}
