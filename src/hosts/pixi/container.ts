import { Container, Matrix, Rectangle, type DestroyOptions, type PointData, type Renderer, type Ticker } from 'pixi.js';
import type { Part, Simulation } from '../../engine.ts';
import type { EffectContent, EffectFile, LoadResult } from '../../formats/effect/effect-file.ts';
import type { EffectSource } from '../../formats/effect/read-effect.ts';
import { findPreset } from '../../formats/find-preset.ts';
import type { Part as WholePart } from '../../modules/base/part.ts';
import { AssetLibrary } from '../../player/asset-library.ts';
import { pictureControllersOf } from '../../player/controllers/picture-loaders.ts';
import type { Effect, StopOptions } from '../../player/fire/firing.ts';
import type { Locator } from '../../player/fire/options.ts';
import type { WorldPlace } from '../../player/host.ts';
import type { Member } from '../../player/member.ts';
import { RuntimeChoice } from '../../player/runtime-choice.ts';
import type { Point } from '../../program/space.ts';
import type { Gpu } from '../../render/backends/gpu.ts';
import { hostGpu, isContextLost, type HostGpu } from '../../render/backends/host-gpu.ts';
import { LayerStack } from '../../render/layer-stack.ts';
import { checkSeconds } from '../../runtime/checks.ts';
import { GpuRuntime } from '../../runtime/gpu/gpu-runtime.ts';
import { shareTrace } from '../../simulation/shared-traces.ts';
import { AtlasFiller } from '../../textures/atlas-filler.ts';
import { Atlas } from '../../textures/atlas.ts';
import { Images } from '../../textures/images.ts';
import { libraries } from '../../textures/libraries.ts';
import type { Values } from '../engine/part-tree.ts';
import { StandaloneSimulation, type FireOptions } from '../engine/standalone-simulation.ts';
import { checkOptions, sortOptions, type ParticleSystemOptions } from './container-options.ts';
import { readWithTextures, type ContainerLoadOptions } from './effect-loader.ts';
import { ContainerPointers } from './pointer-input.ts';
import { TextureNames } from './textures.ts';

/** The most seconds that one tick makes up for. */
const MAX_CATCH_UP = 0.1;
/** The shader divides by the scale, which may be animated from 0. */
const LEAST_SCALE = 1e-3;

const sharedImages = new Images();
const [own, other] = [new Matrix(), new Matrix()];

/** A particle system in a Pixi 8 scene, drawn by that scene's renderer. Bad input throws. */
export class ParticleSystemContainer extends Container {
  /** While true, the ticker doesn't advance it. `update` still does. */
  paused: boolean;
  /** Called when the last particle has died and no emitter has more. It may destroy the container. */
  onComplete?: () => void;
  /** Called for what fails later than the call that caused it, such as an image. */
  onError = (error: Error): void => console.warn(`particle-elements: ${error.message}`);
  readonly #simulation: StandaloneSimulation;
  readonly #renderer: Renderer;
  readonly #ticker?: Ticker;
  readonly #runtime: RuntimeChoice;
  readonly #textures: TextureNames;
  readonly #pointers: ContainerPointers;
  readonly #box = new Rectangle();
  readonly #listener = { contextChange: (): void => this.#restore(), destroy: (): void => this.#orphan() };
  /** The textures that were given with no names. */
  readonly #listed: string[];
  #follow?: Container;
  /** Absent until it is set: an effect's emitters then do as its file says. */
  #emitting?: boolean;
  #gpu?: HostGpu;
  #lastFailure?: string;
  #layers: LayerStack;
  /** While `src` loads, or the particles are on their way to another runtime. */
  #loading?: Promise<unknown>;
  #moving?: Promise<void>;
  #stale = true;

  constructor({
    renderer,
    ticker,
    preset,
    effect,
    src,
    textures,
    follow,
    runtime = 'cpu',
    emitting,
    paused = false,
    onComplete,
    onError,
    ...options
  }: ParticleSystemOptions) {
    checkOptions({ runtime, ticker, preset, effect });
    const [settings, { parent, ...containerOptions }] = sortOptions(options);
    super(containerOptions);
    this.paused = paused;
    this.onComplete = onComplete;
    if (onError) this.onError = onError;
    Atlas.Filler = AtlasFiller;
    const gpu = hostGpu(renderer, this.#onGpuFailure);
    const wanted = runtime === 'gpu' ? gpu.device : undefined;
    const shortfall = wanted && GpuRuntime.shortfall(wanted);
    const device = shortfall ? undefined : wanted;
    if (shortfall) this.#onGpuFailure(`runtime: ${shortfall}, so the CPU is used.`);
    this.#gpu = gpu;
    this.#renderer = renderer;
    this.#textures = new TextureNames(renderer);
    let simulation: StandaloneSimulation | undefined;
    try {
      this.#listed = this.#textures.add(textures);
      simulation = new StandaloneSimulation({ ...settings, device });
      this.#simulation = simulation;
      this.#host(simulation);
      this.#layers = this.#createLayers(gpu);
      const content = preset === undefined ? effect : findPreset(preset);
      if (content) simulation.use(content);
      this.follow = follow;
      if (emitting !== undefined) this.emitting = emitting;
    } catch (error) {
      simulation?.destroy();
      gpu.release();
      throw error;
    }
    simulation.settings.write('runtime', device ? 'gpu' : 'cpu');
    this.#runtime = new RuntimeChoice(
      simulation,
      (name, message) => this.#onGpuFailure(`${name}: ${message}`),
      GpuRuntime,
    );
    if (device) this.#runtime.watch(simulation.runtime as GpuRuntime, device);
    this.#pointers = new ContainerPointers(renderer, (global) => this.#toWorld(global));
    simulation.input = this.#pointers;
    this.#box.set(0, 0, simulation.box.width, simulation.box.height);
    renderer.runners.contextChange.add(this.#listener);
    renderer.runners.destroy.add(this.#listener);
    this.#ticker = ticker?.add(this.#tick);
    parent?.addChild(this);
    if (src === undefined) return;
    this.#loading = this.#read(src);
    this.#loading.catch((error: Error) => error.name === 'AbortError' || this.onError(error));
  }

  get simulation(): Simulation {
    return this.#simulation;
  }

  /** The living particles. On the GPU it lags until `await simulation.settle()`. */
  get count(): number {
    return this.#simulation.count;
  }

  get activeRuntime(): 'cpu' | 'gpu' {
    return this.#simulation.runtime.kind;
  }

  /** Its outermost emitters, without those that have been fired. */
  get emitters(): Part[] {
    return this.#emitters;
  }

  /** Whether any of its emitters has more to emit. Setting it starts those that haven't from their beginning, or stops all. Fired effects go on. */
  get emitting(): boolean {
    const emitters = this.#emitters;
    return emitters.length ? emitters.some((part) => this.#simulation.isEmitting(part)) : !!this.#emitting;
  }

  set emitting(emitting: boolean) {
    if (typeof emitting !== 'boolean') throw new TypeError('emitting: expected true or false.');
    this.#emitting = emitting;
    this.#simulation.switchEmitters(this.#emitters, emitting);
  }

  /** What its outermost emitters go and turn with, in whatever parent. Their particles stay in this container's world. */
  get follow(): Container | undefined {
    return this.#follow;
  }

  set follow(followed: Container | null | undefined) {
    if (followed != null && !(followed instanceof Container)) throw new TypeError('follow: expected a Container.');
    if (!followed && !this.#follow) return;
    this.#follow = followed ?? undefined;
    for (const part of this.#emitters) part.write('follow', followed);
  }

  /** Adds what the element of that name would, with these attributes; inside `parent`, which is an emitter. */
  add(element: string, attributes: Values = {}, parent?: Part): Part {
    if (element !== 'particle-emitter' || parent) return this.simulation.add(element, attributes, parent);
    const own = { ...(this.#follow && { follow: this.#follow }), ...(this.#emitting === false && { stopped: true }) };
    return this.simulation.add(element, { ...own, ...attributes });
  }

  /** Removes a part, and the parts inside it. Its particles live on. */
  remove(part: Part): void {
    this.simulation.remove(part);
  }

  /** Sets the box that `%`, boundaries, trails and the bounds refer to. `width` and `height` scale, as in any container. */
  resize(width: number, height: number): void {
    for (const side of [width, height]) {
      if (!(Number.isFinite(side) && side >= 0)) throw new RangeError(`resize: ${side} is not a width or a height.`);
    }
    this.#simulation.resize(width, height);
    this.#box.set(0, 0, width, height);
    // Pixi keeps local bounds until something inside changes, and doesn't watch `boundsArea`.
    this.#layers.container.addChild(new Container()).destroy();
  }

  /** Resolves once its `src`, and the images and the code that its parts need, have loaded or failed. */
  load(): Promise<void>;
  /** Replaces its effect with a saved one or another library's config: an object, a URL or a file. On failure nothing changes. */
  load(source: EffectSource, options?: ContainerLoadOptions): Promise<LoadResult>;
  async load(source?: EffectSource, options?: ContainerLoadOptions): Promise<LoadResult | void> {
    const result = source === undefined ? undefined : await this.#read(source, options);
    if (!result) await this.#loading?.catch(() => {});
    while (this.#moving) await this.#moving;
    await Promise.all(this.#simulation.player.members.map((member) => member.settle()));
    if (!this.#gpu) return result;
    this.#simulation.sense();
    this.#simulation.apply();
    await this.#layers.load();
    return result;
  }

  /** Plays a preset once, or an effect from `Assets.load()` or `loadEffect()`. A Container as `at` or `target` is followed. */
  fire(effect: string | EffectContent, options?: FireOptions<Container | 'pointer'>): Effect {
    return this.#simulation.fire(effect, options);
  }

  /** Stops all that `fire()` has started. It resolves when nothing of them is left. */
  stopEffects(options?: StopOptions): Promise<void> {
    return this.#simulation.stopEffects(options);
  }

  /** Emits `count` particles at once from an emitter, at its own place or at another. It resolves when the last has died. */
  emitFrom(emitter: Part, count: number, at?: Point | Container): Promise<void> {
    this.#simulation.sense();
    return this.simulation.emit(emitter, count, at instanceof Container ? this.#placeOf(at) : at);
  }

  /** Its effect, in the saved format. With `particles: true` it has the living particles and their joints too. */
  async save(options?: { particles?: boolean }): Promise<EffectFile> {
    return this.#textures.withLastingNames(await this.#simulation.save(options));
  }

  /** Advances by `seconds`, in fixed steps. Call it between renders: trails draw into textures of their own. */
  update(seconds: number): void {
    checkSeconds(seconds);
    if (this.destroyed) throw new Error('update: the container has been destroyed.');
    if (!this.#canDraw) return;
    if (this.activeRuntime === 'gpu' && !this.#runtime.isSettled(this.#gpu!)) return this.#move();
    const scaled = seconds * this.#simulation.settings.quantity('timeScale')!.amount;
    this.#simulation.step(scaled);
    this.#prepare(scaled, this.#measurePixels());
  }

  override destroy(options?: DestroyOptions): void {
    if (this.destroyed) return;
    if (this.#gpu) {
      this.#renderer.runners.contextChange.remove(this.#listener);
      this.#renderer.runners.destroy.remove(this.#listener);
    }
    this.#orphan();
    super.destroy(options);
  }

  get #emitters(): WholePart[] {
    return this.#simulation.emitters.filter((part) => !part.parent && !part.fired);
  }

  get #canDraw(): boolean {
    return !!this.#gpu && !this.#moving && !isContextLost(this.#gpu);
  }

  readonly #invalidate = (): void => {
    this.#stale = true;
  };

  /** Not at once: it may be in the middle of the host's frame, or before `onError` is set. */
  readonly #onGpuFailure = (message: string): void => {
    if (message !== this.#lastFailure) queueMicrotask(() => this.onError(new Error(message)));
    this.#lastFailure = message;
  };

  readonly #tick = ({ deltaMS }: Ticker): void => {
    if (!this.paused) this.update(Math.min(Math.max(0, deltaMS / 1000), MAX_CATCH_UP));
  };

  /** Catches up with edits, and with a change of scale, since the last update. */
  readonly #beforeRender = (): void => {
    if (!this.#canDraw) return;
    const pixels = this.#measurePixels();
    if (!this.#stale && pixels === this.#layers.frame.pixels) return;
    this.#simulation.sense();
    this.#simulation.sync();
    this.#prepare(0, pixels);
  };

  #host(simulation: StandaloneSimulation): void {
    const textures = this.#textures;
    simulation.retracer.share = shareTrace;
    simulation.onChange = this.#invalidate;
    simulation.onComplete = () => queueMicrotask(() => this.destroyed || this.onComplete?.());
    // Parts are traced in the host's frame, which an exception would end for good.
    simulation.onFailure = (part, message) => this.#report(part, undefined, message);
    simulation.tree.onProblem = this.#report;
    simulation.player.onAim = () => this.#layers.container.setFromMatrix(own.set(...simulation.player.view));
    simulation.tree.services = {
      pixelRatio: this.#renderer.resolution,
      controllersOf: pictureControllersOf,
      heldFrames: textures.frames,
      nameTextures: (input) => textures.nameAll(input),
      locatorOf: (input): Locator | undefined =>
        input instanceof Container ? { locate: () => this.#placeOf(input), turns: true, holds: true } : undefined,
      onJoin: shareAssets,
    };
  }

  async #read(source: EffectSource, { textures, ...options }: ContainerLoadOptions = {}): Promise<LoadResult> {
    const listed = textures ? this.#textures.add(textures) : this.#listed;
    const result = await this.#simulation.loadWith((box) =>
      readWithTextures(source, this.#textures, { ...options, box, textures: listed }),
    );
    const [followed, emitting] = [this.#follow, this.#emitting];
    if (followed) this.follow = followed;
    if (emitting !== undefined) this.emitting = emitting;
    return result;
  }

  #toWorld(global: PointData): Point {
    const { x, y } = this.#layers.container.getGlobalTransform(own, false).applyInverse(global);
    return { x, y };
  }

  /** Where a Container's position is in the world, and how it is turned there. It is away once destroyed. */
  #placeOf(followed: Container): WorldPlace | undefined {
    if (followed.destroyed || !this.#gpu) return undefined;
    const toWorld = this.#layers.container.getGlobalTransform(own, false).invert();
    const { a, b, c, d, tx, ty } = toWorld.append(followed.getGlobalTransform(other, false));
    const { x, y } = followed.pivot;
    const place = { x: a * x + c * y + tx, y: b * x + d * y + ty, turn: (Math.atan2(b, a) * 180) / Math.PI };
    return Number.isFinite(place.x + place.y) ? place : undefined;
  }

  /** Device pixels to a unit, along the axis that is stretched most. */
  #measurePixels(): number {
    const { a, b, c, d } = this.getGlobalTransform(own, false);
    const { zoom } = this.#simulation.player.camera;
    return Math.max(Math.sqrt(Math.max(a * a + b * b, c * c + d * d)) * zoom, LEAST_SCALE) * this.#renderer.resolution;
  }

  #prepare(elapsed: number, pixels: number): void {
    const { frame } = this.#layers;
    const { box, player } = this.#simulation;
    const { x, y, zoom } = player.camera;
    frame.area.width = Math.max(1, box.width) / zoom;
    frame.area.height = Math.max(1, box.height) / zoom;
    frame.area.x = x + (Math.max(1, box.width) - frame.area.width) / 2;
    frame.area.y = y + (Math.max(1, box.height) - frame.area.height) / 2;
    frame.pixels = pixels;
    frame.elapsed = elapsed;
    this.#simulation.apply();
    this.#layers.update();
    this.#stale = false;
  }

  #createLayers(gpu: Gpu): LayerStack {
    const layers = new LayerStack(gpu, this.#simulation, sharedImages.withHeld(this.#textures.frames));
    layers.onLoad = this.#invalidate;
    layers.onError = this.#report;
    // These go on the child, so that the host can use the container's own.
    layers.container.boundsArea = this.#box;
    layers.container.onRender = this.#beforeRender;
    this.addChildAt(layers.container, 0);
    this.#stale = true;
    return layers;
  }

  readonly #report = ({ element }: WholePart, name: string | undefined, message: string): void => {
    this.onError(new Error(`${element}${name ? ` ${name}` : ''}: ${message}`));
  };

  /** Takes the particles to the runtime that can have them. With `lost`, they first leave a device that is gone. */
  #move(lost = false): void {
    const moving = (this.#moving ?? Promise.resolve()).then(async () => {
      if (lost) await this.#runtime.leaveGpu();
      if (this.#gpu) await this.#runtime.settle(this.#gpu);
      if (this.#moving === moving) this.#moving = undefined;
    }) as Promise<void>;
    this.#moving = moving;
  }

  /** A new context has none of our blend modes, extensions or buffers. */
  #restore(): void {
    this.#gpu?.release();
    this.#gpu = hostGpu(this.#renderer, this.#onGpuFailure);
    this.#layers.destroy();
    this.#layers = this.#createLayers(this.#gpu);
    this.#simulation.player.onAim!();
    if (this.activeRuntime === 'gpu') this.#move(true);
  }

  /** Frees all that it holds, for its own end or its renderer's. */
  #orphan(): void {
    if (!this.#gpu) return;
    this.#gpu.release();
    this.#gpu = undefined;
    // A destroyed ticker has no listeners, and throws when asked to remove one.
    if (this.#ticker?.count) this.#ticker.remove(this.#tick);
    this.#pointers.destroy();
    this.#layers.destroy();
    this.#simulation.destroy();
  }
}

/** Has the names that a `particle-assets` part loads serve its system. */
function shareAssets(member: Member): (() => void) | undefined {
  if (member.part.element !== 'particle-assets') return undefined;
  const library = new AssetLibrary(member, () => true);
  libraries.add(library);
  return () => libraries.delete(library);
}
