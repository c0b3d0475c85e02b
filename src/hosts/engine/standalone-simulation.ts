import {
  FORMAT,
  VERSION,
  propertiesOf,
  type EffectContent,
  type EffectFile,
  type EffectNode,
  type LoadResult,
} from '../../formats/effect/effect-file.ts';
import type { EffectSource, ReadOptions, ReadResult } from '../../formats/effect/read-effect.ts';
import { findPreset } from '../../formats/find-preset.ts';
import { Part, type Colors } from '../../modules/base/part.ts';
import { ANCHOR } from '../../modules/base/placement.ts';
import { Settings } from '../../modules/base/settings.ts';
import { allPacks } from '../../modules/registry/all.ts';
import { addPack } from '../../modules/registry/registry.ts';
import { provideController } from '../../player/controller.ts';
import Density from '../../player/controllers/density.ts';
import EmitterPreset from '../../player/controllers/emitter-preset.ts';
import Hover from '../../player/controllers/hover.ts';
import * as loaders from '../../player/controllers/loaders.ts';
import OscillatorController from '../../player/controllers/oscillator.ts';
import Pointer from '../../player/controllers/pointer.ts';
import { checkRoom, noterOf, restoreParticles, withParticles } from '../../player/files.ts';
import { FiredEffects } from '../../player/fire/fired-effects.ts';
import type { Effect, StopOptions } from '../../player/fire/firing.ts';
import type { Locator } from '../../player/fire/options.ts';
import type { PlayerHost, PointerInput } from '../../player/host.ts';
import { playerParameters } from '../../player/parameters.ts';
import { Player } from '../../player/player.ts';
import type { Point } from '../../program/space.ts';
import { CpuRuntime, type CpuBackend } from '../../runtime/cpu/cpu-runtime.ts';
import { GpuRuntime } from '../../runtime/gpu/gpu-runtime.ts';
import { keepDensity } from '../../simulation/density.ts';
import { Joints } from '../../simulation/editing/joints.ts';
import type { ParticleState } from '../../simulation/editing/particle-state.ts';
import type { RadiusOptions, RadiusResult } from '../../simulation/editing/particles.ts';
import type { ParticleInput } from '../../simulation/editing/rows.ts';
import { Simulation } from '../../simulation/simulation.ts';
import { parseCssColor } from '../../values/css-color.ts';
import { kebabCase } from '../../values/names.ts';
import { fitEffect } from './fit-effect.ts';
import { PartTree, attributesOf, type Values } from './part-tree.ts';

export interface SimulationOptions {
  /** The box that `%` and boundaries refer to: 800 × 600 by default. */
  readonly width?: number;
  readonly height?: number;
  /** `wasm` falls back to `interpreter` where WebAssembly SIMD can't be compiled. */
  readonly backend?: CpuBackend;
  /** A WebGPU device to simulate on, in place of the CPU. `count` then lags until `await settle()`. */
  readonly device?: GPUDevice;
  readonly capacity?: number;
  readonly seed?: number;
  readonly prewarm?: number | string;
  readonly stepRate?: number;
  readonly perspective?: number;
  readonly pitch?: number;
  readonly yaw?: number;
  readonly iterations?: number;
}

const CPU_BACKENDS: readonly CpuBackend[] = ['wasm', 'interpreter'];

export const colors: Colors = { isColor: (css) => !!parseCssColor(css), resolve: (css) => parseCssColor(css)! };

/** Where a fired effect plays and what it aims at, and parameters of its emitters that override their own. */
export interface FireOptions<Followed = never> extends Values {
  readonly at?: Point | readonly [x: number, y: number] | Followed;
  readonly target?: Point | readonly [x: number, y: number] | Followed;
}

const isStopped = ({ attributes }: EffectNode): boolean => attributes?.stopped !== undefined;

let prepared = false;

/** Nothing here loads lazily, so that a step can follow at once. */
export function prepareEngine(): void {
  if (prepared) return;
  prepared = true;
  allPacks.forEach(addPack);
  provideController(loaders.loadDensity, Density);
  provideController(loaders.loadEmitterPreset, EmitterPreset);
  provideController(loaders.loadHover, Hover);
  provideController(loaders.loadOscillator, OscillatorController);
  provideController(loaders.loadPointer, Pointer);
}

/** Hosts a player with no page: for Node and for workers, and inside a Pixi container. Bad input throws. */
export class StandaloneSimulation extends Simulation implements PlayerHost {
  readonly reducedMotion = false;
  input?: PointerInput;
  readonly player: Player = new Player(this, this, colors);
  readonly tree = new PartTree(this.player);
  readonly #particles = this.player.particles;
  /** The settings that it was made with, which no effect changes. */
  readonly #options: Values;
  #newestLoad?: unknown;

  constructor({ width = 800, height = 600, backend, device, ...values }: SimulationOptions = {}) {
    if (backend !== undefined && !CPU_BACKENDS.includes(backend)) {
      throw new TypeError(`Simulation: there is no backend "${backend}"; expected ${CPU_BACKENDS.join(' or ')}.`);
    }
    prepareEngine();
    super(device ? new GpuRuntime(device) : new CpuRuntime(backend), new Settings());
    this.settings.useTable(playerParameters);
    this.settings.onChange = this.invalidate;
    this.refit = keepDensity;
    this.#options = values;
    this.tree.onProblem = (part, name, problem): void =>
      this.onFailure?.(part, name ? `${kebabCase(name)}: ${problem}` : problem);
    this.onFailure = (part, message): never => {
      throw new Error(`${part.element}: ${message}`);
    };
    try {
      for (const side of [width, height]) {
        if (!(Number.isFinite(side) && side >= 0))
          throw new RangeError(`Simulation: ${side} is not a width or a height.`);
      }
      this.settings.assign('Simulation', values);
    } catch (error) {
      this.destroy();
      throw error;
    }
    this.resize(width, height);
  }

  add(element: string, values: Values = {}, parent?: Part): Part {
    if (parent && !(parent.family?.role === 'emitter' && this.parts.includes(parent))) {
      throw new TypeError(`${element}: its parent must be an emitter of this simulation.`);
    }
    return this.tree.add(element, values, parent);
  }

  remove(part: Part): void {
    this.tree.remove([part]);
  }

  wake(): void {
    this.onChange?.();
  }

  /** Runs the controllers, and finds what is followed. */
  sense(): void {
    this.tree.update();
    this.player.sense();
  }

  override step(seconds: number): void {
    if (!this.destroyed) this.sense();
    super.step(seconds);
  }

  override restart(): void {
    super.restart();
    this.player.onRestart();
  }

  override destroy(): void {
    this.player.destroy();
    super.destroy();
    this.tree.destroy();
  }

  /** Takes an effect in place of its parts, and starts again. It throws at the first bad value, and then changes nothing. */
  use(effect: EffectContent, result?: LoadResult): void {
    const defaults = propertiesOf(effect.attributes);
    checkRoom(effect, this.#options.capacity ?? defaults.capacity);
    const built = this.tree.build(effect.children ?? [], false);
    this.settings.useDefaults(defaults);
    for (const [name, { message }] of this.settings.problems) {
      this.settings.useDefaults({});
      throw new TypeError(`Simulation ${kebabCase(name)}: ${message}`);
    }
    if (this.parts.length) this.tree.remove(this.tree.saved);
    built.attach();
    if (this.loaded) this.restart();
    if (!effect.particles) return;
    const parts = built.all.map(({ part }) => part);
    restoreParticles(this.player, effect, parts, result ?? { format: FORMAT, unsupported: [], reasons: {} });
  }

  /** Replaces its parts with those of a saved effect, or of another library's config. On failure nothing changes. */
  load(source: EffectSource, options?: ReadOptions): Promise<LoadResult> {
    return this.loadWith(async (box) => {
      const { readEffect } = await import('../../formats/effect/read-effect.ts');
      return readEffect(source, { ...options, box });
    });
  }

  /** As `load`, for a host that reads files in a way of its own. */
  async loadWith(read: (box: ReadOptions['box']) => Promise<ReadResult>): Promise<LoadResult> {
    const reading = read(this.box.width && this.box.height ? { ...this.box } : undefined);
    this.#newestLoad = reading;
    const { effect, ...result } = await reading;
    if (this.#newestLoad !== reading)
      throw new DOMException('A later load() took the place of this one.', 'AbortError');
    if (this.destroyed) throw new DOMException('It was destroyed while it loaded.', 'AbortError');
    this.use(fitEffect(effect, colors, !!this.tree.services, noterOf(result)), result);
    return result;
  }

  /** Plays a preset once, or an effect that has been read. Effects of one kind share their kernels. */
  fire(effect: string | EffectContent, { at, target, ...given }: FireOptions<object | 'pointer'> = {}): Effect {
    try {
      if (typeof effect !== 'string' && !Array.isArray(effect?.children))
        throw new TypeError(
          `fire: expected a preset's name, or an effect from ${this.tree.services ? 'Assets.load(), loadEffect() or save()' : 'readEffect() or toJSON()'}.`,
        );
      if (this.destroyed) throw new Error('fire: it has been destroyed.');
      const fired =
        (this.player.fired as FiredEffects) ?? new FiredEffects(this.player, (nodes) => this.tree.build(nodes, true));
      // Firing is what starts an effect that was saved switched off.
      const overrides =
        typeof effect !== 'string' && effect.children!.some(isStopped) ? { stopped: false, ...given } : given;
      const request = { at: this.#placeOf('at', at), target: this.#placeOf('target', target), overrides };
      return fired.fire(typeof effect === 'string' ? findPreset(effect) : effect, request);
    } catch (error) {
      return { finished: Promise.reject(error), stop: async () => {} };
    }
  }

  /** Stops all that `fire()` has started. It resolves when nothing of them is left. */
  async stopEffects(options?: StopOptions): Promise<void> {
    await (this.player.fired as FiredEffects | undefined)?.stopAll(options);
  }

  /** Its effect, in the saved format. */
  toJSON(): EffectFile {
    return this.#describe([]);
  }

  /** As `toJSON()`. With `particles: true` it has the living particles and their joints too. */
  async save({ particles = false }: { particles?: boolean } = {}): Promise<EffectFile> {
    const parts: Part[] = [];
    const effect = this.#describe(parts);
    return particles ? withParticles(this, effect, parts) : effect;
  }

  place(part: Part, at?: Point): void {
    part.setData(ANCHOR, at ? [at.x, at.y, 1] : [0, 0, 0]);
  }

  getParticles(): Promise<ParticleState[]> {
    return this.#particles.get();
  }

  setParticles(list: Iterable<ParticleInput>): void {
    this.#particles.set(list);
  }

  getParticlesInRadius(center: Point, radius: number, options?: RadiusOptions): Promise<RadiusResult> {
    return this.#particles.getInRadius(center, radius, options);
  }

  /** Resolves to its id, or to -1 where the capacity is reached. */
  addParticle(particle: ParticleInput): Promise<number> {
    return this.#particles.add(particle);
  }

  updateParticle(id: number, changes: ParticleInput): void {
    this.#particles.update(id, changes);
  }

  removeParticle(ids: number | Iterable<number>): void {
    this.#particles.remove(ids);
  }

  pinParticles(ids: number | Iterable<number>): void {
    this.#particles.pin(ids);
  }

  unpinParticles(ids: number | Iterable<number>): void {
    this.#particles.unpin(ids);
  }

  unpinAll(): void {
    this.#particles.unpinAll();
  }

  joints(part: Part): Joints {
    return new Joints(this, part);
  }

  /** Whether an emitter is switched on, and hasn't come to its end. */
  isEmitting(emitter: Part): boolean {
    const spawner = this.emission.spawnerOf(emitter.serial);
    return !emitter.value('stopped') && (!spawner || spawner.schedule.stopped || spawner.hasMore);
  }

  /** Switches some emitters off, or on and from their beginning. One that is so already is left alone. */
  switchEmitters(emitters: readonly Part[], on: boolean): void {
    const changed = emitters.filter((part) => (on ? !this.isEmitting(part) : !part.value('stopped')));
    for (const part of changed) part.write('stopped', !on);
    if (!on || !changed.length || !this.loaded) return;
    this.sense();
    for (const part of changed) this.start(part);
  }

  /** Ends emission, and lets the living finish. */
  stop(): void {
    this.emission.stopped = true;
  }

  /** Lets emitters emit again. */
  play(): void {
    this.emission.stopped = false;
  }

  #describe(order: Part[]): EffectFile {
    const { runtime: _runtime, ...attributes } = attributesOf(this.settings, Object.keys(playerParameters));
    const children = this.tree.saved.map((part) => this.tree.describe(part, order));
    return { format: FORMAT, version: VERSION, attributes, children };
  }

  #placeOf(option: string, place: unknown): Point | Locator | undefined {
    if (place == null) return undefined;
    if (place === 'pointer' && this.input) return { locate: () => this.input?.pointers.at(-1) };
    const locator = this.tree.services?.locatorOf(place);
    if (locator) return { ...locator, last: locator.locate() };
    const { x, y } = Array.isArray(place) ? { x: place[0], y: place[1] } : (place as Point);
    if (Number.isFinite(x) && Number.isFinite(y)) return { x, y };
    const more = this.tree.services ? ', a Container or "pointer"' : '';
    throw new TypeError(`fire: \`${option}\` is not a place; expected { x, y } or [x, y]${more}.`);
  }
}
