import { Container, Matrix, Rectangle, type DestroyOptions, type Renderer, type Ticker } from 'pixi.js';
import type { Part, Simulation, SimulationOptions } from './engine.ts';
import { effectSimulation } from './formats/effect/effect-simulation.ts';
import { findPreset } from './formats/find-preset.ts';
import { checkSeconds } from './modules/system.ts';
import type { Gpu } from './render/gpu.ts';
import { hostGpu, isContextLost, type HostGpu } from './render/host-gpu.ts';
import { Images } from './render/images.ts';
import { Stage } from './render/stage.ts';
import { CpuRuntime } from './runtime/cpu/cpu-runtime.ts';
import { GpuRuntime } from './runtime/gpu/gpu-runtime.ts';
import { StandaloneSimulation } from './runtime/standalone-simulation.ts';

export * from './engine.ts';
export { definePalette, definePreset, removePalette, removePreset } from './formats/preset-registry.ts';

export interface ParticleSystemOptions extends Omit<SimulationOptions, 'device'> {
  /** The host's renderer, once it has been initialised. */
  readonly renderer: Renderer;
  /** Advances the system at each tick. Without one, call `update`. */
  readonly ticker?: Ticker;
  readonly preset?: string;
  /** `gpu` simulates on the renderer's device where it has WebGPU, and on the CPU elsewhere. */
  readonly runtime?: 'cpu' | 'gpu';
}

/** The most seconds that one tick makes up for. */
const MAX_CATCH_UP = 0.1;
/** The shader divides by the scale, which may be animated from 0. */
const LEAST_SCALE = 1e-3;

const images = new Images();
const transform = new Matrix();

/** A particle system in a Pixi 8 scene, drawn by that scene's renderer. Bad input throws. */
export class ParticleSystemContainer extends Container {
  /** While true, the ticker doesn't advance it. `update` still does. */
  paused = false;
  /** Called when the last particle has died and no emitter has more. It may destroy the container. */
  onComplete?: () => void;
  /** Called for what fails later than the call that caused it, such as an image. */
  onError = (error: Error): void => console.warn(`particle-elements: ${error.message}`);
  readonly #simulation: StandaloneSimulation;
  readonly #renderer: Renderer;
  readonly #ticker?: Ticker;
  readonly #box = new Rectangle();
  readonly #listener = { contextChange: (): void => this.#restore(), destroy: (): void => this.#orphan() };
  #gpu?: HostGpu;
  #lastFailure?: string;
  #stage: Stage;
  /** While the particles are on their way to another runtime. */
  #moving?: Promise<void>;
  #stale = true;

  constructor({ renderer, ticker, preset, runtime = 'cpu', ...options }: ParticleSystemOptions) {
    super();
    if (runtime !== 'cpu' && runtime !== 'gpu') {
      throw new TypeError(`There is no runtime "${runtime}"; expected cpu or gpu.`);
    }
    if (ticker !== undefined && typeof ticker?.add !== 'function') {
      throw new TypeError('ticker: expected a Pixi Ticker, such as app.ticker.');
    }
    const gpu = hostGpu(renderer, this.#onGpuFailure);
    this.#gpu = gpu;
    const device = runtime === 'gpu' ? gpu.device : undefined;
    const shortfall = device && GpuRuntime.shortfall(device);
    if (shortfall) this.#onGpuFailure(`runtime: ${shortfall}, so the CPU is used.`);
    const settings = { ...options, device: shortfall ? undefined : device };
    let simulation: StandaloneSimulation;
    try {
      simulation =
        preset === undefined ? new StandaloneSimulation(settings) : effectSimulation(findPreset(preset), settings);
    } catch (error) {
      gpu.release();
      throw error;
    }
    this.#simulation = simulation;
    simulation.onChange = this.#invalidate;
    simulation.onComplete = () => queueMicrotask(() => this.destroyed || this.onComplete?.());
    // Parts are traced in the host's frame, which an exception would end for good.
    simulation.onFailure = (part, message) => this.#report(part, undefined, message);
    this.#renderer = renderer;
    this.#stage = this.#createStage(gpu);
    this.resize(simulation.box.width, simulation.box.height);
    this.#watchRuntime();
    renderer.runners.contextChange.add(this.#listener);
    renderer.runners.destroy.add(this.#listener);
    this.#ticker = ticker?.add(this.#tick);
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

  /** Adds what the element of that name would, with these attributes; inside `parent`, which is an emitter. */
  add(element: string, attributes?: Readonly<Record<string, unknown>>, parent?: Part): Part {
    return this.simulation.add(element, attributes, parent);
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
    this.#stage.container.addChild(new Container()).destroy();
  }

  /** Resolves once the images and the code that its parts need have loaded or failed. */
  async load(): Promise<void> {
    while (this.#moving) await this.#moving;
    if (!this.#gpu) return;
    this.#simulation.apply();
    await this.#stage.load();
  }

  /** Advances by `seconds`, in fixed steps. Call it between renders: trails draw into textures of their own. */
  update(seconds: number): void {
    checkSeconds(seconds);
    if (this.destroyed) throw new Error('update: the container has been destroyed.');
    if (!this.#canDraw) return;
    this.#simulation.step(seconds);
    this.#prepare(seconds, this.#measurePixels());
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
    if (this.#stale || pixels !== this.#stage.frame.pixels) this.#prepare(0, pixels);
  };

  /** Device pixels to a unit, along the axis that is stretched most. */
  #measurePixels(): number {
    const { a, b, c, d } = this.getGlobalTransform(transform, false);
    return Math.max(Math.hypot(a, b), Math.hypot(c, d), LEAST_SCALE) * this.#renderer.resolution;
  }

  #prepare(elapsed: number, pixels: number): void {
    const { frame } = this.#stage;
    this.#simulation.sync();
    frame.area.width = Math.max(1, this.#simulation.box.width);
    frame.area.height = Math.max(1, this.#simulation.box.height);
    frame.pixels = pixels;
    frame.elapsed = elapsed;
    this.#stage.update();
    this.#stale = false;
  }

  #createStage(gpu: Gpu): Stage {
    const stage = new Stage(gpu, this.#simulation, images);
    stage.onLoad = this.#invalidate;
    stage.onError = (part, name, message) => this.#report(part, name, message);
    // These go on the child, so that the host can use the container's own.
    stage.container.boundsArea = this.#box;
    stage.container.onRender = this.#beforeRender;
    this.addChildAt(stage.container, 0);
    this.#stale = true;
    return stage;
  }

  #report({ element }: Part, name: string | undefined, message: string): void {
    this.onError(new Error(`${element}${name ? ` ${name}` : ''}: ${message}`));
  }

  #watchRuntime(): void {
    const { runtime } = this.#simulation;
    if (!(runtime instanceof GpuRuntime)) return;
    runtime.onFailure = (message, bySize): void => {
      this.#onGpuFailure(`${bySize ? 'capacity' : 'runtime'}: ${message}, so the CPU is used.`);
      this.#move(() => new CpuRuntime());
    };
  }

  #move(create: () => CpuRuntime | GpuRuntime): void {
    const moving = (this.#moving = (this.#moving ?? Promise.resolve()).then(async () => {
      if (this.#gpu) await this.#simulation.moveTo(create());
      this.#watchRuntime();
      if (this.#moving === moving) this.#moving = undefined;
    })) as Promise<void>;
  }

  /** A new context has none of our blend modes, extensions or buffers. */
  #restore(): void {
    this.#gpu?.release();
    const gpu = hostGpu(this.#renderer, this.#onGpuFailure);
    this.#gpu = gpu;
    this.#stage.destroy();
    this.#stage = this.#createStage(gpu);
    if (this.activeRuntime === 'gpu') this.#move(() => new GpuRuntime(gpu.device!));
  }

  /** Frees all that it holds, for its own end or its renderer's. */
  #orphan(): void {
    if (!this.#gpu) return;
    this.#gpu.release();
    this.#gpu = undefined;
    // A destroyed ticker has no listeners, and throws when asked to remove one.
    if (this.#ticker?.count) this.#ticker.remove(this.#tick);
    this.#stage.destroy();
    this.#simulation.destroy();
  }
}
