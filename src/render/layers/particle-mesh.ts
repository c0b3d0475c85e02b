import { Container, type BLEND_MODES } from 'pixi.js';
import { evaluate } from '../../kernel/evaluate.ts';
import { COVERAGE } from '../../paint/shapes.ts';
import { shapeOf, type Shape } from '../../program/looks.ts';
import type { LayerDrawing } from '../../trace/drawing.ts';
import type { Gpu, RecordStore } from '../backends/gpu.ts';
import { GraphMesh } from '../shaders/graph-mesh.ts';
import type { GraphShader } from '../shaders/graph-shader.ts';
import { ASPECT, IMAGE_CORNERS, PIXELS, particleShader } from '../shaders/particle-shader.ts';
import type { DrawState } from './layer-view.ts';
import type { ParticleStyle } from './particle-style.ts';

/** Puts the corners of the look that starts at word `look` in four settings. */
export function setCorners(mesh: GraphMesh, setting: number, words: Int32Array, look: number): void {
  for (let i = 0; i < 4; i++)
    mesh.set(setting + i, ((words[look + 1 + (i >> 1)] >>> ((i & 1) * 16)) & 0xffff) / 0xffff);
}

export const needsStyle = ({ layer, shapes }: LayerDrawing): boolean =>
  !!layer.shader ||
  ['mask', 'anchorX', 'anchorY', 'roundPixels', 'thickness'].some((name) => layer.isSet(name)) ||
  shapes.some((shape) => shape !== 'image' && !COVERAGE[shape]);

const plainShaders = new Map<string, GraphShader>();

function plainShader(shapes: readonly Shape[], long: boolean, luminous: boolean): GraphShader {
  const key = [shapes, long, luminous].join();
  if (!plainShaders.has(key)) plainShaders.set(key, particleShader(shapes, long, luminous));
  return plainShaders.get(key)!;
}

/** One drawing's particles, as one mesh. */
export class ParticleMesh extends Container {
  /** The layer stack loads it for a drawing that needs it. Until then, figures are unseen and the rest is drawn plain. */
  static ParticleStyle?: typeof ParticleStyle;
  readonly #gpu: Gpu;
  readonly #store: RecordStore;
  #mesh?: GraphMesh;
  #drawing?: LayerDrawing;
  #shape?: Shape;
  #style?: ParticleStyle;
  #awaitsStyle = false;
  #blend?: BLEND_MODES;
  #key = '';

  constructor(gpu: Gpu) {
    super();
    this.#gpu = gpu;
    this.#store = gpu.createRecordStore();
  }

  update(drawing: LayerDrawing, blend: BLEND_MODES, frame: DrawState): void {
    const { simulation, elapsed, pixels, atlasTexture } = frame;
    const count = this.#store.fill(simulation, drawing, elapsed);
    this.visible = count > 0;
    if (!count) return;
    const common = drawing.common && evaluate(drawing.common, simulation.program.tables);
    const shape = common && shapeOf(common.i32[0]);
    if (drawing !== this.#drawing || shape !== this.#shape || blend !== this.#blend || this.#isStyleStale)
      this.#rebuild(drawing, shape, blend, frame);

    const mesh = this.#mesh!;
    mesh.quads = count;
    mesh.records = this.#store.resource;
    mesh.image = atlasTexture.source;
    mesh.set(PIXELS, pixels);
    this.#style?.update(mesh);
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

  get #isStyleStale(): boolean {
    return this.#awaitsStyle ? !!ParticleMesh.ParticleStyle : !!this.#style?.stale;
  }

  #rebuild(drawing: LayerDrawing, shape: Shape | undefined, blend: BLEND_MODES, frame: DrawState): void {
    [this.#drawing, this.#shape, this.#blend] = [drawing, shape, blend];
    const args = [shape ? [shape] : drawing.shapes, !shape, ['add', 'screen', 'max'].includes(blend)] as const;
    const style = needsStyle(drawing)
      ? ParticleMesh.ParticleStyle && new ParticleMesh.ParticleStyle(drawing.layer, frame)
      : undefined;
    this.#awaitsStyle = !style && needsStyle(drawing);
    if (args.join() !== this.#key || style || this.#style) {
      [this.#key, this.#style] = [args.join(), style];
      const build = (): GraphMesh =>
        new GraphMesh(this.#gpu, style ? particleShader(...args, style) : plainShader(...args));
      this.#mesh?.destroy();
      this.#mesh = this.addChild(style?.attempt(build) ?? build());
    }
    this.#mesh!.blendMode = blend;
  }
}
