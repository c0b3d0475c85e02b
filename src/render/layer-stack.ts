import { Container } from 'pixi.js';
import { retryLater } from '../loading/retries.ts';
import type { Part } from '../modules/base/part.ts';
import type { Simulation } from '../simulation/simulation.ts';
import { Atlas, usersOf } from '../textures/atlas.ts';
import type { Images } from '../textures/images.ts';
import type { SceneLayer } from '../trace/scene.ts';
import type { Layers } from '../view/view.ts';
import { AtlasTexture } from './atlas-texture.ts';
import type { Gpu } from './backends/gpu.ts';
import type { Filters } from './filters/filters.ts';
import type { DrawState, LayerView, LayerClass, LayerTree } from './layers/layer-view.ts';
import { ParticlesView } from './layers/particles-view.ts';
import { ParticleMesh, needsStyle } from './layers/particle-mesh.ts';

export const classes = new Map<string, LayerClass>([['particle-layer', ParticlesView]]);

const LAZY: Readonly<Record<string, () => Promise<LayerClass>>> = {
  'layer-group': async () => (await import('./scene/group-view.ts')).GroupView,
  'sprite-layer': async () => (await import('./scene/sprite-view.ts')).SpriteView,
  'tilemap-layer': async () => (await import('./tiles/tilemap-view.ts')).TilemapView,
  'shape-layer': async () => (await import('./scene/shape-view.ts')).ShapeView,
  'text-layer': async () => (await import('./scene/text-view.ts')).TextView,
  async style() {
    ParticleMesh.ParticleStyle = (await import('./layers/particle-style.ts')).ParticleStyle;
    return ParticlesView;
  },
  liquid: async () => (await import('./layers/liquid-view.ts')).LiquidView,
  'particle-effect': async () => (await import('./effects/effect-view.ts')).EffectView,
  'particle-links': async () => (await import('./layers/links-view.ts')).LinksView,
  'particle-meshes': async () => (await import('./layers/meshes-view.ts')).MeshesView,
  'particle-ribbons': async () => (await import('./layers/ribbons-view.ts')).RibbonsView,
  'particle-trails': async () => (await import('./layers/trails-view.ts')).TrailsView,
  'particle-wireframe': async () => (await import('./layers/wireframe-view.ts')).WireframeView,
};

const kindOf = (part: Part): string => (part.value('shape') === 'liquid' ? 'liquid' : part.element);

/** The layers of one simulation, in a Pixi container whose coordinates are the world's. */
export class LayerStack implements Layers {
  readonly container = new Container({ sortableChildren: true });
  readonly frame: DrawState;
  onLoad?: () => void;
  onError?: (part: Part, name: string | undefined, message: string) => void;
  readonly #gpu: Gpu;
  readonly #images: Images;
  readonly #atlasTexture: AtlasTexture;
  #filters?: Filters;
  #sceneTree?: LayerTree;
  #scene?: readonly SceneLayer[];
  #layers = new Map<Part, LayerView>();
  #shown: { scene: SceneLayer; layer: LayerView }[] = [];
  #loading: Promise<unknown>[] = [];
  #downloads = 0;

  constructor(gpu: Gpu, simulation: Simulation, images: Images) {
    this.#gpu = gpu;
    this.#images = images;
    const atlas = new Atlas(images, gpu.maxSize);
    atlas.onLoad = () => this.onLoad?.();
    atlas.onError = (url, message) => {
      for (const [part, name] of usersOf(simulation.parts, url)) this.onError?.(part, name, message);
    };
    this.#atlasTexture = new AtlasTexture(atlas);
    const fail: DrawState['fail'] = (...problem) => this.onError?.(...problem);
    this.frame = {
      simulation,
      atlas,
      atlasTexture: this.#atlasTexture,
      fail,
      wake: () => this.onLoad?.(),
      view: [1, 0, 0, 1, 0, 0],
      elapsed: 0,
      pixels: 1,
      area: { x: 0, y: 0, width: 1, height: 1 },
    };
  }

  get busy(): boolean {
    return this.#shown.some(isBusy);
  }

  get awaitsCode(): boolean {
    return this.#downloads > 0 || this.frame.atlas.awaitsCode;
  }

  /** Whether any of it may be drawn through a filter, as masks and clips are too. */
  get filtered(): boolean {
    return !!(this.#filters ?? this.#sceneTree);
  }

  get memory(): number {
    return Math.max(0, ...this.#shown.map(({ layer }) => layer.memory ?? 0));
  }

  async load(): Promise<void> {
    this.#follow();
    await Promise.all([this.frame.atlas.settled, ...this.#loading]);
    if (this.container.destroyed) return;
    // Trails can need their own code after that of a style.
    this.#follow();
    await Promise.all([...this.#loading, this.#filters?.load(this.#layers)]);
    if (this.container.destroyed) return;
    this.#follow();
    await Promise.all([
      this.#sceneTree?.load(this.#layers),
      ...this.#shown.map(({ scene, layer }) => layer.load?.(scene.part, this.frame)),
    ]);
  }

  /** Gets the layers ready to draw `frame`. */
  update(): void {
    this.#follow();
    for (let i = 0; i < this.#shown.length; i++) this.#shown[i].layer.update(this.#shown[i].scene, this.frame);
    this.#filters?.update(this.#layers);
    this.#sceneTree?.update(this.#layers);
  }

  destroy(): void {
    this.#filters?.destroy();
    this.#sceneTree?.destroy();
    for (const layer of this.#layers.values()) layer.destroy();
    this.frame.atlas.destroy();
    this.#atlasTexture.release();
    this.container.destroy();
    this.onLoad = this.onError = undefined;
  }

  #follow(): void {
    const { binding } = this.frame.simulation;
    const { scene } = binding;
    this.frame.atlas.update(binding, this.frame.pixels);
    if (scene !== this.#scene) this.#arrange(scene);
  }

  #arrange(scene: readonly SceneLayer[]): void {
    this.#scene = scene;
    const old = this.#layers;
    this.#layers = new Map();
    this.#shown = [];
    this.#loading = [];
    for (const layer of old.values()) layer.container.removeFromParent();
    for (const entry of scene) {
      const { holder } = entry.part;
      const kind = !ParticleMesh.ParticleStyle && entry.drawings.some(needsStyle) ? 'style' : kindOf(entry.part);
      if (!classes.has(kind)) this.#loading.push(this.#loadCode(entry.part, kind));
      // A layer that is on show goes on without its style, until that has come.
      const Class = classes.get(old.has(entry.part) && kind === 'style' ? kindOf(entry.part) : kind);
      if (!Class) continue;
      const outer = holder?.family?.scene ? this.#layers.get(holder)?.container : this.container;
      // What it is inside is switched off, or still loading.
      if (!outer) continue;
      const kept = old.get(entry.part);
      const layer = kept instanceof Class ? kept : new Class(this.#gpu);
      if (layer === kept) old.delete(entry.part);
      this.#layers.set(entry.part, layer);
      this.#shown.push({ scene: entry, layer });
      outer.addChild(layer.container);
      if (layer.SceneTree) this.#sceneTree ??= new layer.SceneTree(this.#gpu, this.#images, this.frame);
    }
    for (const layer of old.values()) layer.destroy();
    const filter = this.frame.simulation.parts.find((part) => part.element === 'particle-filter');
    if (filter && !this.#filters) this.#loading.push(this.#loadCode(filter));
  }

  /** Loads the class of a kind of layer, or with none the filters. */
  async #loadCode(part: Part, kind?: string): Promise<void> {
    const reload = (): void => {
      this.#scene = undefined;
      this.onLoad?.();
    };
    this.#downloads++;
    try {
      if (kind) classes.set(kind, await LAZY[kind]());
      else {
        const { Filters } = await import('./filters/filters.ts');
        const host = { gpu: this.#gpu, images: this.#images, redraw: () => this.onLoad?.() };
        if (!this.container.destroyed) this.#filters ??= new Filters(host, this.container, this.frame);
      }
      reload();
    } catch (error) {
      this.onError?.(part, undefined, (error as Error).message);
      retryLater(error, reload);
    }
    this.#downloads--;
  }
}

const isBusy = ({ layer }: { layer: LayerView }): boolean => !!layer.busy;
