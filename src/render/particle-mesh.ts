import { Container, type BLEND_MODES } from 'pixi.js';
import { SHAPES, type Shape } from '../modules/layers/looks.ts';
import type { Drawing } from '../runtime/trace/drawing.ts';
import type { Finish } from './finish.ts';
import type { Gpu, RecordStore } from './gpu.ts';
import { GraphMesh } from './graph-mesh.ts';
import type { Frame } from './layer.ts';
import { ASPECT, IMAGE_CORNERS, PIXELS, particleShader } from './particle-shader.ts';
import { COVERAGE } from './shapes.ts';

export const shapeOf = (word: number): Shape => SHAPES[word & 255] ?? 'image';

/** Puts the corners of the look that starts at word `look` in four settings. */
export function setCorners(mesh: GraphMesh, setting: number, words: Int32Array, look: number): void {
  for (let i = 0; i < 4; i++)
    mesh.set(setting + i, ((words[look + 1 + (i >> 1)] >>> ((i & 1) * 16)) & 0xffff) / 0xffff);
}

export const needsFinish = ({ layer, shapes }: Drawing): boolean =>
  !!layer.shader ||
  ['mask', 'anchorX', 'anchorY', 'roundPixels', 'thickness'].some((name) => layer.isSet(name)) ||
  shapes.some((shape) => shape !== 'image' && !COVERAGE[shape]);

/** One drawing's particles, as one mesh. */
export class ParticleMesh extends Container {
  /** The stage loads it for a drawing that needs it. Until then, figures are unseen and the rest is drawn plain. */
  static Finish?: typeof Finish;
  readonly #gpu: Gpu;
  readonly #store: RecordStore;
  #mesh?: GraphMesh;
  #drawing?: Drawing;
  #shape?: Shape;
  #finish?: Finish;
  #awaitsFinish = false;
  #blend?: BLEND_MODES;
  #key = '';

  constructor(gpu: Gpu) {
    super();
    this.#gpu = gpu;
    this.#store = gpu.createRecordStore();
  }

  update(drawing: Drawing, blend: BLEND_MODES, frame: Frame): void {
    const { simulation, elapsed, pixels, atlas } = frame;
    const count = this.#store.fill(simulation, drawing, elapsed);
    this.visible = count > 0;
    if (!count) return;
    const common = drawing.common?.run(simulation.program.resources.tables);
    const shape = common && shapeOf(common.i32[0]);
    if (drawing !== this.#drawing || shape !== this.#shape || blend !== this.#blend || this.#isFinishStale)
      this.#rebuild(drawing, shape, blend, frame);

    const mesh = this.#mesh!;
    mesh.quads = count;
    mesh.records = this.#store.resource;
    if (mesh.shader!.resources.image) mesh.image = atlas.source;
    mesh.set(PIXELS, pixels);
    this.#finish?.update(mesh);
    if (!common) return;
    mesh.set(ASPECT, common.f32[0]);
    setCorners(mesh, IMAGE_CORNERS, common.i32, 0);
  }

  /** For drawing the same particles again at another density. */
  set pixels(pixels: number) {
    this.#mesh?.set(PIXELS, pixels);
  }

  override destroy(): void {
    this.#mesh?.destroy();
    this.#store.destroy();
    super.destroy();
  }

  get #isFinishStale(): boolean {
    return this.#awaitsFinish ? !!ParticleMesh.Finish : !!this.#finish?.stale;
  }

  #rebuild(drawing: Drawing, shape: Shape | undefined, blend: BLEND_MODES, frame: Frame): void {
    [this.#drawing, this.#shape, this.#blend] = [drawing, shape, blend];
    const args = [shape ? [shape] : drawing.shapes, !shape, ['add', 'screen', 'max'].includes(blend)] as const;
    const finish = needsFinish(drawing)
      ? ParticleMesh.Finish && new ParticleMesh.Finish(drawing.layer, frame)
      : undefined;
    this.#awaitsFinish = !finish && needsFinish(drawing);
    if (args.join() !== this.#key || finish || this.#finish) {
      [this.#key, this.#finish] = [args.join(), finish];
      const build = (): GraphMesh => new GraphMesh(this.#gpu, particleShader(...args, finish));
      this.#mesh?.destroy();
      this.#mesh = this.addChild(finish?.attempt(build) ?? build());
    }
    this.#mesh!.blendMode = blend;
  }
}
