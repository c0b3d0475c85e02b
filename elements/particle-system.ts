import type { PropertyValues } from '@lit/reactive-element';
import {
  FORMAT,
  VERSION,
  type EffectFile,
  type LoadOptions,
  type LoadResult,
} from '../src/formats/effect/effect-file.ts';
import type { EffectSource } from '../src/formats/effect/read-effect.ts';
import { retryLater, retryNow } from '../src/loading/retries.ts';
import { Settings } from '../src/modules/base/settings.ts';
import { outsideZone } from '../src/platform/clock.ts';
import type { Point } from '../src/program/space.ts';
import { checkSeconds } from '../src/runtime/checks.ts';
import type { ParticleState } from '../src/simulation/editing/particle-state.ts';
import type { Particles, RadiusOptions, RadiusResult } from '../src/simulation/editing/particles.ts';
import type { ParticleInput } from '../src/simulation/editing/rows.ts';
import type { Simulation } from '../src/simulation/simulation.ts';
import { provideBuilder } from './base/builder.ts';
import { PageColors } from './base/page-colors.ts';
import { ParameterElement } from './base/parameter-element.ts';
import { parentSystems, findParentSystems, type PartElement } from './base/part-element.ts';
import type { WindowPoint } from './base/places.ts';
import { fire } from './events.ts';
import type { ParticleSystemProperties } from './generated/properties.ts';
import { findRenderer, rendererListeners } from './renderer-context.ts';
import { CanvasBox, boxStyles } from './system/canvas-box.ts';
import { ChildrenList } from './system/children-list.ts';
import { Connection } from './system/connection.ts';
import { describe, describedParts, partsAmong } from './system/describe.ts';
import { EffectAttributes } from './system/effect-attributes.ts';
import { endEffects, startEffect, type Effect, type FireOptions, type StopOptions } from './system/fire.ts';
import type { PageHost } from './system/page-host.ts';
import type { Page } from './system/page.ts';
import { systemParameters } from './system/parameters.ts';
import type { EffectStart } from './system/system-element.ts';

export interface ParticleSystem extends ParticleSystemProperties {}

provideBuilder(async () => (await import('./system/build.ts')).build);

/** How long a system that has left the page keeps its particles, so that a move in the DOM costs nothing. */
const LINGER_MS = 200;

/**
 * A box of particles. Its children say what is emitted, what moves it and how it is drawn. Any other content inside it
 * shows as usual, with the particles behind.
 *
 * @slot - Emitters, forces and layers, and any content.
 * @fires {CustomEvent} particle-ready - It has loaded, and drawn its first frame.
 * @fires {CustomEvent} particle-load - An effect from `src` or `load()` has started. `detail` is what `load()` resolves to.
 * @fires {CustomEvent} particle-complete - The last particle has died, and no emitter has more.
 * @fires {ParticleErrorEvent} particle-error - An attribute of it or of a child is bad, or something failed to load.
 */
export class ParticleSystem extends ParameterElement {
  static override readonly tag = 'particle-system';
  static override styles = boxStyles;

  readonly #colors: PageColors = new PageColors(this, () => this.#host?.wake());
  protected readonly settings = new Settings((css) => this.#colors.isColor(css));
  readonly #children = new ChildrenList();
  readonly #effect = new EffectAttributes(this, this.settings);
  #box?: CanvasBox;
  #connection?: Connection;
  #ready?: Promise<void>;
  #onConnect?: () => void;
  #linger?: ReturnType<typeof setTimeout>;
  #stopped = false;

  constructor() {
    super();
    this.settings.useTable(systemParameters);
    this.settings.onChange = () => this.#host?.simulation.invalidate();
    this.#children.run = (work) => this.#now(({ player }) => work(player));
    parentSystems.set(this, this.#children);
  }

  /** Resolves once its children are registered and their assets have loaded or failed. Rejects if nothing can draw. */
  get ready(): Promise<void> {
    retryNow();
    return (this.#ready ??= this.#start());
  }

  /** The living particles. */
  get count(): number {
    return this.#host?.simulation.count ?? 0;
  }

  /** Births that were refused for want of `capacity`, since it was last cleared. */
  get overflow(): number {
    return this.#host?.simulation.overflow ?? 0;
  }

  /** Whether, since it was last cleared, particles have been so crowded that some neighbours or links were passed over. */
  get crowded(): boolean {
    return this.#host?.simulation.crowded ?? false;
  }

  /** Frames drawn a second, measured. 0 while it rests. */
  get fps(): number {
    return this.#host?.pace.fps ?? 0;
  }

  /** The shares of the full resolution and emission that `quality="auto"` has it at. */
  get activeQuality(): { readonly resolution: number; readonly emission: number } {
    return this.#host?.quality ?? { resolution: 1, emission: 1 };
  }

  /** What draws it. Undefined until it has started. */
  get activeBackend(): 'canvas' | 'webgl' | 'webgpu' | undefined {
    return this.#host?.view?.backend.name;
  }

  /** Where its particles are simulated. */
  get activeRuntime(): 'cpu' | 'gpu' {
    return this.#host?.simulation.runtime.kind ?? 'cpu';
  }

  /** @internal */
  get simulation(): Simulation | undefined {
    return this.#host?.simulation;
  }

  /** @internal */
  get isSeen(): boolean {
    return !!this.#connection?.visible;
  }

  /** Lets time run, and emitters emit again after `stop()`. */
  play(): void {
    retryNow();
    this.paused = false;
    this.#setStopped(false);
  }

  /** Stops time. */
  pause(): void {
    this.paused = true;
  }

  /** Ends emission, and lets the living finish. */
  stop(): void {
    this.#setStopped(true);
  }

  /** Plays a preset once, such as `explosion ice`, and removes it when it is over. */
  fire(preset: string, options?: FireOptions): Effect {
    return startEffect(this, preset, options);
  }

  /** Stops all that `fire()` has started here. It resolves when nothing of them is left. */
  stopEffects(options?: StopOptions): Promise<void> {
    return endEffects(this, options);
  }

  /** Removes every particle. Emitters go on. */
  clear(): void {
    this.#connection?.inTurn((host) => host.simulation.clear());
  }

  /** Starts again from the beginning, with the same seed. A paused system stays paused. */
  restart(): void {
    retryNow();
    this.#stopped = false;
    this.#connection?.inTurn((host) => host.restart());
  }

  /** Applies pending changes, advances by `seconds` in fixed steps, also while paused, and draws. */
  async step(seconds: number = 1 / this.settings.quantity('stepRate')!.amount): Promise<void> {
    checkSeconds(seconds);
    await this.#later((host) => host.advance(seconds), true);
  }

  /** The living particles, by id. */
  async getParticles(): Promise<ParticleState[]> {
    return (await this.#later(({ player }) => player.particles.get())) ?? [];
  }

  /** Replaces the particles. What is left out takes its default, and a missing `lifetime` is forever. */
  async setParticles(list: Iterable<ParticleInput>): Promise<void> {
    await this.#later(({ player, simulation, wake }) => {
      player.particles.set(list);
      wake();
      return simulation.settle();
    });
  }

  /** The particles whose centres are within `radius` of a point, by id. From a GPU, only they are read back. */
  async getParticlesInRadius(center: Point, radius: number, options?: RadiusOptions): Promise<RadiusResult> {
    return (
      (await this.#later(({ player }) => player.particles.getInRadius(center, radius, options))) ?? {
        particles: [],
        truncated: false,
      }
    );
  }

  /** Adds one particle, as `setParticles` takes them. Resolves to its id, or to -1 where the system is full. */
  async addParticle(particle: ParticleInput): Promise<number> {
    const id = await this.#now(({ player, wake }) => {
      wake();
      return player.particles.add(particle);
    });
    return id ?? -1;
  }

  /** Changes the given fields of the particle with this id, if it is alive. */
  updateParticle(id: number, changes: ParticleInput): Promise<void> {
    return this.#edit((particles) => particles.update(id, changes));
  }

  /** Removes the particle with this id, or those with these. */
  removeParticle(ids: number | Iterable<number>): Promise<void> {
    return this.#edit((particles) => particles.remove(ids));
  }

  /** Holds particles where they are. They still age. */
  pinParticles(ids: number | Iterable<number>): Promise<void> {
    return this.#edit((particles) => particles.pin(ids));
  }

  /** Lets pinned particles go, from rest. */
  unpinParticles(ids: number | Iterable<number>): Promise<void> {
    return this.#edit((particles) => particles.unpin(ids));
  }

  /** Lets every pinned particle go. */
  unpinAll(): Promise<void> {
    return this.#edit((particles) => particles.unpinAll());
  }

  /** The point of the world at a place in the window, such as a pointer event's. */
  pageToWorld(point: WindowPoint): Point {
    return this.#page.spotToWorld(point);
  }

  /** Where a point of the world is in the window. */
  worldToPage(point: Point): WindowPoint {
    return this.#page.toWindow(point);
  }

  /** The current frame, as a PNG. */
  async snapshot(): Promise<Blob> {
    const blob = await this.#later((host) => host.snapshot());
    if (!blob) throw new Error(`<${this.localName}> left the page before its snapshot was taken.`);
    return blob;
  }

  /** Its effect, in the saved format: its attributes and our elements inside it, with what `src` has brought. */
  toJSON(): EffectFile {
    const { defaults, elements } = this.#effect.src;
    const brought = Object.keys(defaults ?? {});
    const attributes = this.savedAttributes(brought);
    if (elements?.length || brought.length) delete attributes.src;
    return { format: FORMAT, version: VERSION, attributes, children: this.savedChildren.map(describe) };
  }

  /** As `toJSON()`, once all has loaded. With `particles: true` it has the living particles and their joints too. */
  async save({ particles = false }: { particles?: boolean } = {}): Promise<EffectFile> {
    const files = particles && (await import('../src/player/files.ts'));
    const saved = await this.#later(
      ({ simulation }) => files && files.withParticles(simulation, this.toJSON(), describedParts(this.savedChildren)),
      true,
    );
    return saved || this.toJSON();
  }

  /** Replaces its effect with a saved one or another library's config: an object, a URL or a file. On failure nothing changes. */
  async load(source: EffectSource, options?: LoadOptions): Promise<LoadResult> {
    return (await import('./system/load.ts')).loadEffect(this, source, options);
  }

  /** The elements that `toJSON()` describes. @internal */
  get savedChildren(): PartElement[] {
    return partsAmong([...(this.#effect.src.elements ?? []), ...this.children]);
  }

  /** Starts again once its new children have loaded, and then does `start`. Unless `now`, that may wait until it is seen. @internal */
  async beginEffect(start: EffectStart, now: boolean): Promise<void> {
    this.#effect.start = start;
    this.#setStopped(false);
    if (this.isConnected && (now || this.#host)) await this.#later((host) => host.start());
  }

  override connectedCallback(): void {
    super.connectedCallback();
    clearTimeout(this.#linger);
    this.#box ??= new CanvasBox(this.shadowRoot!);
    this.#box.restyle();
    const system = {
      element: this,
      settings: this.settings,
      children: this.#children,
      box: this.#box,
      colors: this.#colors,
      stopped: () => this.#stopped,
      effect: this.#effect,
      onNear: () => void this.ready.catch(() => {}),
    };
    this.#connection ??= new Connection(system, findRenderer(this));
    this.#connection.followWindow();
    this.#findRenderer();
    rendererListeners.add(this.#findRenderer);
    findParentSystems();
    this.#onConnect?.();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    rendererListeners.delete(this.#findRenderer);
    const end = (): void => {
      this.#connection?.end();
      this.#connection = this.#ready = undefined;
    };
    this.#linger = outsideZone(() => setTimeout(end, LINGER_MS));
  }

  protected override write(name: string, input: unknown): void {
    super.write(name, input);
    // Shows the state that `getParticles()` gives, and not one between two steps.
    if (name === 'paused' && this.#host && this.settings.value(name)) this.#host.simulation.lead = 0;
  }

  protected override update(changes: PropertyValues): void {
    super.update(changes);
    this.#effect.update();
  }

  get #host(): PageHost | undefined {
    return this.#connection?.host;
  }

  get #page(): Page {
    const host = this.#host;
    if (!host?.started) throw new Error(`<${this.localName}> must be ready for this.`);
    host.catchUp();
    return host.page;
  }

  readonly #findRenderer = (): void => {
    this.#connection!.renderer = findRenderer(this);
  };

  #setStopped(stopped: boolean): void {
    this.#stopped = stopped;
    this.#connection?.inTurn((host) => {
      host.simulation.emission.stopped = stopped;
      host.wake();
    });
  }

  async #start(): Promise<void> {
    if (!this.#connection) await new Promise<void>((connected) => (this.#onConnect = connected));
    const connection = this.#connection!;
    try {
      await connection.enqueue((host) => host.start());
    } catch (error) {
      this.report(undefined, undefined, (error as Error).message);
      retryLater(error, () => {
        if (connection.ended) return;
        this.#ready = undefined;
        connection.system.onNear();
      });
      throw error;
    }
    if (!connection.ended) fire(this, 'particle-ready');
  }

  /** Does `work` in its turn, once the system is ready. It is dropped if the system leaves the page first. */
  async #later<T>(work: (host: PageHost) => T, exclusive = false): Promise<Awaited<T> | undefined> {
    // It may be about to be added.
    if (!this.#connection) await Promise.resolve();
    const connection = this.#connection;
    if (!connection) throw new Error(`<${this.localName}> must be in a document for this.`);
    const { ready } = this;
    const result = connection.call(work, exclusive);
    return (await Promise.all([ready, result]))[1];
  }

  async #edit(change: (particles: Particles) => void): Promise<void> {
    const apply = (host: PageHost): Promise<unknown> => {
      change(host.player.particles);
      return host.applyEdits();
    };
    const host = this.#connection?.idleHost;
    await (host ? apply(host) : this.#later(apply));
  }

  /** As `#later`, but at once where it can be. */
  #now<T>(work: (host: PageHost) => T): T | Promise<Awaited<T> | undefined> {
    retryNow();
    const host = this.#connection?.idleHost;
    return host?.catchUp() ? work(host) : this.#later(work);
  }
}
